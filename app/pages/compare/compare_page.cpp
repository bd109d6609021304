#include "app/pages/compare/compare_page.h"

#include "app/pages/compare/comparison_table.h"
#include "app/pages/compare/plans_view.h"
#include "app/pages/compare/settings_panel.h"
#include "app/render/plans/timeline.h"
#include "app/render/theme.h"
#include "app/session/document.h"
#include "app/session/knowledge.h"
#include "app/widgets/card.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/player.h"
#include "app/widgets/programs_dialog.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"

#include <QAction>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>

namespace poppush {

/// Stands in for the plans while there are none: the start, and what to do next.
class EmptyComparison : public Card {
    Q_DECLARE_TR_FUNCTIONS(EmptyComparison)

public:
    explicit EmptyComparison(QWidget* parent = nullptr);

    void setInstance(const Knowledge& known);

private:
    QLabel* detail_;
    StageCanvas* canvas_;
};

EmptyComparison::EmptyComparison(QWidget* parent)
    : Card(parent), detail_(makeLabel(TextRole::Note)), canvas_(new StageCanvas(*new Player(this))) {
    auto* title = new ElidedLabel(TextRole::Title, tr("Tick some solvers and press Compare"));
    title->setFont(themeFont(17, QFont::DemiBold));
    detail_->setObjectName("compareHint");
    detail_->setFont(themeFont(14));
    detail_->setWordWrap(true);
    column()->addWidget(title);
    column()->addWidget(detail_);
    column()->addWidget(canvas_, 1);
    canvas_->setAccessibleName(tr("The start"));
    setFocusProxy(canvas_);
}

void EmptyComparison::setInstance(const Knowledge& known) {
    const Instance& instance = known.instance();
    canvas_->setTimeline(std::make_shared<Timeline>(instance));
    if (known.startsAtGoal()) {
        detail_->setText(tr("The start is already the goal. Make them differ on the Solve page."));
    } else if (const Feasibility& feasibility = known.feasibility(); !feasibility.feasible) {
        detail_->setText(tr("Impossible: %1.").arg(QString::fromStdString(feasibility.reason)));
    } else {
        detail_->setText(tr("Their plans will play side by side from this start. "
                            "A plan from a file can join them."));
    }
}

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
      compareAction_(new QAction(tr("&Compare and Play"), this)),
      stopAction_(new QAction(tr("S&top All"), this)),
      fileAction_(new QAction(tr("Add a Plan from a &File…"), this)) {
    compareAction_->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    stopAction_->setShortcut(Qt::Key_Escape);
    stopAction_->setEnabled(false);
    connect(compareAction_, &QAction::triggered, this, &ComparePage::compareTicked);
    connect(stopAction_, &QAction::triggered, &comparison_, &Comparison::stopAll);
    connect(fileAction_, &QAction::triggered, this, &ComparePage::askForFiles);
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
    plansView_ = new PlansView(plans_);
    connect(settings_, &SettingsPanel::fileWanted, fileAction_, &QAction::trigger);
    connect(settings_, &SettingsPanel::programsWanted, this,
            [this] { settings_->askForPrograms(document_); });
    connect(settings_, &SettingsPanel::buttonClicked, this,
            [this] { (comparison_.isRunning() ? stopAction_ : compareAction_)->trigger(); });
    layOut();
    connectComparison();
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
    auto* results = new QWidget;
    results->setFocusProxy(plansView_);
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->setSpacing(gap);
    column->addWidget(tableCard);
    column->addWidget(plansView_, 1);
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
    addToggle(settings_, tr("Solver &List"), Qt::Key_F9);
    addToggle(tableCard, tr("Ta&ble"), Qt::SHIFT | Qt::Key_F9);
}

void ComparePage::addToggle(QWidget* part, const QString& text, const QKeySequence& keys) {
    auto* toggle = new QAction(text, this);
    toggle->setShortcut(keys);
    toggle->setCheckable(true);
    toggle->setChecked(true);
    connect(toggle, &QAction::toggled, part, &QWidget::setVisible);
    viewActions_ << toggle;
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
        stopAction_->setEnabled(isRunning || comparison_.isReading());
        settings_->setRunning(isRunning);
        scheduleReview();
        emit busyChanged(isRunning);
    });
    connect(&comparison_, &Comparison::fileRefused, this,
            [this](const QString& name, const QString& reason) { refusedFiles_[reason] << name; });
    connect(&comparison_, &Comparison::entriesChanged, this, &ComparePage::showRefusals,
            Qt::QueuedConnection);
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
        if (isVisible() && plans_.player().length() > 0) {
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
    return {compareAction_, stopAction_, fileAction_};
}

QList<QAction*> ComparePage::playActions() const {
    return plansView_ != nullptr ? plansView_->playActions() : QList<QAction*>();
}

QList<QAction*> ComparePage::viewActions() const {
    return plansView_ != nullptr ? plansView_->viewActions() + viewActions_ : QList<QAction*>();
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
        views_->currentWidget()->setFocus();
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
    addFiles(QFileDialog::getOpenFileNames(this, tr("Add Plans"), QFileInfo(document_.path()).path()));
    finishTyping();
}

void ComparePage::playAlone(const std::vector<KeptPlan>& plans) {
    makeParts();
    comparison_.addPlans(plans);
    QStringList labels;
    std::ranges::transform(plans, std::back_inserter(labels), &KeptPlan::label);
    comparison_.showOnly(labels);
    plans_.player().seek(0);
    plans_.player().play();
}

void ComparePage::addFiles(const QStringList& paths) {
    makeParts();
    for (const QString& path : paths) {
        comparison_.addFile(path);
    }
    showRefusals();
}

void ComparePage::showRefusals() {
    if (refusedFiles_.isEmpty() || comparison_.isReading()) {
        return;
    }
    constexpr int mostNamed = 6;
    QStringList paragraphs;
    qsizetype count = 0;
    const QMap<QString, QStringList> refused = std::exchange(refusedFiles_, {});
    for (auto entry = refused.begin(); entry != refused.end(); ++entry) {
        const QString names = entry->mid(0, mostNamed).join(", ");
        paragraphs << tr("%1:\n%2").arg(
            entry->size() > mostNamed
                ? tr("%1 and %2 more").arg(names, QString::number(entry->size() - mostNamed))
                : names,
            entry.key());
        count += entry->size();
    }
    QMessageBox box(this);
    box.setWindowTitle(tr("Add Plans"));
    box.setIcon(QMessageBox::Warning);
    box.setTextFormat(Qt::PlainText);
    box.setText(
        count == 1
            ? tr("Could not add %1.\n\n%2").arg(refused.first().first(), refused.firstKey())
            : tr("Could not add %1 files.\n\n%2").arg(count).arg(paragraphs.mid(0, mostNamed).join("\n\n")));
    if (paragraphs.size() > mostNamed) {
        box.setDetailedText(paragraphs.join("\n\n"));
    }
    box.exec();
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
    stopAction_->setEnabled(comparison_.isRunning() || comparison_.isReading());
    views_->setCurrentIndex(lanes.empty() ? 0 : 1);
    plans_.setLanes(std::move(lanes));
    scheduleReview();
}

/// Only while no solver runs, here or on a page that has come to the front: it would take time from them.
void ComparePage::scheduleReview() {
    const std::vector<ComparedRun>& entries = comparison_.entries();
    const bool mayReview = !isHidden() && !comparison_.isRunning() &&
                           std::ranges::none_of(entries, &ComparedRun::isInPreparation);
    std::vector<std::shared_ptr<const Timeline>> timelines;
    for (const ComparedRun& entry : entries) {
        if (mayReview && comparison_.isShown(entry)) {
            timelines.push_back(entry.timeline);
        }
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
