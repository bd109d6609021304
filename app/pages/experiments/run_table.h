// The table of runs, and the buttons that take one to another page.
#pragma once

#include "app/pages/experiments/run_model.h"
#include "app/widgets/card.h"

class QTableView;

namespace poppush {

class RunTable : public Card {
    Q_OBJECT

public:
    explicit RunTable(RunModel& model, QWidget* parent = nullptr);

signals:
    void solveWanted(poppush::ExperimentRun run);
    void compareWanted(poppush::ExperimentRun run);

private:
    void setUpView();
    [[nodiscard]] ExperimentRun selectedRun() const;

    RunModel& model_;
    QTableView* view_;
};

} // namespace poppush
