// The plans being compared, and the runs that make them. Runs go one after another, so that none slows
// another. What is done is kept in the document at once, and leaves with its instance. Long plans are read
// and replayed in the background, one at a time, and no run begins meanwhile.
#pragma once

#include "app/pages/compare/compared_run.h"
#include "app/session/solve_runner.h"
#include "app/widgets/own_programs.h"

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
    [[nodiscard]] bool isReading() const;
    /// What the verdicts rest on, as a sentence.
    [[nodiscard]] QString basis() const;
    [[nodiscard]] Verdict verdictOf(const ComparedRun& entry) const;
    /// What the user's programs did wrong, and how their plans were read. Empty if there is nothing to tell.
    [[nodiscard]] QString programReports() const;
    /// One for each entry.
    [[nodiscard]] std::vector<int> marks() const;
    /// False while others are shown alone.
    [[nodiscard]] bool isShown(const ComparedRun& entry) const;
    [[nodiscard]] int hiddenCount() const;
    /// Of the shortest plan among those that are shown and done.
    [[nodiscard]] std::optional<int> fewestMoves() const;

    /// Takes up the document's comparison, unless that is already done.
    void load();
    /// Replaces the solvers' plans. Those from files stay.
    void run(const std::vector<SolveOptions>& settings);
    /// The entry keeps its place, with the best plan so far.
    void stop(int index);
    /// Also gives up the files that are being read.
    void stopAll();
    /// While it is held, no run begins, and the last does not count as ended.
    void setHeld(bool isHeld);
    /// Ends the runs and forgets the entries. The document keeps those that were done.
    void unload();
    /// previewWanted() may follow, or fileRefused(), also if there are too many. An illegal plan is not
    /// refused.
    void addFile(const PlanSource& source);
    /// For plans that no solver here made. They count as files, and replace any of the same label. Throws
    /// InputError if there would be too many, and then changes nothing.
    void addPlans(std::vector<KeptPlan> plans);
    /// Hides all but the added plans of these labels, until a run or a file comes. An empty list shows all.
    void showOnly(const QStringList& labels);
    /// A plan from a file, also while it is being read.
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
    void fileRefused(const QString& name, const QString& reason);
    /// Its reading is a guess, or a question. It was not added.
    void previewWanted(const poppush::PlanSource& source);

private:
    void followDocument();
    void followRun();
    void finishRun(const SolveResult& result, KeptPlan kept);
    /// Begins whatever comes next, unless something is under way.
    void advance();
    void prepare(const ComparedRun& entry);
    void takePrepared(ComparedRun entry, const QStringList& notices);
    void failPreparing(const QString& reason);
    /// The first that needs it: the one that `preparer_` works on.
    [[nodiscard]] std::vector<ComparedRun>::iterator inPreparation();
    void setRunning(bool isRunning);
    void publish();
    [[nodiscard]] ComparedRun& running();
    [[nodiscard]] std::vector<KeptPlan> keptPlans() const;

    Document& document_;
    std::optional<Instance> instance_; ///< What the entries belong to; nothing until loaded.
    Knowledge::Revision revision_{};
    std::vector<ComparedRun> entries_;
    QStringList shownAlone_;
    bool isRunning_ = false;
    bool wasStopped_ = false;
    bool isHeld_ = false;
    ProgramRun run_;
    SolveRunner runner_;
    Task preparer_;
};

} // namespace poppush
