// Tick solvers, run them, and watch their plans side by side. While hidden, the page only forgets what an
// edit has outdated; it takes up the document's comparison when it is shown.
#pragma once

#include "app/compare/comparison.h"
#include "app/compare/plan_set.h"
#include "app/drawing/page.h"

class QStackedWidget;

namespace poppush {

class EmptyComparison;
class PlansView;
class SettingsPanel;

class ComparePage : public Page {
    Q_OBJECT

public:
    ComparePage(Document& document, Analysis& analysis, QWidget* parent = nullptr);
    ~ComparePage() override;

    [[nodiscard]] QList<QAction*> solveActions() const override;
    [[nodiscard]] QList<QAction*> playActions() const override;
    [[nodiscard]] QList<QAction*> viewActions() const override { return viewActions_; }
    [[nodiscard]] const Comparison& comparison() const { return comparison_; }
    [[nodiscard]] PlanSet& plans() { return plans_; }

    /// Ticks the first six of these, and runs them.
    void compare(const std::vector<SolveOptions>& settings);
    void finishTyping() override;
    void stopWork() override { comparison_.unload(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void layOut();
    /// Lets the part be hidden, to leave the boards more room.
    void addToggle(QWidget* part, const QString& text, const QKeySequence& keys);
    void connectComparison();
    void compareTicked();
    void askForFiles();
    void showEntries();
    void tickSavedSettings();

    Document& document_;
    Comparison comparison_;
    PlanSet plans_;
    QAction* compareAction_;
    QAction* stopAction_;
    QAction* fileAction_;
    QList<QAction*> viewActions_;
    SettingsPanel* settings_;
    QStackedWidget* views_;
    EmptyComparison* empty_;
    PlansView* plansView_;
};

} // namespace poppush
