#include "app/pages/experiments/run_table.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/pages/experiments/summary_model.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/flat_header.h"
#include "app/widgets/programs_dialog.h"
#include "app/widgets/screen_reader.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>

namespace poppush {
namespace {

/// The columns without a width share what is left.
void setUpTable(QTableView* view, QAbstractItemModel* model, std::initializer_list<int> widths) {
    view->setModel(model);
    view->setFrameShape(QFrame::NoFrame);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(23);
    auto* header = new FlatHeader(view);
    view->setHorizontalHeader(header);
    header->setHighlightSections(false);
    for (int column = 0; const int width : widths) {
        width > 0 ? header->resizeSection(column, width)
                  : header->setSectionResizeMode(column, QHeaderView::Stretch);
        ++column;
    }
    header->setSortIndicator(-1, Qt::AscendingOrder);
    view->setSortingEnabled(true);
}

} // namespace

RunTable::RunTable(ExperimentSession& session, QWidget* parent)
    : Card(parent), model_(session.runs()), summary_(new SummaryModel(session.summary(), this)),
      summaryRows_(new SummaryRows(summary_)), tabs_(new QTabBar), filter_(new QLineEdit),
      count_(makeLabel(TextRole::Note)), view_(new QTableView), summaryView_(new QTableView),
      reason_(new ProgramReport) {
    setUpTables();
    addHeading();
    column()->addWidget(view_);
    column()->addWidget(summaryView_);
    reason_->setObjectName("runReason");
    reason_->setAccessibleName(tr("About the selected run"));
    column()->addWidget(reason_);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RunTable::showReason);
    connect(&model_, &RunModel::modelReset, this, &RunTable::showReason);
    showChosenTable();

    connect(tabs_, &QTabBar::currentChanged, this, &RunTable::showChosenTable);
    connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) {
        summaryRows_->setFilter(RunFilter(text));
        model_.setFilter(RunFilter(text));
    });
    connect(&model_, &RunModel::modelReset, this, [this] {
        showCount();
        if (filter_->hasFocus()) {
            speak(filter_, {count_->text()});
        }
    });
    connect(&session, &ExperimentSession::restarted, this, [this, &session] {
        summary_->setExperiment(session.experiment());
        view_->setColumnWidth(RunModel::Number, session.experiment().conditions.isOnFiles ? 170 : 72);
        showRareColumns();
        showCount();
    });
    connect(&session, &ExperimentSession::runsAdded, this, [this] {
        summary_->followSummary();
        showRareColumns();
        showCount();
    });
}

void RunTable::setUpTables() {
    view_->setObjectName("experimentRuns");
    view_->setAccessibleName(tr("Runs"));
    view_->setAccessibleDescription(tr("The keys 1 to 7 sort by a column. Enter opens a run in Solve."));
    setUpTable(view_, &model_, {68, 72, 116, 72, 0, 80, 68});
    summaryView_->setObjectName("experimentSummary");
    summaryView_->setAccessibleName(tr("Summary"));
    summaryView_->setAccessibleDescription(tr("The keys 1 to 9 sort by a column."));
    setUpTable(summaryView_, summaryRows_, {78, 126, 0, 0, 0, 116, 0, 72, 84, 60, 68});
    summaryView_->horizontalHeader()->setMinimumSectionSize(56);
    showRareColumns();
}

void RunTable::addHeading() {
    tabs_->setObjectName("experimentTables");
    tabs_->setAccessibleName(tr("Table"));
    tabs_->addTab(tr("Runs"));
    tabs_->addTab(tr("Summary"));
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setFont(themeFont(13, QFont::DemiBold));
    setThemedStyle(tabs_,
                   "QTabBar::tab { color: %1; padding: 5px 9px; border-radius: 5px }"
                   "QTabBar::tab:selected { color: %2; background: %3 }"
                   "QTabBar::tab:selected:focus { color: %4; background: %2 }",
                   {&Theme::mutedText, &Theme::accent, &Theme::accentTint, &Theme::onAccent});
    filter_->setObjectName("experimentFilter");
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter the rows"));
    setPlainToolTip(
        filter_,
        tr("Shows the rows that have every word in their size, file, solver or verdict: 6x5 cbh time"));
    filter_->setMaxLength(RunFilter::longestText);
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(220);
    count_->setObjectName("experimentShown");
    auto* heading = new QHBoxLayout;
    heading->addWidget(tabs_);
    heading->addWidget(filter_, 100);
    heading->addWidget(count_, 1);
    addButtons(heading);
    column()->addLayout(heading);
}

void RunTable::addButtons(QBoxLayout* heading) {
    auto* solve = new QPushButton(tr("Open in Solve"));
    solve->setObjectName("openInSolve");
    solve->setToolTip(tr("Solves the selected run’s instance again, and plays the plan"));
    auto* compare = new QPushButton(tr("Open in Compare"));
    compare->setObjectName("openInCompare");
    compare->setToolTip(
        tr("Compares the selected run’s solver with up to five that are ticked under the charts"));
    heading->addWidget(solve);
    heading->addWidget(compare);

    const auto followSelection = [this, solve, compare] {
        solve->setEnabled(!showsSummary() && view_->selectionModel()->hasSelection());
        compare->setEnabled(solve->isEnabled());
    };
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, followSelection);
    connect(&model_, &RunModel::modelReset, this, followSelection);
    connect(tabs_, &QTabBar::currentChanged, this, followSelection);
    followSelection();
    connect(solve, &QPushButton::clicked, this, [this] { emit solveWanted(selectedRun()); });
    connect(compare, &QPushButton::clicked, this, [this] { emit compareWanted(selectedRun()); });
    connect(view_, &QTableView::activated, solve, &QPushButton::click);
}

bool RunTable::showsSummary() const {
    return tabs_->currentIndex() == 1;
}

void RunTable::showChosenTable() {
    view_->setVisible(!showsSummary());
    summaryView_->setVisible(showsSummary());
    showReason();
    showCount();
}

void RunTable::showRareColumns() {
    summaryView_->setColumnHidden(SummaryModel::Impossible, summary_->total().impossible == 0);
    summaryView_->setColumnHidden(SummaryModel::Failed, summary_->total().failed == 0);
    summaryView_->setColumnHidden(SummaryModel::Skipped, summary_->total().skipped == 0);
}

void RunTable::showReason() {
    const QModelIndexList selected = view_->selectionModel()->selectedIndexes();
    reason_->showBriefly(showsSummary() || selected.isEmpty()
                             ? QString()
                             : ExperimentWords::reason(model_.at(selected.front().row())));
}

void RunTable::showCount() {
    const int shown = showsSummary() ? summaryRows_->rowCount() : model_.rowCount();
    const int all = showsSummary() ? summary_->rowCount() : model_.runCount();
    count_->setText(filter_->text().isEmpty()
                        ? QString()
                        : tr("%1 of %2").arg(Quantities::number(shown), Quantities::number(all)));
}

ExperimentRun RunTable::selectedRun() const {
    return model_.at(view_->selectionModel()->selectedIndexes().constFirst().row()).run;
}

} // namespace poppush
