#include "app/pages/experiments/run_table.h"

#include "app/widgets/flat_header.h"

#include <QPushButton>
#include <QTableView>

namespace poppush {

RunTable::RunTable(RunModel& model, QWidget* parent) : Card(parent), model_(model), view_(new QTableView) {
    auto* solve = new QPushButton(tr("Open in Solve"));
    solve->setObjectName("openInSolve");
    solve->setToolTip(tr("Solves the selected run’s instance again, and plays the plan"));
    auto* compare = new QPushButton(tr("Open in Compare"));
    compare->setObjectName("openInCompare");
    compare->setToolTip(
        tr("Compares the selected run’s solver with up to five that are ticked under the charts"));
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeLabel(TextRole::Title, tr("Runs")), 1);
    heading->addWidget(solve);
    heading->addWidget(compare);
    column()->addLayout(heading);
    column()->addWidget(view_);
    setUpView();

    const auto followSelection = [this, solve, compare] {
        solve->setEnabled(view_->selectionModel()->hasSelection());
        compare->setEnabled(solve->isEnabled());
    };
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, followSelection);
    connect(&model, &RunModel::modelReset, this, followSelection);
    followSelection();
    connect(solve, &QPushButton::clicked, this, [this] { emit solveWanted(selectedRun()); });
    connect(compare, &QPushButton::clicked, this, [this] { emit compareWanted(selectedRun()); });
    connect(view_, &QTableView::activated, solve, &QPushButton::click);
}

void RunTable::setUpView() {
    view_->setObjectName("experimentRuns");
    view_->setAccessibleName(tr("Runs"));
    view_->setAccessibleDescription(tr("The keys 1 to 7 sort by a column. Enter opens a run in Solve."));
    view_->setModel(&model_);
    view_->setFrameShape(NoFrame);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(23);
    auto* header = new FlatHeader(view_);
    view_->setHorizontalHeader(header);
    header->setHighlightSections(false);
    header->setDefaultSectionSize(68);
    header->resizeSection(RunModel::Solver, 116);
    header->resizeSection(RunModel::Moves, 72);
    header->resizeSection(RunModel::Number, 72);
    header->resizeSection(RunModel::Expanded, 80);
    header->setSectionResizeMode(RunModel::Outcome, QHeaderView::Stretch);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
}

ExperimentRun RunTable::selectedRun() const {
    return model_.at(view_->selectionModel()->selectedIndexes().constFirst().row()).run;
}

} // namespace poppush
