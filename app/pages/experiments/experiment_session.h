// The experiment on show: what was asked for, the runs that have ended, and the file that holds them.
// Asking for something that cannot continue those runs starts a new file, so none is ever written over.
#pragma once

#include "app/files/experiments/instance_folder.h"
#include "app/pages/experiments/experiment_store.h"
#include "app/pages/experiments/run_model.h"
#include "app/programs/named_programs.h"
#include "app/session/task.h"
#include "core/experiments/experiment_runner.h"
#include "core/experiments/experiment_summary.h"

namespace poppush {

/// The folder that an experiment's files are from.
struct ChosenFolder {
    FolderChoice choice;
    std::shared_ptr<const InstanceFolder> contents{}; ///< Null until it has been read.
};

class ExperimentSession : public QObject {
    Q_OBJECT

public:
    enum class Start { New, Resume, Again };

    explicit ExperimentSession(QObject* parent = nullptr);

    [[nodiscard]] const Experiment& experiment() const { return experiment_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const ChosenFolder& folder() const { return folder_; }
    [[nodiscard]] RunModel& runs() { return runs_; }
    [[nodiscard]] const ExperimentSummary& summary() const { return summary_; }
    [[nodiscard]] bool isRunning() const { return task_.isRunning(); }
    /// Opening or saving a large file. Nothing else may be begun meanwhile.
    [[nodiscard]] bool isFiling() const { return filing_.isRunning(); }
    /// The experiment, but with no more memory than this machine's default unless the user chose the limit.
    [[nodiscard]] Experiment offer() const;

    /// What start() would do with it.
    [[nodiscard]] Start startOf(const Experiment& wanted) const;
    /// The background thread writes each run to the file.
    void start(const Experiment& wanted, const ChosenFolder& folder = {});
    /// The run under way is dropped, and taken again on resuming. Also cancels opening and saving.
    void stop();
    /// For work that would take time from the runs, and so change their results.
    void stopThen(const std::function<void()>& work);
    /// While there are no runs to show, shows what is about to be run.
    /// Runs that were opened without their folder get this one, if it has their files.
    void preview(const Experiment& wanted, const ChosenFolder& folder = {});
    /// Ends in opened() or filingFailed().
    void open(const QString& path);
    /// Writes the runs so far, and those to come, to this file. Ends in saved() or filingFailed().
    void saveAs(const QString& path);

signals:
    /// There is another experiment. runsAdded() follows if it has runs already.
    void restarted();
    void runsAdded();
    void filingProgressed(double share);
    void opened(const QStringList& notices);
    void saved();
    /// Nothing has changed. The reason is empty after stop().
    void filingFailed(const QString& path, const QString& reason);
    void progressed(const poppush::ExperimentProgress& progress);
    /// `failure` is empty unless something went wrong.
    void ended(const QString& failure);

private:
    struct CountedRuns;

    void work(const Experiment& experiment, const QString& path,
              const std::shared_ptr<const InstanceFolder>& folder, const std::vector<OwnProgram>& programs,
              Task::Control& control);
    void finish(const QString& failure);
    void restart(const Experiment& experiment, CountedRuns runs);
    void choosePath(const QString& path);
    void add(const std::vector<RunRecord>& records);

    Experiment experiment_;
    ChosenFolder folder_;
    QString path_;
    bool isPathChosen_ = false; ///< Its file is for this experiment, even if it has no runs.
    bool isMemoryChosen_ = false;
    int unchosenMegabytes_ =
        0; ///< A limit that offer() took over from a file, and so is no choice of the user.
    RunModel runs_;
    ExperimentSummary summary_;
    RunExtent extent_;
    std::vector<RunRecord>
        arrived_; ///< Shown in batches, so that thousands of quick runs cannot flood the table.
    Task task_;
    Task filing_;
};

} // namespace poppush
