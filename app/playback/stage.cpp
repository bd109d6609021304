#include "app/playback/stage.h"

#include "app/drawing/fitted_name.h"
#include "app/drawing/quantities.h"
#include "app/drawing/zoom_actions.h"
#include "app/playback/stage_canvas.h"
#include "app/playback/transport_bar.h"

namespace poppush {

Stage::Stage(Player& player, const PlayerActions& actions, QWidget* parent)
    : Card(parent), player_(player), timeline_(std::make_shared<Timeline>()),
      caption_(new ElidedLabel(TextRole::Title)), phase_(new ElidedLabel(TextRole::Note)),
      detail_(makeLabel(TextRole::Note)), canvas_(new StageCanvas(player)),
      zoomActions_(makeZoomActions(canvas_->viewport())) {
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(canvas_);
    caption_->setObjectName("caption");
    caption_->setFont(themeFont(17, QFont::DemiBold));
    phase_->setObjectName("phase");
    phase_->setFont(themeFont(14));
    detail_->setObjectName("detail");
    detail_->setFont(themeFont(14));
    detail_->setWordWrap(true);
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
    canvas_->setTimeline(timeline_);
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
    return canvas_->scene();
}

BoardViewport& Stage::viewport() const {
    return canvas_->viewport();
}

void Stage::followPlayer() {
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
        // A long name must leave room for the stacks.
        const QString name = caption_->fontMetrics().elidedText(
            timeline_->styles()[step.object].name, Qt::ElideMiddle, std::max(120, width() - 440));
        caption_->setText(tr("Move %1 of %2: %3 from stack %4 to stack %5")
                              .arg(Quantities::number(number), Quantities::number(length), isolatedName(name),
                                   QString::number(step.move.from + 1), QString::number(step.move.to + 1)));
    }
    if (const Phase* phase = timeline_->phaseOf(std::max(0, number - 1))) {
        phase_->setText(tr("Phase: %1").arg(QString::fromStdString(phase->name)));
    }
}

} // namespace poppush
