#include "app/pages/experiments/experiment_worker.h"

#include "app/files/experiments/experiment_log.h"

#include <utility>

namespace poppush {

ExperimentWorker::ExperimentWorker(QObject* parent) : QObject(parent) {
    pollTimer_.setInterval(250); // Painting takes time from the runs that are being timed.
    connect(&pollTimer_, &QTimer::timeout, this, &ExperimentWorker::deliver);
}

void ExperimentWorker::start(const Experiment& experiment, const QString& path) {
    thread_ = std::jthread([this, experiment, path](const std::stop_token& stop) {
        QString failure;
        try {
            work(experiment, path, stop);
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        QMetaObject::invokeMethod(
            this, [this, failure] { finish(failure); }, Qt::QueuedConnection);
    });
    pollTimer_.start();
}

void ExperimentWorker::work(const Experiment& experiment, const QString& path, const std::stop_token& stop) {
    ExperimentLog log(path, experiment);
    {
        const std::scoped_lock lock(newsMutex_);
        news_ = {true, log.earlierRecords(), {}};
    }
    ExperimentCallbacks callbacks;
    callbacks.onRecord = [this, &log](const RunRecord& record) {
        log.append(record);
        const std::scoped_lock lock(newsMutex_);
        news_.records.push_back(record);
    };
    callbacks.onProgress = [this](const ExperimentProgress& progress) {
        const std::scoped_lock lock(newsMutex_);
        news_.progress = progress;
    };
    runExperiment(experiment, log.earlierRecords(), callbacks, stop);
}

void ExperimentWorker::deliver() {
    std::unique_lock lock(newsMutex_);
    const News news = std::exchange(news_, {});
    lock.unlock();
    if (news.isOpened) {
        emit opened();
    }
    if (!news.records.empty()) {
        emit recorded(news.records);
    }
    if (news.progress) {
        emit progressed(*news.progress);
    }
}

void ExperimentWorker::finish(const QString& failure) {
    pollTimer_.stop();
    deliver();
    thread_.join();
    emit ended(failure);
}

} // namespace poppush
