// Runs an experiment on a thread of its own. That thread writes each run to the file; the window hears of
// them in batches, so that thousands of quick runs cannot flood it.
#pragma once

#include "core/experiments/experiment_runner.h"

#include <QTimer>

#include <mutex>
#include <thread>

namespace poppush {

class ExperimentWorker : public QObject {
    Q_OBJECT

public:
    explicit ExperimentWorker(QObject* parent = nullptr);

    /// Creates the file or resumes it. Not while it is running.
    void start(const Experiment& experiment, const QString& path);
    /// Returns at once. The run under way is dropped, and taken again on resuming.
    void stop() { thread_.request_stop(); }
    [[nodiscard]] bool isRunning() const { return thread_.joinable(); }

signals:
    /// From each start on, all runs of the file arrive here, the earlier ones first.
    void recorded(const std::vector<poppush::RunRecord>& records);
    /// The file is open, and what was known of it before is out of date.
    void opened();
    void progressed(const poppush::ExperimentProgress& progress);
    /// `failure` is empty unless something went wrong.
    void ended(const QString& failure);

private:
    struct News {
        bool isOpened = false;
        std::vector<RunRecord> records;
        std::optional<ExperimentProgress> progress;
    };

    void work(const Experiment& experiment, const QString& path, const std::stop_token& stop);
    void deliver();
    void finish(const QString& failure);

    QTimer pollTimer_;
    std::mutex newsMutex_;
    News news_;
    std::jthread thread_; ///< Last, so that it is joined before the rest is destroyed.
};

} // namespace poppush
