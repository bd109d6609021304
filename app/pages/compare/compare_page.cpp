#include "app/pages/compare/compare_page.h"

#include "app/pages/compare/comparison_table.h"
#include "app/pages/compare/empty_comparison.h"
#include "app/pages/compare/marks_panel.h"
#include "app/pages/compare/plans_view.h"
#include "app/pages/compare/settings_panel.h"
#include "app/render/plans/timeline.h"
#include "app/session/document.h"
#include "app/session/knowledge.h"
#include "app/widgets/card.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/player.h"
#include "app/widgets/programs_dialog.h"
#include "app/widgets/screen_reader.h"

#include <QAction>
#include <QFileDialog>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTimer>

namespace poppush {

namespace {

QLabel* makeBasisLine(const Comparison& comparison) {
    QLabel* line = new ElidedLabel(TextRole::Note);
    line->setObjectName("verdictBasis");
    const auto follow = [line, &comparison] {
        line->setText(comparison.basis());
        setPlainToolTip(line, line->text());
    };
    QObject::connect(&comparison, &Comparison::progressed, line, follow);
    follow();
    return line;
}

QWidget* makeProgramReports(const Comparison& comparison) {
    auto* report = new ProgramReport;
    report->setObjectName("compareReport");
    QObject::connect(&comparison, &Comparison::entriesChanged, report,
                     [report, &comparison] { report->showBriefly(comparison.programReports()); });
    report->hide();
    return report;
}

QWidget* makeShowAllButton(Comparison& comparison) {
    auto* button = new QPushButton;
    button->setObjectName("showAllPlans");
    claimSpaceKey(button);
    const auto follow = [button, &comparison] {
        const int count = comparison.hiddenCount();
        button->setText(count == 1 ? ComparePage::tr("Show the earlier plan too")
                                   : ComparePage::tr("Show the %1 earlier plans too").arg(count));
        button->setVisible(count > 0);
    };
    QObject::connect(&comparison, &Comparison::entriesChanged, button, follow);
    QObject::connect(button, &QPushButton::clicked, &comparison, [&comparison] { comparison.showOnly({}); });
    button->hide();
    return button;
}

} // namespace

ComparePage::ComparePage(Document& document, QWidget* parent)
    : Page(parent), document_(document), comparison_(document), reviewer_(document.knowledge(), plans_),
      intake_(document, comparison_, this), marking_(document.knowledge()), openedMark_(marking_, plans_),
      compareAction_(new QAction(tr("&Compare and Play"), this)),
      stopAction_(new QAction(tr("S&top All"), this)),
      fileAction_(new QAction(tr("Add a Plan from a &File…"), this)),
      folderAction_(new QAction(tr("&Mark a Folder of Plans…"), this)),
      marksToggle_(new QAction(tr("&Marks"), this)) {
    compareAction_->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    stopAction_->setShortcut(Qt::Key_Escape);
    stopAction_->setEnabled(false);
    connect(compareAction_, &QAction::triggered, this, &ComparePage::compareTicked);
    connect(stopAction_, &QAction::triggered, &comparison_, &Comparison::stopAll);
    connect(fileAction_, &QAction::triggered, this, &ComparePage::askForFiles);
    connect(stopAction_, &QAction::triggered, &marking_, &MarkingSession::stop);
    connect(folderAction_, &QAction::triggered, this, &ComparePage::askForFolder);
    folderAction_->setObjectName("markFolder");
    marksToggle_->setShortcut(Qt::CTRL | Qt::Key_M);
    marksToggle_->setCheckable(true);
    marksToggle_->setVisible(false); // Until there are any.
}

ComparePage::~ComparePage() {
    delete views_; // Before the comparison and the plans that they show.
}

void ComparePage::setVisible(bool isVisible) {
    if (isVisible) {
        makeParts();
    }
    Page::setVisible(isVisible);
    scheduleReview();
}

void ComparePage::makeParts() {
    if (views_ != nullptr) {
        return;
    }
    comparison_.load();
    settings_ = new SettingsPanel(document_.instance());
    views_ = new QStackedWidget;
    empty_ = new EmptyComparison;
    marks_ = new MarksPanel(marking_);
    plansView_ = new PlansView(plans_);
    connect(settings_, &SettingsPanel::fileWanted, fileAction_, &QAction::trigger);
    connect(settings_, &SettingsPanel::programsWanted, this,
            [this] { settings_->askForPrograms(document_); });
    connect(settings_, &SettingsPanel::buttonClicked, this,
            [this] { (comparison_.isRunning() ? stopAction_ : compareAction_)->trigger(); });
    layOut();
    connectComparison();
    connectMarking();
    showEntries();
    followLoading();
}

void ComparePage::layOut() {
    constexpr int gap = 12;

    auto* tableCard = new Card;
    tableCard->layout()->setContentsMargins(12, 6, 12, 8);
    tableCard->layout()->setSpacing(2);
    tableCard->layout()->addWidget(new ComparisonTable(comparison_));
    tableCard->layout()->addWidget(makeProgramReports(comparison_));
    auto* footer = new QHBoxLayout;
    static_cast<QVBoxLayout*>(tableCard->layout())->addLayout(footer);
    footer->addWidget(makeBasisLine(comparison_), 1);
    footer->addWidget(makeShowAllButton(comparison_));
    tableCard_ = tableCard;
    auto* marksAndPlans = new QSplitter(Qt::Vertical);
    marksAndPlans->setHandleWidth(gap);
    marksAndPlans->setChildrenCollapsible(false);
    marksAndPlans->addWidget(marks_);
    marksAndPlans->addWidget(plansView_);
    marksAndPlans->setSizes({3600, 6400});
    auto* results = new QWidget;
    results->setFocusProxy(plansView_);
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->setSpacing(gap);
    column->addWidget(tableCard);
    column->addWidget(marksAndPlans, 1);
    views_->addWidget(empty_);
    views_->addWidget(results);

    settings_->setFixedWidth(236);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 14, 14, 14);
    row->setSpacing(gap);
    row->addWidget(views_, 1);
    row->addWidget(settings_);
    settings_->lower(); // Both under the window's notices.
    views_->lower();
    settingsToggle_ = addToggle(tr("Solver &List"), Qt::Key_F9);
    tableToggle_ = addToggle(tr("Ta&ble"), Qt::SHIFT | Qt::Key_F9);
    showParts();
}

QAction* ComparePage::addToggle(const QString& text, const QKeySequence& keys) {
    auto* toggle = new QAction(text, this);
    toggle->setShortcut(keys);
    toggle->setCheckable(true);
    toggle->setChecked(true);
    connect(toggle, &QAction::toggled, this, &ComparePage::showParts);
    return toggle;
}

void ComparePage::showParts() {
    settingsToggle_->setEnabled(!showsMarks());
    settings_->setVisible(settingsToggle_->isChecked() && !showsMarks());
    tableCard_->setVisible(tableToggle_->isChecked() && !showsMarks());
    marks_->setVisible(tableToggle_->isChecked() && showsMarks());
}

void ComparePage::connectMarking() {
    const auto openRow = [this] {
        if (showsMarks()) {
            openedMark_.show(marks_->currentRow());
        }
    };
    connect(marks_, &MarksPanel::currentRowChanged, this, openRow);
    connect(&marking_, &MarkingSession::changed, this, openRow);
    connect(&marking_, &MarkingSession::runningChanged, this, &ComparePage::followWork);
    connect(&openedMark_, &OpenedMark::opened, this, &ComparePage::scheduleReview);
    connect(&openedMark_, &OpenedMark::failed, this, [this](const QString& reason) {
        emit document_.notice(tr("The plan cannot be shown: %1.").arg(reason));
    });
    connect(marks_, &MarksPanel::closeWanted, marksToggle_, &QAction::toggle);
    connect(marksToggle_, &QAction::toggled, this, &ComparePage::followMarksToggle);
}

void ComparePage::followMarksToggle() {
    plans_.player().pause();
    if (showsMarks()) {
        tableToggle_->setChecked(true);
        openedMark_.show(marks_->currentRow());
    } else {
        marking_.stop();
        openedMark_.close();
    }
    showParts();
    showEntries();
    finishTyping();
}

void ComparePage::followWork() {
    const bool isBusy = comparison_.isRunning() || marking_.isRunning();
    stopAction_->setEnabled(isBusy || comparison_.isReading());
    scheduleReview();
    if (std::exchange(isBusy_, isBusy) != isBusy) {
        emit busyChanged(isBusy);
    }
}

void ComparePage::stopWork() {
    marking_.abandon();
    comparison_.unload();
}

void ComparePage::connectComparison() {
    connect(&comparison_, &Comparison::entriesChanged, this, &ComparePage::showEntries);
    connect(&comparison_, &Comparison::loaded, this, &ComparePage::followLoading);
    connect(&comparison_, &Comparison::outdated, this, [this] {
        if (isVisible()) {
            comparison_.load();
        }
    });
    connect(&comparison_, &Comparison::runningChanged, this, [this](bool isRunning) {
        compareAction_->setEnabled(!isRunning);
        settings_->setRunning(isRunning);
        followWork();
    });
    connect(&reviewer_, &ReviewRunner::failed, this, [this](const QString& reason) {
        emit document_.notice(tr("The plans cannot be reviewed: %1.").arg(reason));
    });
    // Comparing long plans would take time from a run.
    connect(&plans_, &PlanSet::comparingProgressed, this, [this] { comparison_.setHeld(true); });
    connect(&plans_, &PlanSet::comparingEnded, this, [this] { comparison_.setHeld(false); });
    connect(&plans_, &PlanSet::comparingFailed, this, [this](const QString& reason) {
        emit document_.notice(tr("The plans cannot be compared: %1.").arg(reason));
    });
    // Wait 1 s: screen readers drop announcements while new widgets appear.
    connect(&comparison_, &Comparison::completed, this,
            [this] { QTimer::singleShot(std::chrono::seconds(1), this, &ComparePage::speakResults); });
    // Only now, since the animation would take time from a run.
    connect(&comparison_, &Comparison::completed, this, [this] {
        if (isVisible() && !showsMarks() && plans_.player().length() > 0) {
            plans_.player().play();
        }
    });
}

void ComparePage::speakResults() {
    if (comparison_.isRunning()) {
        return;
    }
    QStringList sentences;
    for (const ComparedRun& entry : comparison_.entries()) {
        const Verdict verdict = comparison_.verdictOf(entry);
        sentences << entry.kept.label << verdict.headline << verdict.badge;
    }
    speak(this, sentences);
}

QList<QAction*> ComparePage::solveActions() const {
    return {compareAction_, stopAction_, fileAction_, folderAction_};
}

QList<QAction*> ComparePage::playActions() const {
    return plansView_ != nullptr ? plansView_->playActions() : QList<QAction*>();
}

QList<QAction*> ComparePage::viewActions() const {
    return plansView_ != nullptr
               ? plansView_->viewActions() << settingsToggle_ << tableToggle_ << marksToggle_
               : QList<QAction*>();
}

std::optional<Figure> ComparePage::slide() const {
    return plansView_ != nullptr ? plansView_->slide() : std::nullopt;
}

std::optional<ShownPlans> ComparePage::shownPlans() const {
    if (plans_.reference() < 0) {
        return std::nullopt;
    }
    return ShownPlans{plans_.lanes()[plans_.reference()], plansView_->look(), plans_.snapshot()};
}

std::vector<Figure> ComparePage::figures() const {
    return plansView_ != nullptr ? plansView_->figures() : std::vector<Figure>();
}

void ComparePage::finishTyping() {
    if (views_ != nullptr) {
        (showsMarks() && !marks_->isHidden() ? marks_ : views_->currentWidget())->setFocus();
    }
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    comparison_.load();
}

void ComparePage::hideEvent(QHideEvent* /*event*/) {
    plans_.player().pause();
}

void ComparePage::compare(const std::vector<SolveOptions>& settings) {
    makeParts();
    marksToggle_->setChecked(false);
    comparison_.run(settings);
    finishTyping();
}

void ComparePage::compareTicked() {
    finishTyping();
    if (const std::vector<SolveOptions> ticked = settings_->ticked(); ticked.empty()) {
        emit document_.notice(tr("Tick at least one solver to run."));
    } else {
        compare(ticked);
    }
}

void ComparePage::askForFiles() {
    takePaths(QFileDialog::getOpenFileNames(this, tr("Add Plans"), QFileInfo(document_.path()).path()));
    finishTyping();
}

void ComparePage::playAlone(const std::vector<KeptPlan>& plans) {
    makeParts();
    comparison_.addPlans(plans);
    marksToggle_->setChecked(false);
    QStringList labels;
    std::ranges::transform(plans, std::back_inserter(labels), &KeptPlan::label);
    comparison_.showOnly(labels);
    plans_.player().seek(0);
    plans_.player().play();
}

void ComparePage::askForFolder() {
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Mark a Folder of Plans"),
                                                             QFileInfo(document_.path()).path());
    if (!folder.isEmpty()) {
        takePaths({folder});
    }
}

void ComparePage::addSources(const std::vector<PlanSource>& sources) {
    makeParts();
    marksToggle_->setChecked(false);
    intake_.add(sources);
}

void ComparePage::takePaths(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    makeParts();
    const bool hasFolder =
        std::ranges::any_of(paths, [](const QString& path) { return QFileInfo(path).isDir(); });
    const auto room =
        maxComparedFiles - std::ranges::count_if(comparison_.entries(), &ComparedRun::isFromFile);
    if (showsMarks() && !hasFolder) {
        marking_.add(paths);
    } else if (hasFolder || paths.size() > std::max<qsizetype>(room, 1)) {
        marking_.mark(paths);
        marksToggle_->setVisible(true);
        marksToggle_->setChecked(true);
    } else {
        std::vector<PlanSource> sources;
        std::ranges::transform(paths, std::back_inserter(sources),
                               [](const QString& path) { return PlanSource{path}; });
        addSources(sources);
    }
}

void ComparePage::showEntries() {
    std::vector<Lane> lanes;
    const std::vector<int> marks = comparison_.marks();
    for (std::size_t index = 0; index < marks.size(); ++index) {
        const ComparedRun& entry = comparison_.entries()[index];
        const bool isDone = entry.state == ComparedRun::State::Done;
        const bool reachesGoal = isDone && entry.moves;
        // A lane keeps its note while long plans are compared, so the note must stay true until then.
        const QString note = entry.isInPreparation() ? tr("Preparing…") : comparison_.verdictOf(entry).badge;
        if (comparison_.isShown(entry)) {
            lanes.push_back({entry.kept.label.simplified(), entry.timeline, reachesGoal ? QString() : note,
                             reachesGoal, isDone ? costOf(entry.kept) : RunCost(), marks[index]});
        }
    }
    views_->setCurrentIndex(lanes.empty() && !showsMarks() ? 0 : 1);
    if (!showsMarks()) {
        plans_.setLanes(std::move(lanes));
    }
    followWork();
}

/// Only while no solver runs, here or on a page that has come to the front: it would take time from them.
void ComparePage::scheduleReview() {
    const std::vector<ComparedRun>& entries = comparison_.entries();
    const bool mayReview = !isHidden() && !comparison_.isRunning() && !marking_.isRunning() &&
                           std::ranges::none_of(entries, &ComparedRun::isInPreparation);
    std::vector<std::shared_ptr<const Timeline>> timelines;
    for (const ComparedRun& entry : entries) {
        if (mayReview && !showsMarks() && comparison_.isShown(entry)) {
            timelines.push_back(entry.timeline);
        }
    }
    if (mayReview && showsMarks()) {
        std::ranges::transform(openedMark_.lanes(), std::back_inserter(timelines), &Lane::timeline);
    }
    reviewer_.review(std::move(timelines));
}

void ComparePage::followLoading() {
    empty_->setInstance(document_.knowledge());
    settings_->setInstance(document_.instance());
    std::vector<SolveOptions> settings;
    for (const ComparedRun& entry : comparison_.entries()) {
        if (!entry.isFromFile()) {
            settings.push_back(*entry.kept.options);
        }
    }
    settings_->setTicked(settings);
}

} // namespace poppush
