// Users' programs as solvers and heuristics. A command comes from the user alone, and never from an instance
// file.
#pragma once

#include "app/files/instances/instance_file.h"

#include <poppush/solve.h>

#include <QByteArray>
#include <QStringList>

namespace poppush {

/// The program gets the instance as a line of JSON on standard input. `{}` in its command stands for a file
/// with the instance's source if that is among `sources`, and otherwise with the JSON. `onNotice` hears, on
/// the search's thread, how the plan was read. Throws InputError for a command that cannot be split into
/// words.
std::shared_ptr<const OwnSolver> solverProgram(const QString& command,
                                               std::vector<InstanceSource> sources = {},
                                               std::function<void(const QString&)> onNotice = {});

/// The program gets the instance, and then an arrangement a line. It answers each with a number.
std::shared_ptr<const OwnHeuristic> heuristicProgram(const QString& command);

/// Such as [["A"],[],["B","C"]].
std::string arrangementToJson(const Instance& instance, const Arrangement& arrangement);

} // namespace poppush
