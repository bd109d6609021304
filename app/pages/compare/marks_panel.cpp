#include "app/pages/compare/marks_panel.h"

#include "app/files/text/atomic_file.h"
#include "app/pages/compare/marking_session.h"
#include "app/pages/compare/marks_model.h"
#include "app/pages/compare/plan_preview.h"
#include "app/widgets/appearance.h"
#include "app/widgets/flat_header.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/screen_reader.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace poppush {
namespace {

/// A tint for the chosen row leaves the verdicts their colours.
class MarkDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        painter->fillRect(option.rect, isChosen ? screenTheme().accentTint : screenTheme().card);
        QStyleOptionViewItem cell = option;
        cell.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        cell.font.setWeight(isChosen && index.column() == MarksModel::File ? QFont::Bold : QFont::Normal);
        cell.textElideMode = index.column() == MarksModel::File ? Qt::ElideMiddle : Qt::ElideRight;
        cell.rect = FlatHeader::padded(option.rect, index.data(Qt::TextAlignmentRole), index.column());
        QStyledItemDelegate::paint(painter, cell, index);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height() + 6};
    }
};

QPushButton* addMarksButton(QBoxLayout* row, const char* name, const QString& text, const QString& tip = {}) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(tip);
    claimSpaceKey(button);
    row->addWidget(button);
    return button;
}

} // namespace

MarksPanel::MarksPanel(MarkingSession& session)
    : session_(session), model_(new MarksModel(session, this)), sorted_(new SortedMarks(model_)),
      summary_(new ElidedLabel(TextRole::Title)), progress_(new QProgressBar),
      table_(new QuietView<QTreeView>), detail_(new TwoLineLabel) {
    column()->setContentsMargins(12, 8, 12, 6);
    column()->setSpacing(2);
    addHeading();
    addTable();
    auto* rule = new QFrame;
    rule->setFixedHeight(1);
    setThemedStyle(rule, "background: %1", {&Theme::border});
    column()->addWidget(rule);
    auto* footer = new QHBoxLayout;
    column()->addLayout(footer);
    detail_->setObjectName("markDetail");
    footer->addWidget(detail_, 1);
    reading_ = addMarksButton(footer, "changeReading", tr("Change reading…"),
                              tr("See how this file was read, and change a guess"));
    connect(reading_, &QPushButton::clicked, this, &MarksPanel::changeReading);
    connect(&session, &MarkingSession::changed, this, &MarksPanel::follow);
    setFocusProxy(table_);
    follow();
}

void MarksPanel::addHeading() {
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    column()->addLayout(row);
    summary_->setObjectName("marksSummary");
    row->addWidget(summary_, 1);
    progress_->setAccessibleName(tr("Marking"));
    progress_->setTextVisible(false);
    progress_->setFixedSize(120, 8);
    row->addWidget(progress_);
    run_ = addMarksButton(row, "markOrStop", {});
    connect(run_, &QPushButton::clicked, this,
            [this] { session_.isRunning() ? session_.stop() : session_.markAgain(); });
    export_ = addMarksButton(row, "exportMarks", tr("Export CSV…"));
    connect(export_, &QPushButton::clicked, this, &MarksPanel::exportCsv);
    connect(addMarksButton(row, "closeMarks", tr("Close"),
                           tr("Back to the solvers. View ▸ Marks shows the table again")),
            &QPushButton::clicked, this, &MarksPanel::closeWanted);
}

void MarksPanel::addTable() {
    table_->setObjectName("marksTable");
    table_->setAccessibleName(tr("Marked plans"));
    table_->setAccessibleDescription(
        tr("Up and Down open a plan on the boards. The keys 1 to 6 sort by a column."));
    table_->setModel(sorted_);
    table_->setHeader(new FlatHeader(table_));
    table_->setItemDelegate(new MarkDelegate(table_));
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    table_->setFrameShape(QFrame::NoFrame);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const auto& [section, width] : {std::pair{MarksModel::File, 190},
                                         {MarksModel::Validity, 112},
                                         {MarksModel::Moves, 62},
                                         {MarksModel::Excess, 66},
                                         {MarksModel::Reading, 180}}) {
        table_->setColumnWidth(section, width);
    }
    table_->header()->setSectionResizeMode(MarksModel::FirstFault, QHeaderView::Stretch);
    table_->setSortingEnabled(true);
    table_->sortByColumn(MarksModel::File, Qt::AscendingOrder);
    column()->addWidget(table_, 1);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        follow();
        emit currentRowChanged();
    });
    connect(table_->header(), &QHeaderView::sortIndicatorChanged, table_, &QTreeView::scrollToTop,
            Qt::QueuedConnection);
    connect(sorted_, &QAbstractItemModel::modelReset, this,
            [this] { table_->setCurrentIndex(sorted_->index(0, 0)); });
}

int MarksPanel::currentRow() const {
    return sorted_->mapToSource(table_->currentIndex()).row();
}

void MarksPanel::follow() {
    const bool isRunning = session_.isRunning();
    if (const QString summary = session_.summary(); summary != summary_->text()) {
        summary_->setText(summary);
        setPlainToolTip(summary_, summary);
        speak(this, isRunning ? QStringList() : QStringList(summary));
    }
    setTextColour(summary_, session_.isStale() ? &Theme::warning : &Theme::text);
    progress_->setVisible(isRunning);
    progress_->setValue(qRound(100 * session_.share()));
    run_->setText(isRunning ? tr("Stop") : tr("Mark again"));
    export_->setEnabled(!isRunning && session_.hasAllMarks());
    const int row = currentRow();
    detail_->setText(row >= 0 ? model_->detailOf(row) : QString());
    setPlainToolTip(detail_, detail_->text());
    const auto mark = row >= 0 ? session_.markOf(row) : nullptr;
    reading_->setEnabled(
        mark && (mark->file || mark->isAmbiguous || session_.sourceOf(row).choices != PlanReading()));
}

void MarksPanel::changeReading() {
    PlanPreview preview(session_.sourceOf(currentRow()), session_.knowledge().instance(),
                        tr("Use This Reading"), this);
    if (preview.exec() == QDialog::Accepted) {
        session_.setReading(preview.source());
    }
    table_->setFocus();
}

void MarksPanel::exportCsv() {
    QFileDialog dialog(this, tr("Export Marks"), {}, tr("Tables (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("csv");
    // Beside the folder, or it would be marked with the plans next time.
    dialog.selectFile(tr("%1-marks.csv").arg(QDir::cleanPath(session_.folder())));
    const QByteArray csv = QByteArray::fromStdString(session_.toCsv());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = dialog.selectedFiles().constFirst();
    try {
        writeAtomically(path, csv);
    } catch (const InputError& error) {
        QMessageBox box(
            QMessageBox::Warning, tr("Export Marks"),
            tr("Could not write %1.\n\n%2").arg(QFileInfo(path).fileName(), QString::fromUtf8(error.what())),
            QMessageBox::Ok, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

} // namespace poppush
