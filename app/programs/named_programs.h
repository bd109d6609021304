// A user's programs under the names that settings and CSV files know them by.
#pragma once

#include "app/programs/programs.h"
#include "core/experiments/own_code.h"

namespace poppush {

struct OwnProgram {
    enum class Kind { Solver, Heuristic };

    Kind kind = Kind::Solver;
    QString name;
    QString command;

    /// "own=mine.py"
    [[nodiscard]] std::string id() const { return ownIdOf(name.toStdString()); }
    bool operator==(const OwnProgram&) const = default;
};

/// Gives each a name that ownNameLike() allows, and that no other program and nothing built in has. One
/// without a name is called after its command. Throws InputError for a bad command.
std::vector<OwnProgram> withDistinctNames(std::vector<OwnProgram> programs);

/// What an instance came from, for the `{}` in a solver's command. Null if that is no file.
using InstanceOrigin = std::shared_ptr<const InstanceSource>;

/// Runs nothing yet. A solver's `{}` is the origin's file while the instance is the origin's. After edits it
/// is in the typed form if the origin is, and otherwise JSON. `onNotice` is as for solverProgram().
OwnCode codeOf(const std::vector<OwnProgram>& programs, const InstanceOrigin& origin = {},
               const std::function<void(const QString&)>& onNotice = {});

} // namespace poppush
