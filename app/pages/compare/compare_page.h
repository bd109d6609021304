// Tick solvers, run them, and watch their plans side by side; or mark many plans from files, on the same
// boards. The parts are made when the page is first shown. While hidden, it only forgets what an edit has
// outdated; it takes up the document's comparison when shown.
#pragma once

#include "app/pages/compare/comparison.h"
#include "app/pages/compare/opened_mark.h"
#include "app/pages/compare/plan_intake.h"
#include "app/pages/compare/plan_set.h"
#include "app/pages/compare/review_runner.h"
#include "app/widgets/page.h"

class QStackedWidget;

namespace poppush {

class EmptyComparison;
class MarksPanel;
class PlansView;
class SettingsPanel;

class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Document& document, QWidget* parent = nullptr);
    ~ComparePage() override;

    [[nodiscard]] QList<QAction*> solveActions() const override;
    [[nodiscard]] QList<QAction*> playActions() const override;
    [[nodiscard]] QList<QAction*> viewActions() const override;
    [[nodiscard]] std::optional<Figure> slide() const override;
    [[nodiscard]] std::optional<ShownPlans> shownPlans() const override;
    [[nodiscard]] std::vector<Figure> figures() const override;
    [[nodiscard]] const Comparison& comparison() const { return comparison_; }
    [[nodiscard]] PlanSet& plans() { return plans_; }

    /// Runs the first six of these. The ticks and the limits stay as they are.
    void compare(const std::vector<SolveOptions>& settings);
    /// As Comparison::addPlans().
    void addPlans(std::vector<KeptPlan> plans) { comparison_.addPlans(std::move(plans)); }
    [[nodiscard]] QString manualSection() const override { return "pages.md#compare"; }
    /// Adds them, and plays them alone. The other plans stay in the comparison, out of sight.
    void playAlone(const std::vector<KeptPlan>& plans);
    /// Adds them to the comparison, as PlanIntake does.
    void addSources(const std::vector<PlanSource>& sources);
    void addFile(const QString& path) { addSources({{path}}); }
    /// Marks a folder, more files than the comparison has room for, and any while the marks are on show. Adds
    /// other files to the comparison.
    void takePaths(const QStringList& paths);
    [[nodiscard]] const MarkingSession& marking() const { return marking_; }
    [[nodiscard]] bool isReviewing() const { return reviewer_.isRunning(); }
    void finishTyping() override;
    void stopWork() override;

    void setVisible(bool isVisible) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Does nothing the second time.
    void makeParts();
    void layOut();
    /// For a part that can be hidden, to leave the boards more room.
    QAction* addToggle(const QString& text, const QKeySequence& keys);
    void showParts();
    void connectMarking();
    void followMarksToggle();
    void followWork();
    [[nodiscard]] bool showsMarks() const { return marksToggle_->isChecked(); }
    void connectComparison();
    void speakResults();
    void compareTicked();
    void askForFiles();
    void askForFolder();
    void scheduleReview();
    void showEntries();
    void followLoading();

    Document& document_;
    Comparison comparison_;
    PlanSet plans_;
    ReviewRunner reviewer_;
    PlanIntake intake_;
    MarkingSession marking_;
    OpenedMark openedMark_;
    bool isBusy_ = false;
    QAction* compareAction_;
    QAction* stopAction_;
    QAction* fileAction_;
    QAction* folderAction_;
    QAction* marksToggle_;
    QAction* settingsToggle_ = nullptr;
    QAction* tableToggle_ = nullptr;
    SettingsPanel* settings_ = nullptr;
    QStackedWidget* views_ = nullptr;
    EmptyComparison* empty_ = nullptr;
    QWidget* tableCard_ = nullptr;
    MarksPanel* marks_ = nullptr;
    PlansView* plansView_ = nullptr;
};

} // namespace poppush
