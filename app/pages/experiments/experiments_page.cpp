#include "app/pages/experiments/experiments_page.h"

#include "app/pages/experiments/charts_panel.h"
#include "app/pages/experiments/experiment_view.h"

#include <QAction>
#include <QBoxLayout>

namespace poppush {

ExperimentsPage::ExperimentsPage(QWidget* parent)
    : Page(parent), runAction_(new QAction(tr("&Run Experiment"), this)),
      stopAction_(new QAction(tr("S&top"), this)) {
    runAction_->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    stopAction_->setShortcut(Qt::Key_Escape);
    stopAction_->setEnabled(false);
    connect(stopAction_, &QAction::triggered, this, &ExperimentsPage::stopWork);
}

void ExperimentsPage::setVisible(bool isVisible) {
    if (isVisible && view_ == nullptr) {
        view_ = new ExperimentView;
        (new QHBoxLayout(this))->addWidget(view_);
        layout()->setContentsMargins(14, 14, 14, 14);
        view_->lower(); // Under the window's notices.
        connect(runAction_, &QAction::triggered, view_, &ExperimentView::run);
        connect(view_, &ExperimentView::runningChanged, this, &Page::busyChanged);
        connect(view_, &ExperimentView::solveWanted, this, &ExperimentsPage::solveWanted);
        connect(view_, &ExperimentView::compareWanted, this, &ExperimentsPage::compareWanted);
        connect(view_, &ExperimentView::workingChanged, stopAction_, &QAction::setEnabled);
        connect(view_, &ExperimentView::workingChanged, runAction_, &QAction::setDisabled);
        view_->openLast();
    }
    Page::setVisible(isVisible);
}

std::optional<Figure> ExperimentsPage::slide() const {
    return view_ != nullptr ? view_->charts().slide() : std::nullopt;
}

std::vector<Figure> ExperimentsPage::figures() const {
    return view_ != nullptr ? view_->charts().figures() : std::vector<Figure>();
}

void ExperimentsPage::finishTyping() {
    if (view_ != nullptr) {
        view_->setFocus();
    }
}

void ExperimentsPage::stopWork() {
    if (view_ != nullptr) {
        view_->stop();
    }
}

bool ExperimentsPage::isRunning() const {
    return stopAction_->isEnabled();
}

} // namespace poppush
