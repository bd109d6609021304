// Tick solvers, run them, and watch their plans side by side. The parts are made when the page is first
// shown. While hidden, it only forgets what an edit has outdated; it takes up the document's comparison when
// shown.
#pragma once

#include "app/pages/compare/comparison.h"
#include "app/pages/compare/plan_set.h"
#include "app/pages/compare/review_runner.h"
#include "app/widgets/page.h"

#include <QMap>

class QStackedWidget;

namespace poppush {

class EmptyComparison;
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
    /// As Comparison::addFile(). All refusals are shown in one message box.
    void addFiles(const QStringList& paths);
    void addFile(const QString& path) { addFiles({path}); }
    [[nodiscard]] bool isReviewing() const { return reviewer_.isRunning(); }
    void finishTyping() override;
    void stopWork() override { comparison_.unload(); }

    void setVisible(bool isVisible) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Does nothing the second time.
    void makeParts();
    void layOut();
    /// Lets the part be hidden, to leave the boards more room.
    void addToggle(QWidget* part, const QString& text, const QKeySequence& keys);
    void connectComparison();
    void speakResults();
    void compareTicked();
    void askForFiles();
    /// Waits until no file is being read.
    void showRefusals();
    void scheduleReview();
    void showEntries();
    void followLoading();

    Document& document_;
    Comparison comparison_;
    PlanSet plans_;
    ReviewRunner reviewer_;
    QMap<QString, QStringList> refusedFiles_; ///< By reason.
    QAction* compareAction_;
    QAction* stopAction_;
    QAction* fileAction_;
    QList<QAction*> viewActions_;
    SettingsPanel* settings_ = nullptr;
    QStackedWidget* views_ = nullptr;
    EmptyComparison* empty_ = nullptr;
    PlansView* plansView_ = nullptr;
};

} // namespace poppush
