#include "app/pages/experiments/experiment_session.h"

#include "app/files/experiments/experiment_log.h"
#include "app/files/text/atomic_file.h"
#include "app/session/gauged_work.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/own_programs.h"

#include <QDir>

#include <algorithm>
#include <utility>

namespace poppush {

/// Runs with all that the page needs to know of them, so that the window's thread need not look at each.
struct ExperimentSession::CountedRuns {
    std::vector<RunRecord> records;
    ExperimentSummary summary;
    RunExtent extent;

    CountedRuns() = default;
    CountedRuns(std::span<const RunRecord> runs, qint64 room) : summary(runs) {
        records.reserve(room);
        records.assign(runs.begin(), runs.end());
        for (const RunRecord& record : runs) {
            extent.add(record.run);
        }
    }
};

ExperimentSession::ExperimentSession(QObject* parent)
    : QObject(parent), path_(unusedExperimentPath(defaultExperimentPath())) {
    task_.setProgressInterval(std::chrono::milliseconds(250)); // Painting takes time from the runs.
}

ExperimentSession::Start ExperimentSession::startOf(const Experiment& wanted) const {
    if (runs_.runCount() == 0 || !extent_.isContinuedBy(wanted, experiment_.conditions)) {
        return Start::New;
    }
    return runs_.runCount() < runCountOf(wanted) ? Start::Resume : Start::Again;
}

void ExperimentSession::start(const Experiment& wanted, const ChosenFolder& folder) {
    folder_ = folder;
    const int megabytes = wanted.conditions.memoryLimitMegabytes;
    isMemoryChosen_ = megabytes != defaultMemoryLimitMegabytes() && megabytes != unchosenMegabytes_;
    if (startOf(wanted) == Start::Resume) {
        experiment_ = wanted;
    } else {
        if (!isPathChosen_ || runs_.runCount() > 0) {
            path_ = unusedExperimentPath(path_);
        }
        restart(wanted, {});
    }
    QDir().mkpath(QFileInfo(defaultExperimentPath()).path());
    task_.start(
        [this, experiment = experiment_, path = path_, files = folder.contents,
         programs = ownPrograms().all()](Task::Control& control) {
            work(experiment, path, files, programs, control);
            return QString();
        },
        std::bind_front(&ExperimentSession::finish, this), std::bind_front(&ExperimentSession::finish, this));
}

/// On the task's thread.
void ExperimentSession::work(const Experiment& experiment, const QString& path,
                             const std::shared_ptr<const InstanceFolder>& folder,
                             const std::vector<OwnProgram>& programs, Task::Control& control) {
    ExperimentLog log(path, experiment, nullptr, CsvMark::ForSpreadsheets, gaugeOf(control, {}));
    control.post(
        [this, earlier = std::make_shared<CountedRuns>(log.earlierRecords(), runCountOf(experiment))] {
            rememberExperiment(path_, {experiment_, isMemoryChosen_, folder_.choice});
            restart(experiment_, std::move(*earlier));
        });
    ExperimentCallbacks callbacks;
    QStringList readings;
    callbacks.codeFor = [&](const ExperimentRun& run) {
        const InstanceFile* file = folder ? folder->find(run.file) : nullptr;
        readings.clear();
        return codeOf(programs, file != nullptr ? file->source : nullptr,
                      [&](const QString& notice) { readings << notice; });
    };
    callbacks.onRecord = [&](RunRecord record) {
        log.append(record);
        if (record.status == Status::Solved && record.reason.empty()) {
            record.reason = readings.join('\n').toStdString();
        }
        control.post([this, record] { arrived_.push_back(record); });
    };
    callbacks.onProgress = [&](const ExperimentProgress& progress) {
        control.report([this, progress] {
            add(std::exchange(arrived_, {}));
            emit progressed(progress);
        });
    };
    runExperiment(experiment, log.earlierRecords(), callbacks, control.stopToken());
}

void ExperimentSession::finish(const QString& failure) {
    add(std::exchange(arrived_, {}));
    emit ended(failure);
}

void ExperimentSession::stop() {
    task_.stop();
    filing_.stop();
}

void ExperimentSession::stopThen(const std::function<void()>& work) {
    if (isRunning()) {
        connect(this, &ExperimentSession::ended, this, work, Qt::SingleShotConnection);
        stop();
    } else {
        work();
    }
}

void ExperimentSession::preview(const Experiment& wanted, const ChosenFolder& folder) {
    const bool findsFolder = folder.contents && !folder_.contents && startOf(wanted) != Start::New;
    if (runs_.runCount() == 0 || findsFolder) {
        folder_ = folder;
        // Settings that are only ticked so far are no part of what the runs on show belong to.
        restart(findsFolder ? withFiles(experiment_, wanted.files) : wanted,
                CountedRuns(runs_.snapshot().records, 0));
    }
}

Experiment ExperimentSession::offer() const {
    Experiment offered = experiment_;
    if (!isMemoryChosen_) {
        offered.conditions.memoryLimitMegabytes = unchosenMegabytes_;
    }
    return offered;
}

void ExperimentSession::open(const QString& path) {
    struct Opened {
        RememberedExperiment asked;
        CountedRuns runs;
        QStringList notices;
    };
    const auto read = [path, remembered = rememberedExperiment(path)](const ProgressSink& onProgress) {
        Opened file;
        const ExperimentResults results = openExperimentFile(path, &file.notices, onProgress);
        const ExperimentConditions& conditions = results.experiment.conditions;
        file.runs = CountedRuns(results.records, 0);
        std::optional<RememberedExperiment> known = remembered;
        if (known && known->experiment.conditions.isOnFiles) {
            known->experiment = withFiles(known->experiment, results.experiment.files);
        }
        const bool holds = known && file.runs.extent.isContinuedBy(known->experiment, conditions);
        file.asked = holds ? *known
                           : RememberedExperiment{results.experiment,
                                                  conditions.memoryLimitMegabytes > largestDefaultMegabytes};
        if (!file.asked.experiment.conditions.isOnFiles) { // Its files are not known yet.
            validate(file.asked.experiment);
        }
        return file;
    };
    const auto show = [this, path](Opened file) {
        const int megabytes = file.asked.experiment.conditions.memoryLimitMegabytes;
        isMemoryChosen_ = file.asked.isMemoryChosen;
        unchosenMegabytes_ = isMemoryChosen_ ? 0 : std::min(megabytes, defaultMemoryLimitMegabytes());
        folder_ = {file.asked.folder};
        restart(file.asked.experiment, std::move(file.runs));
        choosePath(path);
        emit opened(file.notices);
    };
    if (const QFileInfo file(path);
        file.exists() && !file.isFile()) { // Waiting for a pipe cannot be cancelled.
        emit filingFailed(path, tr("this is not an ordinary file"));
        return;
    }
    startGauged(filing_, effortToRead(path), read,
                std::bind_front(&ExperimentSession::filingProgressed, this), show,
                std::bind_front(&ExperimentSession::filingFailed, this, path));
}

void ExperimentSession::saveAs(const QString& path) {
    const auto write = [path, conditions = experiment_.conditions,
                        runs = runs_.snapshot()](const ProgressSink& onProgress) {
        writeAtomically(path, toCsv(conditions, runs.records, CsvMark::ForSpreadsheets, onProgress));
        return path;
    };
    const auto adopt = [this](const QString& written) {
        choosePath(written);
        emit saved();
    };
    startGauged(filing_, runs_.runCount() <= 500 ? Effort::Slight : Effort::Great, write,
                std::bind_front(&ExperimentSession::filingProgressed, this), adopt,
                std::bind_front(&ExperimentSession::filingFailed, this, path));
}

void ExperimentSession::choosePath(const QString& path) {
    path_ = path;
    isPathChosen_ = true;
    rememberExperiment(path_, {experiment_, isMemoryChosen_, folder_.choice});
}

void ExperimentSession::restart(const Experiment& experiment, CountedRuns runs) {
    experiment_ = experiment;
    summary_ = std::move(runs.summary);
    extent_ = std::move(runs.extent);
    runs_.reset(std::move(runs.records));
    emit restarted();
    if (runs_.runCount() > 0) {
        emit runsAdded();
    }
}

void ExperimentSession::add(const std::vector<RunRecord>& records) {
    for (const RunRecord& record : records) {
        summary_.add(record);
        extent_.add(record.run);
    }
    if (!records.empty()) {
        runs_.add(records);
        emit runsAdded();
    }
}

} // namespace poppush
