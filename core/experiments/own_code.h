// Solvers and heuristics of the user's own, by name. Settings, CSV files and lists hold only the names.
#pragma once

#include <poppush/solve.h>

namespace poppush {

inline constexpr std::size_t longestOwnName = 48; ///< In bytes.

/// The nearest name that can stand in a list of settings and in a CSV cell: letters, digits, ".", "-" and
/// "_", with no "." or "-" in front.
std::string ownNameLike(std::string_view text);

/// "own=mine.py", which stands where the id of a solver or heuristic does.
std::string ownIdOf(std::string_view name);
/// Nothing for any other id.
std::optional<std::string> ownNameIn(std::string_view id);
/// What the catalogues know it by: "own" for "own=mine.py", and any other id as it is.
std::string_view catalogueId(std::string_view id);

/// Such options cannot be saved.
bool hasOwnCode(const SolveOptions& options);

struct OwnCode {
    std::vector<std::shared_ptr<const OwnSolver>> solvers;
    std::vector<std::shared_ptr<const OwnHeuristic>> heuristics;

    /// Null if there is none of that name.
    [[nodiscard]] std::shared_ptr<const OwnSolver> solver(std::string_view name) const;
    [[nodiscard]] std::shared_ptr<const OwnHeuristic> heuristic(std::string_view name) const;

    /// Options for ids that may be like "own=mine.py". Code that is not here fails when it is run, with a
    /// message that asks for it.
    [[nodiscard]] SolveOptions optionsFor(std::string_view solverId, std::string_view heuristicId) const;
};

/// The other way round.
std::string namedSolverId(const SolveOptions& options);
std::string namedHeuristicId(const SolveOptions& options);

} // namespace poppush
