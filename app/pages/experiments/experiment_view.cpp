#include "app/pages/experiments/experiment_view.h"

#include "app/pages/experiments/charts_panel.h"
#include "app/pages/experiments/experiment_form.h"
#include "app/pages/experiments/experiment_store.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/pages/experiments/progress_panel.h"
#include "app/pages/experiments/run_table.h"
#include "app/render/quantities.h"
#include "app/widgets/preferences.h"
#include "app/widgets/screen_reader.h"
#include "core/experiments/experiment_presets.h"

#include <QFileDialog>
#include <QPushButton>
#include <QSplitter>

namespace poppush {

ExperimentView::ExperimentView(QWidget* parent)
    : QWidget(parent), form_(new ExperimentForm), message_(makeLabel(TextRole::Note)),
      button_(new QPushButton), progress_(new ProgressPanel), charts_(new ChartsPanel),
      table_(new RunTable(session_)) {
    layOut();
    connectSession();
    connectFiling();
    connect(form_, &ExperimentForm::changed, this, &ExperimentView::followForm);
    connect(button_, &QPushButton::clicked, this,
            [this] { session_.isRunning() || session_.isFiling() ? stop() : run(); });
    connect(progress_, &ProgressPanel::openWanted, this, &ExperimentView::askToOpen);
    connect(progress_, &ProgressPanel::saveWanted, this, &ExperimentView::askToSave);
    connect(table_, &RunTable::solveWanted, this, &ExperimentView::solve);
    connect(table_, &RunTable::compareWanted, this, &ExperimentView::compare);

    form_->setExperiment(experimentPresets().front().experiment);
}

void ExperimentView::openLast() {
    if (const QString path = lastExperimentPath(); QFileInfo::exists(path)) {
        open(path);
    }
}

void ExperimentView::layOut() {
    constexpr int gap = 12;
    message_->setObjectName("experimentMessage");
    message_->setWordWrap(true);
    message_->setMinimumHeight(2 * message_->fontMetrics().lineSpacing() + 2);
    button_->setObjectName("experimentButton");
    button_->setFont(themeFont(15, QFont::DemiBold));
    button_->setProperty("primary", true);
    setFocusProxy(button_);
    auto* setUp = new Card;
    for (QWidget* part : std::initializer_list<QWidget*>{form_, message_, button_}) {
        setUp->layout()->addWidget(part);
    }
    form_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);

    auto* side = new QWidget;
    side->setFixedWidth(328);
    auto* sideColumn = new QVBoxLayout(side);
    sideColumn->setContentsMargins(0, 0, 0, 0);
    sideColumn->setSpacing(gap);
    sideColumn->addWidget(setUp, 1);
    sideColumn->addWidget(progress_);

    auto* results = new QSplitter(Qt::Vertical);
    results->setHandleWidth(gap);
    results->setChildrenCollapsible(false);
    results->addWidget(charts_);
    results->addWidget(table_);
    results->setSizes({2000, 1000});
    remember(results, "experiments/splitter");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(gap);
    row->addWidget(results, 1);
    row->addWidget(side);
}

void ExperimentView::connectSession() {
    connect(&session_, &ExperimentSession::restarted, this,
            [this] { charts_->setExperiment(session_.experiment()); });
    connect(&session_, &ExperimentSession::runsAdded, this,
            [this] { charts_->showRuns(session_.summary()); });
    connect(&session_, &ExperimentSession::progressed, this, [this](const ExperimentProgress& now) {
        progress_->showCount(session_.runs().runCount(), now.total);
        progress_->showState(now.secondsLeft ? ExperimentWords::timeLeft(*now.secondsLeft) : tr("Running"),
                             tr("%1 on %2, instance %3")
                                 .arg(ExperimentWords::setting(now.current.setting),
                                      ExperimentWords::size(now.current.size),
                                      Quantities::number(now.current.instance + 1)));
    });
    connect(&session_, &ExperimentSession::ended, this, [this](const QString& failure) {
        followRunning();
        emit runningChanged(false);
        followForm();
        progress_->speakState();
        if (!failure.isEmpty()) {
            showFileFault(session_.path(), failure);
        }
    });
}

void ExperimentView::connectFiling() {
    connect(&session_, &ExperimentSession::filingProgressed, progress_, &ProgressPanel::showShare);
    const auto takeUpForm = [this] {
        followRunning();
        showStanding();
        followForm();
    };
    connect(&session_, &ExperimentSession::saved, this, takeUpForm);
    connect(&session_, &ExperimentSession::opened, this, [this](const QStringList& notices) {
        followRunning();
        form_->setExperiment(session_.offer());
        if (!notices.isEmpty()) {
            showMessage(notices.join(' '), false);
        }
    });
    connect(&session_, &ExperimentSession::filingFailed, this,
            [this, takeUpForm](const QString& path, const QString& reason) {
                takeUpForm();
                reason.isEmpty() ? showMessage(tr("Cancelled. Nothing has changed."), false)
                                 : showFileFault(path, reason);
            });
}

void ExperimentView::run() {
    followForm();
    if (wanted_) {
        session_.start(*wanted_);
        followRunning();
        emit runningChanged(true);
        showStanding();
        button_->setText(tr("Stop"));
        button_->setToolTip(tr("Stop the experiment (Esc)"));
        showMessage(tr("You can stop at any time, and resume later."), false);
    }
}

void ExperimentView::followRunning() {
    const bool isWorking = session_.isRunning() || session_.isFiling();
    if (isWorking) {
        setFocus(); // Before the form, which may have it, is disabled.
    }
    form_->setEnabled(!isWorking);
    table_->setEnabled(!session_.isFiling());
    progress_->setRunning(isWorking);
    emit workingChanged(isWorking);
}

void ExperimentView::followForm() {
    button_->setText(tr("Run"));
    button_->setToolTip(tr("Run the experiment (Ctrl+Return)"));
    try {
        wanted_ = form_->experiment();
    } catch (const InputError& error) {
        wanted_.reset();
        showMessage(tr("Cannot run: %1.").arg(QString::fromUtf8(error.what())), true);
        return;
    }
    session_.preview(*wanted_);
    showStanding();
    const qint64 count = runCountOf(*wanted_);
    const int done = session_.runs().runCount();
    const ExperimentSession::Start start = session_.startOf(*wanted_);
    if (start == ExperimentSession::Start::Resume) {
        button_->setText(tr("Resume"));
        showMessage(tr("Runs still to do: %1. They are added to the same file.")
                        .arg(Quantities::number(count - done)),
                    false);
    } else if (const int had = session_.experiment().conditions.memoryLimitMegabytes;
               had != wanted_->conditions.memoryLimitMegabytes && wanted_ == session_.offer()) {
        showMessage(
            tr("These runs had %1 MB, more than this computer’s default. Set Memory to that to add to them.")
                .arg(had),
            false);
    } else {
        button_->setText(start == ExperimentSession::Start::Again ? tr("Run Again") : tr("Run"));
        showMessage(done == 0 ? tr("Each ticked solver gets the same random instances, one run at a time.")
                              : tr("A new file will hold the next %1 runs. Those on show stay in theirs.")
                                    .arg(Quantities::number(count)),
                    false);
    }
}

void ExperimentView::showStanding() {
    const int done = session_.runs().runCount();
    const qint64 total = runCountOf(session_.experiment());
    progress_->showCount(done, total);
    progress_->showPath(session_.path());
    const QString state = session_.isRunning() ? tr("Running")
                          : done == 0          ? tr("Not started")
                          : done < total       ? tr("Stopped")
                                               : tr("Finished");
    progress_->showState(state, tr("Each run is saved as it ends."));
}

void ExperimentView::showMessage(const QString& text, bool isFault) {
    message_->setText(text);
    setTextColour(message_, isFault ? &Theme::bad : &Theme::mutedText);
    speak(message_, {isFault ? text : QString()});
}

void ExperimentView::showFileFault(const QString& path, const QString& cause) {
    showMessage(tr("%1: %2").arg(QFileInfo(path).fileName(), cause), true);
}

void ExperimentView::open(const QString& path) {
    session_.open(path);
    showFiling(tr("Opening"), path);
}

void ExperimentView::showFiling(const QString& activity, const QString& path) {
    if (!session_.isFiling()) {
        return;
    }
    followRunning();
    progress_->showShare(0);
    progress_->showState(activity, QFileInfo(path).fileName());
    button_->setText(tr("Cancel"));
    button_->setToolTip(tr("Leave everything as it was (Esc)"));
    showMessage(tr("%1 %2…").arg(activity, QFileInfo(path).fileName()), false);
}

void ExperimentView::askToOpen() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open Experiment"), QFileInfo(session_.path()).path(), tr("Experiments (*.csv)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void ExperimentView::askToSave() {
    QFileDialog dialog(this, tr("Save Experiment As"), {}, tr("Experiments (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() == QDialog::Accepted) {
        saveAs(dialog.selectedFiles().constFirst());
    }
}

void ExperimentView::saveAs(const QString& path) {
    session_.saveAs(path);
    showFiling(tr("Saving"), path);
}

InstanceFile ExperimentView::fileOf(const ExperimentRun& run) const {
    const ExperimentConditions& conditions = session_.experiment().conditions;
    return {instanceFor(conditions, run),
            tr("%1, instance %2 (seed %3)")
                .arg(ExperimentWords::size(run.size), Quantities::number(run.instance + 1))
                .arg(instanceSeed(conditions.seed, run.size, run.instance)),
            {}};
}

void ExperimentView::solve(const ExperimentRun& run) {
    session_.stopThen([this, run] {
        emit solveWanted(fileOf(run), optionsFor(session_.experiment().conditions, run.setting));
    });
}

void ExperimentView::compare(const ExperimentRun& run) {
    constexpr std::size_t mostCompared = 6;
    const ExperimentConditions& conditions = session_.experiment().conditions;
    std::vector<SolveOptions> settings{optionsFor(conditions, run.setting)};
    for (const ExperimentSetting& setting : charts_->shownSettings()) {
        if (setting != run.setting && settings.size() < mostCompared) {
            settings.push_back(optionsFor(conditions, setting));
        }
    }
    session_.stopThen([this, run, settings] { emit compareWanted(fileOf(run), settings); });
}

} // namespace poppush
