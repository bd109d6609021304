#include "app/pages/compare/plan_board.h"

#include "app/pages/compare/difference_ribbon.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/widgets/card.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"

#include <QApplication>

#include <cmath>

namespace poppush {
namespace {

/// In a low board the gripper's rail would take more room than the stacks, so it lies out of view. A zoomed
/// canvas has controls along its edges, and a focused one its ring, so they are shown whole.
class CanvasFrame : public QWidget {
public:
    explicit CanvasFrame(StageCanvas* canvas) : canvas_(canvas) {
        canvas->setParent(this);
        connect(&canvas->viewport(), &BoardViewport::changed, this, &CanvasFrame::place,
                Qt::QueuedConnection);
        connect(qApp, &QApplication::focusChanged, this, &CanvasFrame::place, Qt::QueuedConnection);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { place(); }

private:
    void place() {
        const bool isLow = height() < std::min(160, width() * 3 / 2);
        const QMargins hidden(6, isLow ? 32 : 0, 6, isLow ? 8 : 0);
        const bool hasRing = canvas_->hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
        canvas_->setGeometry(canvas_->viewport().isFitted() && !hasRing ? rect() + hidden : rect());
    }

    StageCanvas* canvas_;
};

} // namespace

PlanBoard::PlanBoard(PlanSet& plans, int lane, QWidget* parent)
    : QWidget(parent), plans_(plans), lane_(lane), label_(new ElidedLabel(TextRole::Value)),
      length_(makeLabel(TextRole::Title)), standing_(new ElidedLabel(TextRole::Note)),
      note_(makeLabel(TextRole::Note)), canvas_(new StageCanvas(follower_)), frame_(new CanvasFrame(canvas_)),
      ribbon_(new DifferenceRibbon(plans, lane)), caption_(new ElidedLabel(TextRole::Note)) {
    setObjectName("board" + laneLetter(lane));
    label_->setObjectName("laneLabel");
    length_->setObjectName("laneLength");
    standing_->setObjectName("laneStanding");
    note_->setObjectName("laneNote");
    caption_->setObjectName("laneCaption");
    note_->setWordWrap(true);
    length_->setMinimumWidth(1);
    canvas_->setMinimumHeight(1);
    canvas_->setAccessibleName(tr("Board of plan %1").arg(laneLetter(lane)));
    auto* badge = new QLabel;
    badge->setPixmap(planBadge(lane, devicePixelRatioF()));
    badge->setFixedSize(planBadgeSize, planBadgeSize);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(1);
    for (const auto& [first, second] : {std::pair(badge, label_), std::pair(length_, standing_)}) {
        auto* row = new QHBoxLayout;
        row->setSpacing(6);
        row->addWidget(first);
        row->addWidget(second, 1);
        column->addLayout(row);
    }
    column->addWidget(note_);
    column->addWidget(frame_, 1);
    column->addWidget(ribbon_);
    column->addWidget(caption_);

    connect(&plans.player(), &Player::positionChanged, this, &PlanBoard::followPlayer);
    connect(&plans.player(), &Player::stateChanged, this, &PlanBoard::followPlayer);
}

void PlanBoard::followLane() {
    const Lane& lane = plans_.lanes()[lane_];
    const bool hasPlan = lane.timeline != nullptr;
    if (std::exchange(timeline_, lane.timeline) != lane.timeline) {
        follower_.setLength(plans_.length(lane_));
        canvas_->setTimeline(hasPlan ? timeline_ : std::make_shared<Timeline>());
    }
    label_->setText(lane.label);
    setPlainToolTip(label_, lane.label);
    setAccessibleName(tr("Plan %1: %2").arg(laneLetter(lane_), lane.label));
    note_->setText(lane.note);
    setPlainToolTip(note_, lane.note);
    note_->setAlignment(hasPlan ? Qt::AlignLeft : Qt::AlignCenter);
    static_cast<QVBoxLayout*>(layout())->setStretchFactor(note_, hasPlan ? 0 : 1);
    setPlainToolTip(caption_, lane.note);
    for (QWidget* part : std::initializer_list<QWidget*>{length_, frame_, ribbon_}) {
        part->setVisible(hasPlan);
    }
    if (hasPlan) {
        const bool isBest = lane.reachesGoal && plans_.length(lane_) == plans_.length(plans_.best());
        setTextColour(length_, isBest ? &Theme::good : lane.reachesGoal ? &Theme::text : &Theme::bad);
        standing_->setText(PlanWords::standing(*plans_.snapshot(), lane_));
        length_->setToolTip(standing_->text());
    }
    fitText();
}

void PlanBoard::resizeEvent(QResizeEvent* /*event*/) {
    fitText();
}

/// A small board gives up words before it gives up its picture.
void PlanBoard::fitText() {
    const auto widthOf = [](const QLabel* label) {
        return label->fontMetrics().horizontalAdvance(label->text());
    };
    if (timeline_) {
        length_->setFont(themeFont(width() < 150 ? 13 : 15, QFont::DemiBold));
        length_->setText(PlanWords::length(*plans_.snapshot(), lane_, false));
        length_->setText(PlanWords::length(*plans_.snapshot(), lane_, widthOf(length_) > width()));
    }
    standing_->setVisible(timeline_ && widthOf(length_) + widthOf(standing_) + 10 <= width());
    const bool isRoomy = height() >= 200 && width() >= 130;
    const bool hasNote = !note_->text().isEmpty();
    note_->setVisible(!timeline_ || (hasNote && isRoomy));
    caption_->setVisible(timeline_ && (hasNote || isRoomy));
    followPlayer();
}

QWidget* PlanBoard::canvas() const {
    return canvas_;
}

Scene PlanBoard::scene() const {
    return canvas_->scene();
}

void PlanBoard::followPlayer() {
    if (!timeline_) {
        return;
    }
    // Past this speed a move lasts a frame or two, and the moving object would only flicker.
    constexpr double fastestAnimated = 16;
    const Player& player = plans_.player();
    const bool isSlowed = plans_.alignment() == Alignment::Share && player.length() > 0;
    const double pace = isSlowed ? static_cast<double>(timeline_->length()) / player.length() : 1;
    const bool skips = player.isPlaying() && Player::speeds[player.speedIndex()] * pace > fastestAnimated;
    const double position = skips ? std::floor(plans_.position(lane_)) : plans_.position(lane_);
    if (position != follower_.position()) {
        follower_.seek(position);
    }
    const bool standsInForNote = note_->isHidden() && !note_->text().isEmpty();
    const QString caption =
        standsInForNote ? note_->text() : PlanWords::position(plans_.lanes()[lane_], plans_.position(lane_));
    if (caption != caption_->text()) {
        caption_->setText(caption);
        speak(this, player.isPlaying() ? QStringList()
                                       : QStringList{tr("Plan %1").arg(laneLetter(lane_)), caption});
    }
    ribbon_->update();
}

} // namespace poppush
