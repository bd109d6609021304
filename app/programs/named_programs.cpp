#include "app/programs/named_programs.h"

#include "app/files/instances/instance_file.h"
#include "app/files/text/text_input.h"
#include "app/programs/child_process.h"

#include <poppush/inspect.h>

namespace poppush {
namespace {

template <class Info>
void addBuiltInNames(QStringList& names, std::span<const Info> catalogue) {
    for (const Info& info : catalogue) {
        names << textOf(info.id) << textOf(info.name);
    }
}

std::vector<InstanceSource> sourcesFor(const Instance& instance, const InstanceOrigin& origin) {
    if (origin && origin->instance == instance) {
        return {*origin};
    }
    if (origin && isTypedForm(origin->bytes)) {
        return {{instance, origin->fileName, toText({instance, {}, {}})}};
    }
    return {};
}

std::shared_ptr<const OwnSolver> namedSolver(const OwnProgram& program, const InstanceOrigin& origin,
                                             const std::function<void(const QString&)>& onNotice) {
    const auto run = [command = program.command, origin, onNotice](const Instance& instance,
                                                                   const SolveOptions& options,
                                                                   const Checkpoint& checkpoint) {
        return solverProgram(command, sourcesFor(instance, command.contains("{}") ? origin : nullptr),
                             onNotice)
            ->solve(instance, options, checkpoint);
    };
    return std::make_shared<OwnSolver>(OwnSolver{program.name.toStdString(), run});
}

} // namespace

std::vector<OwnProgram> withDistinctNames(std::vector<OwnProgram> programs) {
    QStringList taken;
    addBuiltInNames(taken, solvers());
    addBuiltInNames(taken, heuristics());
    for (OwnProgram& program : programs) {
        const QString usual = nameOfCommand(program.command);
        QString stem = textOf(ownNameLike((program.name.isEmpty() ? usual : program.name).toStdString()));
        program.name = stem;
        for (int number = 2; taken.contains(program.name, Qt::CaseInsensitive); ++number) {
            const QString ending = '-' + QString::number(number);
            while ((stem + ending).toStdString().size() > longestOwnName) {
                stem.chop(stem.back().isLowSurrogate() ? 2 : 1);
            }
            program.name = stem + ending;
        }
        taken << program.name;
    }
    return programs;
}

OwnCode codeOf(const std::vector<OwnProgram>& programs, const InstanceOrigin& origin,
               const std::function<void(const QString&)>& onNotice) {
    OwnCode code;
    for (const OwnProgram& program : programs) {
        if (program.kind == OwnProgram::Kind::Solver) {
            code.solvers.push_back(namedSolver(program, origin, onNotice));
        } else {
            const auto heuristic = std::make_shared<OwnHeuristic>(*heuristicProgram(program.command));
            heuristic->name = program.name.toStdString();
            code.heuristics.push_back(heuristic);
        }
    }
    return code;
}

} // namespace poppush
