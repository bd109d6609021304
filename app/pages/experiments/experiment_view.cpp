#include "app/pages/experiments/experiment_view.h"

#include "app/pages/experiments/charts_panel.h"
#include "app/pages/experiments/experiment_form.h"
#include "app/pages/experiments/experiment_store.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/pages/experiments/progress_panel.h"
#include "app/pages/experiments/run_table.h"
#include "app/render/quantities.h"
#include "app/widgets/own_programs.h"
#include "app/widgets/preferences.h"
#include "app/widgets/screen_reader.h"
#include "core/experiments/experiment_presets.h"
#include "core/model/rules.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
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

void ExperimentView::showEvent(QShowEvent* /*event*/) {
    window()->installEventFilter(this); // The last to be installed is asked first.
}

bool ExperimentView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) || !isVisible()) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> urls = drop->mimeData()->urls();
    if (urls.size() != 1 || !QFileInfo(urls.front().toLocalFile()).isDir()) {
        return false;
    }
    drop->setDropAction(Qt::CopyAction); // After a move, a file manager would delete the folder.
    drop->setAccepted(form_->isEnabled());
    if (event->type() == QEvent::Drop && form_->isEnabled()) {
        FolderChoice choice = form_->folder().choice;
        choice.path = urls.front().toLocalFile();
        form_->setFolder(choice);
    }
    return true;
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
        progress_->showState(
            now.secondsLeft ? ExperimentWords::timeLeft(*now.secondsLeft) : tr("Running"),
            tr("%1 on %2")
                .arg(ExperimentWords::setting(now.current.setting), ExperimentWords::instance(now.current)));
    });
    connect(&session_, &ExperimentSession::ended, this, [this](const QString& failure) {
        followRunning();
        emit runningChanged(false);
        followForm();
        progress_->speakState();
        if (!failure.isEmpty()) {
            showFileFault(session_.path(), failure);
        } else if (const int failed = session_.summary().total().failed; failed > 0) {
            showMessage(tr("Runs that failed: %1. Select one in the table to see why.")
                            .arg(Quantities::number(failed)),
                        true);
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
        const FolderChoice folder = session_.folder().choice;
        form_->setExperiment(session_.offer(), folder);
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
        session_.start(*wanted_, form_->folder());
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
    if (session_.isRunning() || session_.isFiling()) {
        return; // The list of programs may change meanwhile, or a folder's reading end.
    }
    button_->setText(tr("Run"));
    button_->setToolTip(tr("Run the experiment (Ctrl+Return)"));
    try {
        wanted_ = form_->experiment();
    } catch (const InputError& error) {
        wanted_.reset();
        if (session_.runs().runCount() > 0) {
            showStanding();
        }
        showMessage(tr("Cannot run: %1.").arg(QString::fromUtf8(error.what())), true);
        return;
    }
    session_.preview(*wanted_, form_->folder());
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
        showMessage(done == 0 ? tr("Each ticked solver gets the same %1, one run at a time.")
                                    .arg(wanted_->conditions.isOnFiles ? tr("files") : tr("random instances"))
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

std::optional<InstanceFile> ExperimentView::fileOf(const ExperimentRun& run) {
    if (const std::optional<std::string> name = missingCode(run.setting, ownPrograms().code())) {
        showMessage(
            tr("First add the program named %1 under “Your programs”.").arg(QString::fromStdString(*name)),
            true);
        return std::nullopt;
    }
    const ExperimentConditions& conditions = session_.experiment().conditions;
    if (!conditions.isOnFiles) {
        return InstanceFile{instanceFor(conditions, run),
                            tr("%1 (seed %2)")
                                .arg(ExperimentWords::instance(run),
                                     QString::number(instanceSeed(conditions.seed, run.size, run.instance))),
                            {}};
    }
    for (const auto& folder : {session_.folder().contents, form_->folder().contents}) {
        if (const InstanceFile* found = folder ? folder->find(run.file) : nullptr) {
            InstanceFile file = *found;
            file.title = file.title.isEmpty() ? ExperimentWords::instance(run) : file.title;
            return file;
        }
    }
    showMessage(tr("First choose the folder that has %1 as it was run.").arg(ExperimentWords::instance(run)),
                true);
    return std::nullopt;
}

void ExperimentView::solve(const ExperimentRun& run) {
    if (const std::optional<InstanceFile> file = fileOf(run)) {
        const SolveOptions options =
            optionsFor(session_.experiment().conditions, run.setting, ownPrograms().code());
        session_.stopThen([this, file, options] { emit solveWanted(*file, options); });
    }
}

void ExperimentView::compare(const ExperimentRun& run) {
    constexpr std::size_t mostCompared = 6;
    const std::optional<InstanceFile> file = fileOf(run);
    if (!file) {
        return;
    }
    std::vector<ExperimentSetting> wanted = charts_->shownSettings();
    std::erase(wanted, run.setting);
    wanted.insert(wanted.begin(), run.setting);
    const OwnCode& code = ownPrograms().code();
    const Rules rules(file->instance);
    std::vector<SolveOptions> settings;
    for (const ExperimentSetting& setting : wanted) {
        if (settings.size() < mostCompared && !missingCode(setting, code) &&
            whyInapplicable(setting, rules).empty()) {
            settings.push_back(optionsFor(session_.experiment().conditions, setting, code));
        }
    }
    session_.stopThen([this, file, settings] { emit compareWanted(*file, settings); });
}

} // namespace poppush
