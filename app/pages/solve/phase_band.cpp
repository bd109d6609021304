#include "app/pages/solve/phase_band.h"

#include "app/render/plans/move_words.h"
#include "app/render/plans/plan_slide.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace poppush {

PhaseBand::PhaseBand(Player& player, QWidget* parent)
    : QWidget(parent), player_(player), timeline_(std::make_shared<Timeline>()) {
    setObjectName("phaseBand");
    setAccessibleName(tr("Phases of the plan"));
    setFixedHeight(18);
    setCursor(Qt::PointingHandCursor);
    connect(&player, &Player::positionChanged, this, [this] {
        const Phase* now = timeline_->phaseOf(std::max(0, player_.moveNumber() - 1));
        if (std::exchange(current_, now) != now) {
            update();
        }
    });
}

void PhaseBand::setTimeline(std::shared_ptr<const Timeline> timeline) {
    timeline_ = std::move(timeline);
    current_ = nullptr;
    update();
}

QRectF PhaseBand::track() const {
    return rect().adjusted(10, 0, -10, 0);
}

const Phase* PhaseBand::phaseAt(double x) const {
    const auto move = static_cast<int>((x - track().left()) / track().width() * timeline_->length());
    return timeline_->phaseOf(std::max(0, std::min(move, timeline_->length() - 1)));
}

bool PhaseBand::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const Phase* phase = phaseAt(help->x())) {
        const auto index = static_cast<int>(phase - timeline_->phases().data());
        QToolTip::showText(help->globalPos(), plainToolTip(MoveWords(*timeline_).phase(index)), this);
    }
    return true;
}

void PhaseBand::mousePressEvent(QMouseEvent* event) {
    if (const Phase* phase = phaseAt(event->position().x());
        phase != nullptr && event->button() == Qt::LeftButton) {
        player_.showMove(std::min(phase->firstMove, player_.length() - 1));
    }
}

void PhaseBand::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintPhaseBand(painter, track(), *timeline_, player_.position(), screenTheme());
}

} // namespace poppush
