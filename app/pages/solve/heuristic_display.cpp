#include "app/pages/solve/heuristic_display.h"

#include "app/pages/solve/heuristic_chart_view.h"
#include "app/pages/solve/heuristic_panel.h"
#include "app/pages/solve/stage.h"
#include "app/render/heuristics/heuristic_slide.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/preferences.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"
#include "core/heuristics/heuristic.h"

#include <QAction>
#include <QMouseEvent>

#include <algorithm>
#include <utility>

#include <poppush/solve.h>

namespace poppush {
namespace {

constexpr auto chosenKey = "solve/shownHeuristic";

std::optional<int> indexOf(std::string_view heuristic) {
    const auto place = std::ranges::find(heuristics(), heuristic, &HeuristicInfo::id);
    return place != heuristics().end() ? std::optional<int>(place - heuristics().begin()) : std::nullopt;
}

} // namespace

HeuristicDisplay::HeuristicDisplay(Stage& stage, Player& player)
    : stage_(stage), canvas_(stage.canvas()), player_(player),
      show_(makeAction(tr("Show &Heuristic"), Qt::Key_H)) {
    show_->setObjectName("showHeuristic");
    show_->setCheckable(true);
    show_->setIconText(tr("Show heuristic"));
    show_->setToolTip(tr("Show each object’s share of a heuristic, and why (H)"));
    stage.addHeaderAction(show_);
    remember(show_, "solve/showsHeuristic"); // It takes effect with the first timeline.
    connect(show_, &QAction::toggled, this, &HeuristicDisplay::followTimeline);
    connect(makeAction(tr("Next Heuristic"), Qt::SHIFT | Qt::Key_H), &QAction::triggered, this, [this] {
        if (isOn()) {
            int next = shown();
            do {
                next = (next + 1) % static_cast<int>(heuristics().size());
            } while (!applies(next));
            setChosen(next == shown() ? chosen_ : next);
        }
        show_->setChecked(true);
    });
    connect(makeAction(tr("Explain Next Object"), Qt::Key_W), &QAction::triggered, this,
            [this] { stepPointer(1); });
    connect(makeAction(tr("Explain Previous Object"), Qt::SHIFT | Qt::Key_W), &QAction::triggered, this,
            [this] { stepPointer(-1); });
    showAll_ = makeAction(tr("Chart &All Heuristics"), Qt::Key_A);
    showAll_->setCheckable(true);
    remember(showAll_, "solve/chartsAllHeuristics");
    connect(showAll_, &QAction::toggled, this, &HeuristicDisplay::refreshPanel);
    connect(showAll_, &QAction::triggered, this, [this] { show_->setChecked(true); });
    connect(&player, &Player::positionChanged, this, &HeuristicDisplay::refreshPanel);
    // At first, the one that guides the default solver.
    const std::string kept = isRemembering() ? userSettings().value(chosenKey).toString().toStdString() : "";
    chosen_ = indexOf(kept).value_or(*indexOf("deadlock"));
}

QAction* HeuristicDisplay::makeAction(const QString& text, const QKeySequence& keys) {
    auto* action = new QAction(text, &stage_);
    action->setShortcut(keys);
    actions_ << action;
    return action;
}

bool HeuristicDisplay::isOn() const {
    return overlay_ != nullptr;
}

bool HeuristicDisplay::applies(int heuristic) const {
    return stage_.timeline()->rules().offers(findHeuristic(heuristics()[heuristic].id).needs);
}

int HeuristicDisplay::shown() const {
    return applies(chosen_) ? chosen_ : *indexOf(SolveOptions().heuristic);
}

void HeuristicDisplay::makePanel() {
    panel_ = new HeuristicPanel(showAll_);
    stage_.setSidePanel(panel_);
    canvas_.installEventFilter(this);
    connect(panel_, &HeuristicPanel::chosen, this, &HeuristicDisplay::setChosen);
    connect(&panel_->chart(), &HeuristicChartView::stepChosen, &player_, &Player::seek);
}

void HeuristicDisplay::followTimeline() {
    overlay_.reset();
    hovered_.reset();
    stage_.setOverlay(nullptr);
    values_.reset();
    task_.abandon();
    if (show_->isChecked()) {
        workOutValues();
    }
    if (show_->isChecked() && panel_ == nullptr) {
        makePanel();
    }
    if (panel_ != nullptr) {
        panel_->setVisible(show_->isChecked());
    }
    setChosen(chosen_);
}

void HeuristicDisplay::workOutValues() {
    task_.start(
        [timeline = stage_.timeline()](Task::Control& control) {
            constexpr int mostSamples = 200;
            return sampleHeuristics(timeline->instance(), timeline->plan(), mostSamples, control.stopToken());
        },
        [this](std::optional<HeuristicSamples> values) {
            values_ = std::make_shared<HeuristicSamples>(std::move(*values));
            refreshPanel();
        },
        [this](const QString& reason) { panel_->setReason(tr("The chart failed: %1.").arg(reason)); });
}

void HeuristicDisplay::choose(std::string_view heuristic) {
    if (const std::optional<int> index = indexOf(heuristic)) {
        setChosen(*index);
    }
}

void HeuristicDisplay::setChosen(int heuristic) {
    if (std::exchange(chosen_, heuristic) != heuristic && isRemembering()) {
        userSettings().setValue(chosenKey, toQString(heuristics()[chosen_].id));
    }
    if (show_->isChecked()) {
        const std::optional<ObjectId> pointed = isOn() ? overlay_->pointed() : std::nullopt;
        overlay_ = std::make_shared<HeuristicOverlay>(stage_.timeline(), heuristics()[shown()].id);
        panel_->setChosen(shown(), stage_.timeline()->rules());
        pointAt(pointed, isPointedByKey_);
    }
}

void HeuristicDisplay::stepPointer(int direction) {
    show_->setChecked(true);
    std::vector<std::optional<ObjectId>> order{std::nullopt};
    for (const Stack& stack : stage_.scene().arrangement) {
        order.insert(order.end(), stack.rbegin(), stack.rend());
    }
    const auto present = std::ranges::find(order, overlay_->pointed()) - order.begin();
    const std::optional<ObjectId> next = order[(present + direction + std::ssize(order)) % std::ssize(order)];
    pointAt(next, true);
    speak(&stage_, {reason()});
    if (next) {
        const PlanFrame frame = canvas_.frame();
        stage_.viewport().ensureVisible(frame.picture().place(
            positionsAmong(frame.scene().arrangement, stage_.timeline()->instance().objectCount())[*next]));
    }
}

void HeuristicDisplay::pointAt(std::optional<ObjectId> object, bool isByKey) {
    isPointedByKey_ = isByKey;
    overlay_ = overlay_->pointingAt(object);
    stage_.setOverlay(overlay_);
    refreshPanel();
}

QString HeuristicDisplay::reason() const {
    const std::optional<ObjectId> object = overlay_->pointed();
    return object && isPointedByKey_ ? overlay_->describe(stage_.scene(), *object) : QString();
}

std::optional<HeuristicChart> HeuristicDisplay::chart() const {
    if (!values_) {
        return std::nullopt;
    }
    return HeuristicChart(values_, shown(), static_cast<int>(canvas_.position()), showAll_->isChecked());
}

void HeuristicDisplay::refreshPanel() {
    if (isOn()) {
        panel_->setReason(reason());
        panel_->chart().setChart(chart());
    }
}

Figure HeuristicDisplay::slide() const {
    return isOn() ? heuristicSlide(stage_.slide(), reason(), chart()) : stage_.slide();
}

std::optional<Figure> HeuristicDisplay::figure() const {
    const std::optional<HeuristicChart> onShow = chart();
    return onShow && stage_.timeline()->length() > 0 ? std::optional(onShow->figure()) : std::nullopt;
}

bool HeuristicDisplay::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (watched == &canvas_ && (type == QEvent::MouseMove || type == QEvent::Leave) && isOn()) {
        std::optional<ObjectId> object;
        if (type == QEvent::MouseMove) {
            const PlanFrame frame = canvas_.frame();
            object = frame.picture().objectAt(static_cast<QMouseEvent*>(event)->position());
        }
        if (std::exchange(hovered_, object) != object) {
            pointAt(object, false);
        }
    }
    return false;
}

} // namespace poppush
