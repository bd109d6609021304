// The tables of runs and of their summary, the filter over both, and the buttons that take a run to another
// page.
#pragma once

#include "app/pages/experiments/experiment_session.h"
#include "app/widgets/card.h"

class QLineEdit;
class QTabBar;
class QTableView;

namespace poppush {

class ProgramReport;
class SummaryModel;
class SummaryRows;

class RunTable : public Card {
    Q_OBJECT

public:
    explicit RunTable(ExperimentSession& session, QWidget* parent = nullptr);

signals:
    void solveWanted(poppush::ExperimentRun run);
    void compareWanted(poppush::ExperimentRun run);

private:
    void setUpTables();
    void addHeading();
    void addButtons(QBoxLayout* heading);
    [[nodiscard]] bool showsSummary() const;
    void showChosenTable();
    void showCount();
    void showRareColumns();
    void showReason();
    [[nodiscard]] ExperimentRun selectedRun() const;

    RunModel& model_;
    SummaryModel* summary_;
    SummaryRows* summaryRows_;
    QTabBar* tabs_;
    QLineEdit* filter_;
    QLabel* count_;
    QTableView* view_;
    QTableView* summaryView_;
    ProgramReport* reason_;
};

} // namespace poppush
