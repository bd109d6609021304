// The experiment on show: what was asked for, the runs that have ended, and the file that holds them.
// Asking for something that cannot continue those runs starts a new file, so none is ever written over.
#pragma once

#include "app/pages/experiments/run_model.h"
#include "app/session/task.h"
#include "core/experiments/experiment_runner.h"

namespace poppush {

class ExperimentSession : public QObject {
    Q_OBJECT

public:
    enum class Start { New, Resume, Again };

    explicit ExperimentSession(QObject* parent = nullptr);

    [[nodiscard]] const Experiment& experiment() const { return experiment_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] RunModel& runs() { return runs_; }
    [[nodiscard]] bool isRunning() const { return task_.isRunning(); }

    /// What start() would do with it.
    [[nodiscard]] Start startOf(const Experiment& wanted) const;
    /// The background thread writes each run to the file.
    void start(const Experiment& wanted);
    /// The run under way is dropped, and taken again on resuming.
    void stop() { task_.stop(); }
    /// For work that would take time from the runs, and so change their results.
    void stopThen(const std::function<void()>& work);
    /// While there are no runs to show, shows what is about to be run.
    void preview(const Experiment& wanted);
    /// Returns notices. Throws InputError, and then changes nothing.
    QStringList open(const QString& path);
    /// Writes the runs so far, and those to come, to this file. Throws InputError.
    void saveAs(const QString& path);

signals:
    /// There is another experiment, with no runs so far.
    void restarted();
    void runsAdded(const std::vector<poppush::RunRecord>& records);
    void progressed(const poppush::ExperimentProgress& progress);
    /// `failure` is empty unless something went wrong.
    void ended(const QString& failure);

private:
    void work(const Experiment& experiment, const QString& path, Task::Control& control);
    void finish(const QString& failure);
    void restart(const Experiment& experiment);
    void add(const std::vector<RunRecord>& records);

    Experiment experiment_;
    QString path_;
    bool isPathChosen_ = false; ///< Its file is for this experiment, even if it has no runs.
    RunModel runs_;
    std::vector<RunRecord>
        arrived_; ///< Shown in batches, so that thousands of quick runs cannot flood the table.
    Task task_;
};

qint64 runCountOf(const Experiment& experiment);

} // namespace poppush
