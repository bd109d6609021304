#include "app/window/manual/manual_window.h"

#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/preferences.h"
#include "app/widgets/screen_reader.h"
#include "app/window/manual/manual_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalBlocker>

namespace poppush {

ManualWindow& ManualWindow::openFor(QWidget* owner) {
    auto* manual = owner->findChild<ManualWindow*>();
    if (manual == nullptr) {
        manual = new ManualWindow(owner);
    }
    manual->show();
    manual->raise();
    manual->activateWindow();
    return *manual;
}

ManualWindow::ManualWindow(QWidget* owner)
    : QWidget(owner, Qt::Window), query_(new QLineEdit), noHits_(makeLabel(TextRole::Note)),
      pages_(new QListWidget), view_(new ManualView) {
    setWindowTitle(tr("PopPush Manual"));
    query_->setPlaceholderText(tr("Search the manual"));
    query_->setAccessibleName(query_->placeholderText());
    query_->setClearButtonEnabled(true);
    query_->setTextMargins(4, 3, 4, 3);
    noHits_->setObjectName("manualNoHits");
    noHits_->setWordWrap(true);
    noHits_->setMargin(6);
    noHits_->hide();
    pages_->setAccessibleName(tr("Pages of the manual"));
    pages_->setFrameShape(QFrame::NoFrame);
    pages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setThemedStyle(pages_,
                   "QListView { outline: none } QListView::item { padding: 4px 6px; border-radius: 5px }"
                   "QListView::item:selected { background: %1; color: %2 }"
                   "QListView::item:selected:focus { background: %3; color: %4 }",
                   {&Theme::accentTint, &Theme::text, &Theme::accent, &Theme::onAccent});

    auto* side = new QVBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{query_, noHits_, pages_}) {
        part->setFixedWidth(220);
        side->addWidget(part);
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 12, 0, 0);
    row->addLayout(side);
    row->addWidget(view_, 1);
    setFirstSize(this, {1020, 760});

    addAction(tr("Close"), this, &QWidget::close)->setShortcuts({Qt::Key_Escape, Qt::CTRL | Qt::Key_W});
    addAction(tr("Search"), QKeySequence::Find, this, [this] {
        query_->setFocus();
        query_->selectAll();
    });
    connect(query_, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(query_, &QLineEdit::returnPressed, this, [this] {
        if (!view_->goToNextMatch()) {
            for (int step = 1; step <= pages_->count(); ++step) {
                if (const int next = (pages_->currentRow() + step) % pages_->count();
                    !pages_->isRowHidden(next)) {
                    pages_->setCurrentRow(next);
                    view_->highlight(query_->text());
                    break;
                }
            }
        }
    });
    listPages();
    view_->setFocus();
}

void ManualWindow::showSection(const QString& section) {
    query_->clear();
    view_->showPage(section);
    view_->setFocus();
}

void ManualWindow::listPages() {
    for (const ManualPage& page : manualPages()) {
        (new QListWidgetItem(page.title, pages_))->setData(Qt::UserRole, page.file);
    }
    connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole) != view_->source().fileName()) {
            view_->showPage(item->data(Qt::UserRole).toString());
        }
    });
    connect(view_, &QTextBrowser::sourceChanged, this, &ManualWindow::markPage);
    pages_->setCurrentRow(0);
}

/// The view has yet to make `source` its own.
void ManualWindow::markPage(const QUrl& source) {
    const QSignalBlocker blocker(pages_);
    for (int index = 0; index < pages_->count(); ++index) {
        if (pages_->item(index)->data(Qt::UserRole) == source.fileName()) {
            pages_->setCurrentRow(index);
        }
    }
    view_->highlight(query_->text());
}

void ManualWindow::search() {
    QListWidgetItem* first = nullptr;
    for (int index = pages_->count() - 1; index >= 0; --index) {
        QListWidgetItem* item = pages_->item(index);
        item->setHidden(!manualText(item->data(Qt::UserRole).toString())
                             .simplified()
                             .contains(query_->text(), Qt::CaseInsensitive));
        first = item->isHidden() ? first : item;
    }
    if (first != nullptr && pages_->currentItem()->isHidden()) {
        pages_->setCurrentItem(first);
    }
    noHits_->setText(first == nullptr ? tr("No page has “%1”. Try fewer or other words.").arg(query_->text())
                                      : QString());
    noHits_->setVisible(first == nullptr);
    speak(query_, {noHits_->text()});
    view_->highlight(query_->text());
}

} // namespace poppush
