#include "app/pages/compare/plan_board.h"

#include "app/pages/compare/difference_ribbon.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"

#include <QApplication>

#include <cmath>

namespace poppush {

CanvasFrame::CanvasFrame(StageCanvas* canvas) : canvas_(canvas) {
    canvas->setParent(this);
    canvas->setMinimumHeight(1);
    connect(&canvas->viewport(), &BoardViewport::changed, this, &CanvasFrame::place, Qt::QueuedConnection);
    connect(qApp, &QApplication::focusChanged, this, &CanvasFrame::place, Qt::QueuedConnection);
}

void CanvasFrame::place() {
    const bool isLow = !showsWords_ && canvas_->look().view == SceneView::Stacks &&
                       height() < std::min(160, width() * 3 / 2);
    const QMargins hidden(6, isLow ? 32 : 0, 6, isLow ? 8 : 0);
    const bool hasRing = canvas_->hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    canvas_->setGeometry(canvas_->viewport().isFitted() && !hasRing ? rect() + hidden : rect());
}

PlanBoard::PlanBoard(PlanSet& plans, int lane, QWidget* parent)
    : QWidget(parent), plans_(plans), lane_(lane), badge_(new QLabel),
      label_(new ElidedLabel(TextRole::Value)), length_(makeLabel(TextRole::Title)),
      standing_(new ElidedLabel(TextRole::Note)), note_(makeLabel(TextRole::Note)),
      canvas_(new StageCanvas(follower_)), frame_(new CanvasFrame(canvas_)),
      ribbon_(new DifferenceRibbon(plans, lane)), caption_(new ElidedLabel(TextRole::Note)) {
    setObjectName("board" + laneLetter(lane));
    label_->setObjectName("laneLabel");
    length_->setObjectName("laneLength");
    standing_->setObjectName("laneStanding");
    note_->setObjectName("laneNote");
    caption_->setObjectName("laneCaption");
    note_->setWordWrap(true);
    length_->setMinimumWidth(1);
    badge_->setFixedSize(planBadgeSize, planBadgeSize);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(1);
    for (const auto& [first, second] : {std::pair(badge_, label_), std::pair(length_, standing_)}) {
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

    connect(&plans, &PlanSet::reviewChanged, this, &PlanBoard::followReview);
    connect(&plans.player(), &Player::positionChanged, this, &PlanBoard::followPlayer);
    connect(&plans.player(), &Player::stateChanged, this, &PlanBoard::followPlayer);
}

void PlanBoard::followLane() {
    const Lane& lane = plans_.lanes()[lane_];
    if (std::exchange(timeline_, lane.timeline) != lane.timeline) {
        follower_.setLength(plans_.length(lane_));
        canvas_->setTimeline(timeline_ ? timeline_ : std::make_shared<Timeline>());
    }
    setVisible(timeline_ != nullptr);
    if (!timeline_) {
        return;
    }
    followTheme(badge_, [this, mark = lane.mark](const Theme& theme) {
        badge_->setPixmap(planBadge(mark, devicePixelRatioF(), theme));
    });
    label_->setText(lane.label);
    setPlainToolTip(label_, lane.label);
    setAccessibleName(tr("Plan %1: %2").arg(markGlyph(lane.mark), lane.label));
    canvas_->setAccessibleName(tr("Board of %1").arg(lane.label));
    note_->setText(lane.note);
    setPlainToolTip(note_, lane.note);
    setPlainToolTip(caption_, lane.note);
    const bool isBest = lane.reachesGoal && plans_.length(lane_) == plans_.length(plans_.best());
    setTextColour(length_, isBest ? &Theme::good : lane.reachesGoal ? &Theme::text : &Theme::bad);
    // The better way need not have the fewest moves of all plans.
    plainStanding_ = plans_.showsBetter() ? QString() : PlanWords::standing(*plans_.snapshot(), lane_);
    followReview();
}

void PlanBoard::followReview() {
    if (!timeline_) {
        return;
    }
    const ShownReview* review = plans_.review(timeline_);
    standing_->setText(review != nullptr && !review->marked().empty() ? review->standing() : plainStanding_);
    const QString tip = review != nullptr ? tr("Review: %1").arg(review->summary()) : plainStanding_;
    setPlainToolTip(length_, tip);
    setPlainToolTip(standing_, tip);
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
    if (!timeline_) {
        return;
    }
    length_->setFont(themeFont(width() < 150 ? 13 : 15, QFont::DemiBold));
    length_->setText(PlanWords::length(*plans_.snapshot(), lane_, false));
    length_->setText(PlanWords::length(*plans_.snapshot(), lane_, widthOf(length_) > width()));
    standing_->setVisible(widthOf(length_) + widthOf(standing_) + 10 <= width());
    const bool isRoomy = height() >= 200 && width() >= 130;
    const bool hasNote = !note_->text().isEmpty();
    note_->setVisible(hasNote && isRoomy);
    caption_->setVisible(hasNote || isRoomy);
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
    const bool standsInForNote = note_->isHidden() && !note_->text().isEmpty();
    const auto words = [&](bool isBrief) {
        return standsInForNote ? note_->text()
                               : PlanWords::position(plans_.lanes()[lane_], plans_.position(lane_), isBrief);
    };
    const QString whole = words(false);
    caption_->setText(caption_->fontMetrics().horizontalAdvance(whole) <= width() ? whole : words(true));
    if (std::exchange(spokenCaption_, whole) != whole) {
        speak(this, player.isPlaying() ? QStringList() : QStringList{label_->text(), whole});
    }
    ribbon_->update();
}

} // namespace poppush
