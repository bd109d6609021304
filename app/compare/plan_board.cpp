#include "app/compare/plan_board.h"

#include "app/compare/difference_ribbon.h"
#include "app/compare/plan_badge.h"
#include "app/compare/plan_words.h"
#include "app/drawing/card.h"
#include "app/playback/stage_canvas.h"

#include <cmath>

namespace poppush {

PlanBoard::PlanBoard(PlanSet& plans, int lane, QWidget* parent)
    : QWidget(parent), plans_(plans), lane_(lane), label_(new ElidedLabel(TextRole::Value)),
      length_(makeLabel(TextRole::Title)), standing_(new ElidedLabel(TextRole::Note)),
      note_(makeLabel(TextRole::Note)), canvas_(new StageCanvas(follower_)),
      ribbon_(new DifferenceRibbon(plans, lane)), caption_(new ElidedLabel(TextRole::Note)) {
    setObjectName("board" + laneLetter(lane));
    label_->setObjectName("laneLabel");
    length_->setObjectName("laneLength");
    standing_->setObjectName("laneStanding");
    note_->setObjectName("laneNote");
    caption_->setObjectName("laneCaption");
    note_->setWordWrap(true);
    canvas_->setMinimumHeight(60);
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
    column->addWidget(canvas_, 1);
    column->addWidget(ribbon_);
    column->addWidget(caption_);

    connect(&plans.player(), &Player::positionChanged, this, &PlanBoard::followPlayer);
    connect(&plans.player(), &Player::stateChanged, this, &PlanBoard::followPlayer);
}

void PlanBoard::followLane() {
    const Theme& theme = screenTheme();
    const Lane& lane = plans_.lanes()[lane_];
    const bool hasPlan = lane.timeline != nullptr;
    if (std::exchange(timeline_, lane.timeline) != lane.timeline) {
        follower_.setLength(plans_.length(lane_));
        canvas_->setTimeline(hasPlan ? timeline_ : std::make_shared<Timeline>());
    }
    label_->setText(lane.label);
    label_->setToolTip(plainToolTip(lane.label));
    setAccessibleName(tr("Plan %1: %2").arg(laneLetter(lane_), lane.label));
    note_->setText(lane.note);
    note_->setToolTip(plainToolTip(lane.note));
    note_->setAlignment(hasPlan ? Qt::AlignLeft : Qt::AlignCenter);
    note_->setSizePolicy(QSizePolicy::Ignored, hasPlan ? QSizePolicy::Preferred : QSizePolicy::Expanding);
    note_->setWordWrap(true);
    note_->setHidden(hasPlan && lane.note.isEmpty());
    for (QWidget* part : std::initializer_list<QWidget*>{length_, standing_, canvas_, ribbon_, caption_}) {
        part->setVisible(hasPlan);
    }
    if (hasPlan) {
        const bool isBest = lane.reachesGoal && plans_.length(lane_) == plans_.length(plans_.best());
        length_->setText(PlanWords::length(plans_, lane_));
        setTextColour(length_, isBest ? theme.good : lane.reachesGoal ? theme.text : theme.bad);
        standing_->setText(PlanWords::standing(plans_, lane_));
    }
    followPlayer();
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
    caption_->setText(PlanWords::position(plans_, lane_));
    ribbon_->update();
}

} // namespace poppush
