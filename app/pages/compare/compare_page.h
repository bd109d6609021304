// Tick solvers, run them, and watch their plans side by side. The parts are made when the page is first
// shown. While hidden, it only forgets what an edit has outdated; it takes up the document's comparison when
// shown.
#pragma once

#include "app/pages/compare/comparison.h"
#include "app/pages/compare/plan_set.h"
#include "app/widgets/page.h"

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
    [[nodiscard]] QList<QAction*> viewActions() const override { return viewActions_; }
    [[nodiscard]] std::optional<Figure> slide() const override;
    [[nodiscard]] std::optional<ShownPlans> shownPlans() const override;
    [[nodiscard]] std::vector<Figure> figures() const override;
    [[nodiscard]] const Comparison& comparison() const { return comparison_; }
    [[nodiscard]] PlanSet& plans() { return plans_; }

    /// Ticks the first six of these, and runs them.
    void compare(const std::vector<SolveOptions>& settings);
    /// As Comparison::addPlans().
    void addPlans(std::vector<KeptPlan> plans) { comparison_.addPlans(std::move(plans)); }
    /// As Comparison::addFile(). A refusal is shown in a message box.
    void addFile(const QString& path);
    [[nodiscard]] QString manualSection() const override { return "pages.md#compare"; }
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
    void showRefusal(const QString& name, const QString& reason);
    void showEntries();
    void followLoading();

    Document& document_;
    Comparison comparison_;
    PlanSet plans_;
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
