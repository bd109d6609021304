#include "app/programs/programs.h"

#include "app/files/instances/instance_file.h"
#include "app/files/plans/plan_file.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"
#include "app/programs/child_process.h"

#include <QBuffer>
#include <QTemporaryDir>

#include <algorithm>

namespace poppush {
namespace {

constexpr qsizetype mostPlanBytes = qsizetype{128} << 20;

/// A line break in a name is written as an escape, so all that are left are layout.
QByteArray instanceLine(const Instance& instance) {
    QByteArray line;
    for (const QByteArray& part : toJson({instance, {}, {}}).split('\n')) {
        line += part.trimmed();
    }
    return line + '\n';
}

QString writeSource(const QTemporaryDir& folder, const Instance& instance,
                    const std::vector<InstanceSource>& sources) {
    const auto source = std::ranges::find(sources, instance, &InstanceSource::instance);
    const bool isKnown = source != sources.end();
    QFile file(folder.filePath(isKnown ? source->fileName : "instance.poppush"));
    if (!folder.isValid() || !file.open(QIODevice::WriteOnly) ||
        file.write(isKnown ? source->bytes : instanceLine(instance)) < 0 || !file.flush()) {
        throw OwnCodeError("the instance cannot be written to a temporary file: " +
                           (folder.isValid() ? file.errorString() : folder.errorString()).toStdString());
    }
    return file.fileName();
}

PlanFile readPlanOf(ChildProcess& program, const Instance& instance, const Checkpoint& checkpoint) {
    QByteArray output = program.readToEnd(mostPlanBytes);
    if (output.trimmed().isEmpty() && !replay(instance, {}).reachesGoal) {
        program.fail("printed nothing");
    }
    QBuffer buffer(&output);
    buffer.open(QIODevice::ReadOnly);
    PlanFile read;
    try {
        read = readPlanFile(buffer, instance, [&](double) { checkpoint(); });
    } catch (const InputError& error) {
        program.fail(std::string("printed no plan that can be read: ") + error.what());
    }
    if (const Replay check = replayPlanFile(instance, read); !check.reachesGoal) {
        program.fail("printed a plan that fails: " + check.problem +
                     (read.notices.empty() ? "" : "\n" + read.notices.join('\n').toStdString()));
    }
    return read;
}

double numberIn(const QByteArray& answer, ChildProcess& program) {
    bool isNumber = false;
    const double value = answer.toLower().replace("infinity", "inf").toDouble(&isNumber);
    if (!isNumber || qIsNaN(value)) {
        program.fail("answered " + quotedExcerpt(QString::fromUtf8(answer).toStdString()) +
                     ", which is not a number");
    }
    return value;
}

} // namespace

std::shared_ptr<const OwnSolver> solverProgram(const QString& command, std::vector<InstanceSource> sources,
                                               std::function<void(const QString&)> onNotice) {
    const std::string name = nameOfCommand(command).toStdString();
    auto run = [command, name, sources = std::move(sources), onNotice = std::move(onNotice)](
                   const Instance& instance, const SolveOptions& options, const Checkpoint& checkpoint) {
        QStringList words = wordsOfCommand(command);
        std::optional<QTemporaryDir> folder;
        if (command.contains("{}")) {
            words.replaceInStrings("{}", writeSource(folder.emplace(), instance, sources));
        }
        ChildProcess program("the solver " + name, words, options.memoryLimitMegabytes, checkpoint);
        program.write(instanceLine(instance));
        PlanFile read = readPlanOf(program, instance, checkpoint);
        if (onNotice) {
            std::ranges::for_each(read.notices, onNotice);
        }
        return std::move(read.plan);
    };
    return std::make_shared<OwnSolver>(OwnSolver{name, std::move(run)});
}

std::shared_ptr<const OwnHeuristic> heuristicProgram(const QString& command) {
    const std::string name = nameOfCommand(command).toStdString();
    auto startBatches = [command, name](const Instance& instance, const SolveOptions& options,
                                        const Checkpoint& checkpoint) {
        const auto program = std::make_shared<ChildProcess>("the heuristic " + name, wordsOfCommand(command),
                                                            options.memoryLimitMegabytes, checkpoint);
        program->write(instanceLine(instance));
        return BatchEstimator([program, instance](std::span<const Arrangement> batch) {
            for (const Arrangement& arrangement : batch) {
                program->write(QByteArray::fromStdString(arrangementToJson(instance, arrangement) + "\n"));
            }
            const QByteArrayList answers = program->readAnswers(std::ssize(batch));
            std::vector<double> estimates(batch.size());
            std::ranges::transform(answers, estimates.begin(),
                                   [&](const QByteArray& answer) { return numberIn(answer, *program); });
            return estimates;
        });
    };
    auto start = [startBatches](const auto&... arguments) {
        return Estimator([ask = startBatches(arguments...)](const Arrangement& arrangement) {
            return ask({&arrangement, 1}).front();
        });
    };
    return std::make_shared<OwnHeuristic>(OwnHeuristic{name, std::move(start), std::move(startBatches)});
}

std::string arrangementToJson(const Instance& instance, const Arrangement& arrangement) {
    std::vector<std::string> stacks;
    stacks.reserve(arrangement.size());
    for (const std::vector<std::string>& names : namesOf(instance, arrangement)) {
        stacks.push_back(jsonTextList(names));
    }
    return jsonList(stacks);
}

} // namespace poppush
