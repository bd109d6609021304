#include "app/playback/stage.h"

#include "app/drawing/quantities.h"
#include "app/playback/transport_bar.h"

#include <QPainter>

#include <cmath>

namespace poppush {

class Stage::Canvas : public QWidget {
public:
    explicit Canvas(const Stage& stage) : stage_(stage) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Timeline& timeline = *stage_.timeline_;
        const Instance& instance = timeline.instance();
        if (instance.stackCount() > 0) {
            QPainter painter(this);
            const BoardLayout layout(rect().adjusted(8, 6, -8, -8), instance.stackCount(), instance.depth,
                                     BoardLayout::Headroom::ForGripper);
            paintScene(painter, layout, stage_.scene(), timeline.styles(), screenTheme());
        }
    }

private:
    const Stage& stage_;
};

Stage::Stage(Player& player, const PlayerActions& actions, QWidget* parent)
    : Card(parent), player_(player), timeline_(std::make_shared<Timeline>()),
      caption_(new ElidedLabel(TextRole::Title)), phase_(new ElidedLabel(TextRole::Note)),
      detail_(makeLabel(TextRole::Note)), canvas_(new Canvas(*this)) {
    setFocusPolicy(Qt::ClickFocus);
    caption_->setObjectName("caption");
    caption_->setFont(themeFont(17, QFont::DemiBold));
    phase_->setObjectName("phase");
    phase_->setFont(themeFont(14));
    detail_->setObjectName("detail");
    detail_->setFont(themeFont(14));
    detail_->setWordWrap(true);
    canvas_->setMinimumHeight(140);
    column()->setSpacing(4);
    column()->addWidget(caption_);
    column()->addWidget(phase_);
    column()->addWidget(detail_);
    column()->addWidget(canvas_, 1);
    column()->addWidget(new TransportBar(player, actions));
    connect(&player, &Player::positionChanged, this, &Stage::followPlayer);
    connect(&player, &Player::stateChanged, this, &Stage::followPlayer);
}

void Stage::setTimeline(std::shared_ptr<const Timeline> timeline) {
    timeline_ = std::move(timeline);
    phase_->setHidden(timeline_->phaseOf(0) == nullptr || timeline_->length() == 0);
    detail_->hide();
    followPlayer();
}

void Stage::setMessage(const QString& caption, const QString& detail) {
    caption_->setText(caption);
    detail_->setText(detail);
    detail_->setHidden(detail.isEmpty());
}

Scene Stage::scene() const {
    // Past this speed a move lasts a frame or two, and the gripper would only flicker.
    constexpr double fastestAnimated = 16;
    const bool showsMotion = !player_.isPlaying() || Player::speeds[player_.speedIndex()] <= fastestAnimated;
    Scene scene = timeline_->sceneAt(showsMotion ? player_.position() : std::floor(player_.position()));
    if (!showsMotion) {
        scene.gripperStack = 0;
    }
    return scene;
}

void Stage::followPlayer() {
    canvas_->update();
    const int length = timeline_->length();
    if (length == 0) {
        return;
    }
    const int number = player_.moveNumber();
    if (number == 0) {
        caption_->setText(tr("The start: %1 to go").arg(Quantities::moves(length)));
    } else if (player_.position() >= length) {
        caption_->setText(tr("Goal reached in %1").arg(Quantities::moves(length)));
    } else {
        const Timeline::Step& step = timeline_->step(number - 1);
        caption_->setText(tr("Move %1 of %2: %3 from stack %4 to stack %5")
                              .arg(Quantities::number(number), Quantities::number(length),
                                   timeline_->styles()[step.object].name, QString::number(step.move.from + 1),
                                   QString::number(step.move.to + 1)));
    }
    if (const Phase* phase = timeline_->phaseOf(std::max(0, number - 1))) {
        phase_->setText(tr("Phase: %1").arg(QString::fromStdString(phase->name)));
    }
}

} // namespace poppush
