#include "app/pages/experiments/experiments_page.h"

#include "app/pages/experiments/charts_panel.h"
#include "app/pages/experiments/experiment_desk.h"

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
    connect(this, &Page::busyChanged, stopAction_, &QAction::setEnabled);
    connect(this, &Page::busyChanged, runAction_, &QAction::setDisabled);
}

void ExperimentsPage::setVisible(bool isVisible) {
    if (isVisible && desk_ == nullptr) {
        desk_ = new ExperimentDesk;
        (new QHBoxLayout(this))->addWidget(desk_);
        layout()->setContentsMargins(14, 14, 14, 14);
        desk_->lower(); // Under the window's notices.
        connect(runAction_, &QAction::triggered, desk_, &ExperimentDesk::run);
        connect(desk_, &ExperimentDesk::runningChanged, this, &Page::busyChanged);
        connect(desk_, &ExperimentDesk::solveWanted, this, &ExperimentsPage::solveWanted);
        connect(desk_, &ExperimentDesk::compareWanted, this, &ExperimentsPage::compareWanted);
    }
    Page::setVisible(isVisible);
}

std::optional<Figure> ExperimentsPage::slide() const {
    return desk_ != nullptr ? desk_->charts().slide() : std::nullopt;
}

std::vector<Figure> ExperimentsPage::figures() const {
    return desk_ != nullptr ? desk_->charts().figures() : std::vector<Figure>();
}

void ExperimentsPage::finishTyping() {
    if (desk_ != nullptr) {
        desk_->setFocus();
    }
}

void ExperimentsPage::stopWork() {
    if (desk_ != nullptr) {
        desk_->stop();
    }
}

bool ExperimentsPage::isRunning() const {
    return stopAction_->isEnabled();
}

} // namespace poppush
