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

/// Where an instance came from, for the `{}` in a solver's command.
struct InstanceOrigin {
    QString path;             ///< Empty if it is from no file.
    bool isUnchanged = false; ///< Known to be what the file was read as, under whatever overrides.
};

/// The file itself if it holds the instance. Otherwise the instance in the file's form if that can be
/// written, and else as JSON.
InstanceSource sourceOf(const Instance& instance, const InstanceOrigin& origin);

/// These two are called on the search's thread, and may be empty.
struct ProgramHooks {
    std::function<InstanceOrigin(const Instance&)> originOf{};
    std::function<void(const QString&)> onNotice{}; ///< Hears how a plan was read.
};

/// Runs nothing yet.
OwnCode codeOf(const std::vector<OwnProgram>& programs, const ProgramHooks& hooks = {});

} // namespace poppush
