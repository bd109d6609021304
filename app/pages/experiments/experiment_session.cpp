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
    connect(&worker_, &ExperimentWorker::opened, this, [this] {
        rememberExperiment(path_, experiment_);
        restart(experiment_);
    });
    connect(&worker_, &ExperimentWorker::recorded, this, &ExperimentSession::add);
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
    worker_.start(experiment_, path_);
}

void ExperimentSession::stopThen(const std::function<void()>& work) {
    if (worker_.isRunning()) {
        connect(&worker_, &ExperimentWorker::ended, this, work, Qt::SingleShotConnection);
        worker_.stop();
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
    runs_.add(records);
    emit runsAdded(records);
}

} // namespace poppush
