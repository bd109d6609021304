// The experiment on show: what was asked for, the runs that have ended, and the file that holds them.
// Asking for something that cannot continue those runs starts a new file, so none is ever written over.
#pragma once

#include "app/pages/experiments/experiment_worker.h"
#include "app/pages/experiments/run_model.h"

namespace poppush {

class ExperimentSession : public QObject {
    Q_OBJECT

public:
    enum class Start { New, Resume, Again };

    explicit ExperimentSession(QObject* parent = nullptr);

    [[nodiscard]] const Experiment& experiment() const { return experiment_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] RunModel& runs() { return runs_; }
    [[nodiscard]] ExperimentWorker& worker() { return worker_; }

    /// What start() would do with it.
    [[nodiscard]] Start startOf(const Experiment& wanted) const;
    void start(const Experiment& wanted);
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

private:
    void restart(const Experiment& experiment);
    void add(const std::vector<RunRecord>& records);

    Experiment experiment_;
    QString path_;
    bool isPathChosen_ = false; ///< Its file is for this experiment, even if it has no runs.
    RunModel runs_;
    ExperimentWorker worker_;
};

qint64 runCountOf(const Experiment& experiment);

} // namespace poppush
