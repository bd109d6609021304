#include "core/experiments/own_code.h"

#include <algorithm>

namespace poppush {
namespace {

constexpr std::string_view ownPrefix = "own=";

template <class Code>
std::shared_ptr<const Code> codeNamed(const std::vector<std::shared_ptr<const Code>>& all,
                                      std::string_view name) {
    const auto found = std::ranges::find_if(all, [name](const auto& code) { return code->name == name; });
    return found == all.end() ? nullptr : *found;
}

template <class Code, class Result>
std::shared_ptr<const Code> orMissing(std::shared_ptr<const Code> code, const std::string& name) {
    const auto fail = [name](const Instance&, const SolveOptions&, const Checkpoint&) -> Result {
        throw OwnCodeError("none of your programs is named " + name);
    };
    return code ? code : std::make_shared<const Code>(Code{name, fail});
}

} // namespace

std::string ownNameLike(std::string_view text) {
    const auto continuesLetter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
    };
    std::size_t end = std::min(text.size(), longestOwnName);
    while (end > 0 && end < text.size() && continuesLetter(text[end])) {
        --end;
    }
    std::string name;
    for (const char byte : text.substr(0, end)) {
        const bool isLetter = static_cast<unsigned char>(byte) >= 0x80 || (byte >= 'a' && byte <= 'z') ||
                              (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9');
        name += isLetter || (!name.empty() && (byte == '.' || byte == '-')) ? byte : '_';
    }
    return name.empty() ? "program" : name;
}

std::string ownIdOf(std::string_view name) {
    return std::string(ownPrefix).append(name);
}

std::optional<std::string> ownNameIn(std::string_view id) {
    return id.starts_with(ownPrefix) ? std::optional(std::string(id.substr(ownPrefix.size()))) : std::nullopt;
}

std::string_view catalogueId(std::string_view id) {
    return id.starts_with(ownPrefix) ? ownId : id;
}

bool hasOwnCode(const SolveOptions& options) {
    return options.solver == ownId || options.heuristic == ownId;
}

std::shared_ptr<const OwnSolver> OwnCode::solver(std::string_view name) const {
    return codeNamed(solvers, name);
}

std::shared_ptr<const OwnHeuristic> OwnCode::heuristic(std::string_view name) const {
    return codeNamed(heuristics, name);
}

SolveOptions OwnCode::optionsFor(std::string_view solverId, std::string_view heuristicId) const {
    SolveOptions options;
    options.solver = catalogueId(solverId);
    if (!heuristicId.empty()) {
        options.heuristic = catalogueId(heuristicId);
    }
    if (const auto name = ownNameIn(solverId)) {
        options.ownSolver = orMissing<OwnSolver, Plan>(solver(*name), *name);
    }
    if (const auto name = ownNameIn(heuristicId)) {
        options.ownHeuristic = orMissing<OwnHeuristic, Estimator>(heuristic(*name), *name);
    }
    return options;
}

std::string namedSolverId(const SolveOptions& options) {
    return options.solver == ownId && options.ownSolver ? ownIdOf(options.ownSolver->name) : options.solver;
}

std::string namedHeuristicId(const SolveOptions& options) {
    return options.heuristic == ownId && options.ownHeuristic ? ownIdOf(options.ownHeuristic->name)
                                                              : options.heuristic;
}

} // namespace poppush
