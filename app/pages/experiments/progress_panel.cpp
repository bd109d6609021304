#include "app/pages/experiments/progress_panel.h"

#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/screen_reader.h"

#include <QDir>
#include <QProgressBar>
#include <QPushButton>

namespace poppush {

ProgressPanel::ProgressPanel(QWidget* parent)
    : Card(parent), count_(new ElidedLabel(TextRole::Value)), state_(makeLabel(TextRole::Note)),
      bar_(new QProgressBar), detail_(new ElidedLabel(TextRole::Note)),
      path_(new ElidedLabel(TextRole::Note)) {
    count_->setObjectName("experimentCount");
    state_->setObjectName("experimentState");
    path_->setObjectName("experimentPath");
    bar_->setAccessibleName(tr("Runs that have ended"));
    bar_->setTextVisible(false);
    bar_->setFixedHeight(6);
    setThemedStyle(bar_,
                   "QProgressBar { background: %1; border: none; border-radius: 3px }"
                   "QProgressBar::chunk { background: %2; border-radius: 3px }",
                   {&Theme::border, &Theme::accent});
    auto* open = new QPushButton(tr("Open…"));
    open->setObjectName("openExperiment");
    open->setToolTip(tr("Shows the runs of a CSV file, and lets you resume them"));
    auto* save = new QPushButton(tr("Save As…"));
    save->setObjectName("saveExperiment");
    save->setToolTip(tr("Chooses the CSV file for the runs so far and those to come"));

    auto* heading = new QHBoxLayout;
    heading->addWidget(count_, 1);
    heading->addWidget(state_);
    auto* fileRow = new QHBoxLayout;
    fileRow->addWidget(path_, 1);
    fileRow->addWidget(open);
    fileRow->addWidget(save);
    column()->addLayout(heading);
    column()->addWidget(bar_);
    column()->addWidget(detail_);
    column()->addLayout(fileRow);
    connect(open, &QPushButton::clicked, this, &ProgressPanel::openWanted);
    connect(save, &QPushButton::clicked, this, &ProgressPanel::saveWanted);
}

void ProgressPanel::showCount(qint64 done, qint64 total) {
    count_->setText(tr("%1 of %2 runs").arg(Quantities::number(done), Quantities::number(total)));
    bar_->setMaximum(static_cast<int>(total));
    bar_->setValue(static_cast<int>(done));
}

void ProgressPanel::showShare(double share) {
    count_->setText(tr("%1% of the file").arg(qRound(share * 100)));
    bar_->setMaximum(100);
    bar_->setValue(qRound(share * 100));
}

void ProgressPanel::showState(const QString& state, const QString& detail) {
    state_->setText(state);
    detail_->setText(detail);
}

void ProgressPanel::speakState() {
    speak(this, {state_->text(), count_->text()});
}

void ProgressPanel::showPath(const QString& path) {
    path_->setText(QFileInfo(path).fileName());
    setPlainToolTip(path_, QDir::toNativeSeparators(path));
}

void ProgressPanel::setRunning(bool isRunning) {
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setEnabled(!isRunning);
    }
}

} // namespace poppush
