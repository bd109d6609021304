// The plans being compared, and the runs that make them. Runs go one after another, so that none slows
// another. What is done is kept in the document at once, and leaves with its instance.
#pragma once

#include "app/pages/compare/compared_run.h"
#include "app/session/solve_runner.h"

namespace poppush {

class Document;

inline constexpr int maxComparedFiles = 6;

class Comparison : public QObject {
    Q_OBJECT

public:
    explicit Comparison(Document& document);

    /// Solvers first, then files. Empty from a change of the document until load().
    [[nodiscard]] const std::vector<ComparedRun>& entries() const { return entries_; }
    [[nodiscard]] bool isRunning() const { return isRunning_; }
    [[nodiscard]] Verdict verdictOf(const ComparedRun& entry) const;
    /// Of the shortest plan among those that are done.
    [[nodiscard]] std::optional<int> fewestMoves() const;

    /// Takes up the document's comparison, unless that is already done.
    void load();
    /// Replaces the solvers' plans. Those from files stay.
    void run(const std::vector<SolveOptions>& settings);
    /// The entry keeps its place, with the best plan so far.
    void stop(int index);
    void stopAll();
    /// Ends the runs and forgets the entries. The document keeps those that were done.
    void unload();
    /// Throws InputError, also if there are too many. An illegal plan is no error.
    void addFile(const QString& path);
    /// For plans that no solver here made. They count as files, and replace any of the same label. Throws
    /// InputError if there would be too many, and then changes nothing.
    void addPlans(std::vector<KeptPlan> plans);
    void remove(int index);

signals:
    void outdated();
    void loaded();
    /// An entry came, went, began or ended.
    void entriesChanged();
    /// The figures of a run, or the lower bound.
    void progressed();
    void runningChanged(bool isRunning);
    /// The last run has ended, and stopAll() was not the cause.
    void completed();

private:
    void followDocument();
    void followRun();
    void finishRun(const SolveResult& result, KeptPlan kept);
    /// Ends an entry that has no result.
    void cancel(ComparedRun& entry, const QString& remark);
    void runNext();
    void setRunning(bool isRunning);
    void publish();
    [[nodiscard]] ComparedRun& running();
    [[nodiscard]] std::vector<KeptPlan> donePlans() const;

    Document& document_;
    std::optional<Instance> instance_; ///< What the entries belong to; nothing until loaded.
    Knowledge::Revision revision_{};
    std::vector<ComparedRun> entries_;
    bool isRunning_ = false;
    bool wasStopped_ = false;
    SolveRunner runner_;
};

} // namespace poppush
