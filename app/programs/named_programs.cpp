#include "app/programs/named_programs.h"

#include "app/files/instances/instance_file.h"
#include "app/files/text/text_input.h"
#include "app/programs/child_process.h"

#include <poppush/inspect.h>

#include <QFileInfo>

namespace poppush {
namespace {

template <class Info>
void addBuiltInNames(QStringList& names, std::span<const Info> catalogue) {
    for (const Info& info : catalogue) {
        names << textOf(info.id) << textOf(info.name);
    }
}

bool holds(const QByteArray& bytes, const Instance& instance) {
    try {
        return parseInstanceFile(bytes).instance == instance;
    } catch (const InputError&) {
        return false;
    }
}

std::shared_ptr<const OwnSolver> namedSolver(const OwnProgram& program, const ProgramHooks& hooks) {
    const auto run = [command = program.command, hooks](const Instance& instance, const SolveOptions& options,
                                                        const Checkpoint& checkpoint) {
        std::vector<InstanceSource> sources;
        if (hooks.originOf && command.contains("{}")) {
            sources.push_back(sourceOf(instance, hooks.originOf(instance)));
        }
        return solverProgram(command, std::move(sources), hooks.onNotice)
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

InstanceSource sourceOf(const Instance& instance, const InstanceOrigin& origin) {
    if (const QFileInfo file(origin.path); file.isFile()) {
        try {
            const QByteArray bytes = readBytes(origin.path, maxFileBytes);
            if (origin.isUnchanged || holds(bytes, instance)) {
                return {instance, file.fileName(), bytes};
            }
        } catch (const InputError&) { // The file has gone, and JSON will do.
        }
    }
    return {instance, "instance.poppush", toJson({instance, {}, {}})};
}

OwnCode codeOf(const std::vector<OwnProgram>& programs, const ProgramHooks& hooks) {
    OwnCode code;
    for (const OwnProgram& program : programs) {
        if (program.kind == OwnProgram::Kind::Solver) {
            code.solvers.push_back(namedSolver(program, hooks));
        } else {
            code.heuristics.push_back(std::make_shared<OwnHeuristic>(
                OwnHeuristic{program.name.toStdString(), heuristicProgram(program.command)->start}));
        }
    }
    return code;
}

} // namespace poppush
