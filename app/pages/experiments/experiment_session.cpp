#include "app/pages/experiments/experiment_session.h"

#include "app/files/experiments/experiment_log.h"
#include "app/files/text/atomic_file.h"
#include "app/pages/experiments/experiment_store.h"

#include <QDir>

namespace poppush {

qint64 runCountOf(const Experiment& experiment) {
    return std::ssize(experiment.sizes) * std::ssize(experiment.settings) * experiment.instances;
}

ExperimentSession::ExperimentSession(QObject* parent)
    : QObject(parent), path_(unusedExperimentPath(defaultExperimentPath())) {
    task_.setProgressInterval(std::chrono::milliseconds(250)); // Painting takes time from the runs.
}

ExperimentSession::Start ExperimentSession::startOf(const Experiment& wanted) const {
    if (runs_.records().empty() || !continues(wanted, experiment_.conditions, runs_.records())) {
        return Start::New;
    }
    return runs_.rowCount() < runCountOf(wanted) ? Start::Resume : Start::Again;
}

void ExperimentSession::start(const Experiment& wanted) {
    if (startOf(wanted) == Start::Resume) {
        experiment_ = wanted;
    } else {
        if (!isPathChosen_ || !runs_.records().empty()) {
            path_ = unusedExperimentPath(path_);
        }
        restart(wanted);
    }
    QDir().mkpath(QFileInfo(defaultExperimentPath()).path());
    task_.start(
        [this, experiment = experiment_, path = path_](Task::Control& control) {
            work(experiment, path, control);
            return QString();
        },
        std::bind_front(&ExperimentSession::finish, this), std::bind_front(&ExperimentSession::finish, this));
}

/// On the task's thread.
void ExperimentSession::work(const Experiment& experiment, const QString& path, Task::Control& control) {
    ExperimentLog log(path, experiment);
    control.post([this, earlier = log.earlierRecords()] {
        rememberExperiment(path_, experiment_);
        restart(experiment_);
        add(earlier);
    });
    ExperimentCallbacks callbacks;
    callbacks.onRecord = [&](const RunRecord& record) {
        log.append(record);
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

void ExperimentSession::stopThen(const std::function<void()>& work) {
    if (isRunning()) {
        connect(this, &ExperimentSession::ended, this, work, Qt::SingleShotConnection);
        stop();
    } else {
        work();
    }
}

void ExperimentSession::preview(const Experiment& wanted) {
    if (runs_.records().empty()) {
        restart(wanted);
    }
}

QStringList ExperimentSession::open(const QString& path) {
    QStringList notices;
    const ExperimentResults results = openExperimentFile(path, &notices);
    std::optional<Experiment> asked = rememberedExperiment(path);
    if (!asked || !continues(*asked, results.experiment.conditions, results.records)) {
        asked = results.experiment;
    }
    validate(*asked);
    path_ = path;
    isPathChosen_ = true;
    rememberExperiment(path_, *asked);
    restart(*asked);
    add(results.records);
    return notices;
}

void ExperimentSession::saveAs(const QString& path) {
    writeAtomically(path, toCsv(experiment_.conditions, runs_.records()));
    path_ = path;
    isPathChosen_ = true;
    rememberExperiment(path_, experiment_);
}

void ExperimentSession::restart(const Experiment& experiment) {
    experiment_ = experiment;
    runs_.clear();
    emit restarted();
}

void ExperimentSession::add(const std::vector<RunRecord>& records) {
    if (!records.empty()) {
        runs_.add(records);
        emit runsAdded(records);
    }
}

} // namespace poppush
