#include "app/playback/phase_band.h"

#include "app/drawing/card.h"
#include "app/playback/move_words.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

QColor phaseFill(const PhaseOutline* outline, bool isOdd, const Theme& theme) {
    using enum PhaseOutline::Kind;
    switch (outline != nullptr ? outline->kind : Pour) {
    case Reorder: return theme.accentTint;
    case Consolidate: return theme.warningTint;
    case Build:
    case Sort:
    case RaiseGuests: return isOdd ? theme.goodTint.darker(106) : theme.goodTint;
    default: return theme.border;
    }
}

/// "Sort 3", or in less room "S3".
void paintPhaseName(QPainter& painter, const QRectF& rect, const QString& name, const PhaseOutline* outline) {
    const bool hasStack = outline != nullptr && outline->stack >= 0;
    const QString initial = outline == nullptr
                                ? name
                                : name.left(1) + (hasStack ? QString::number(outline->stack + 1) : QString());
    for (const QString& text : {name, initial}) {
        if (QFontMetricsF(painter.font()).horizontalAdvance(text) + 3 <= rect.width()) {
            painter.drawText(rect, Qt::AlignCenter, text);
            return;
        }
    }
}

} // namespace

void paintPhaseBand(QPainter& painter, const QRectF& bounds, const Timeline& timeline, double position,
                    const Theme& theme) {
    const double perMove = bounds.width() / std::max(1, timeline.length());
    const auto paintPhase = [&](const Phase& phase, bool isCurrent) {
        const auto index = static_cast<int>(&phase - timeline.phases().data());
        const PhaseOutline* outline = timeline.outlineOf(phase.firstMove);
        const double width = phase.moveCount * perMove;
        const QRectF rect(bounds.left() + phase.firstMove * perMove, bounds.top(),
                          width > 4 ? width - 1.5 : std::max(width, isCurrent ? 2.0 : 0.0), bounds.height());
        painter.fillRect(rect, isCurrent ? theme.accent : phaseFill(outline, index % 2 == 1, theme));
        if (width > 10) {
            painter.setPen(isCurrent ? theme.onAccent : theme.text);
            paintPhaseName(painter, rect, MoveWords(timeline).briefPhase(index), outline);
        }
    };
    painter.setFont(themeFont(qRound(bounds.height() * 0.62), QFont::Medium));
    const Phase* current = timeline.phaseOf(std::max(0, static_cast<int>(std::ceil(position)) - 1));
    for (const Phase& phase : timeline.phases()) {
        if (&phase != current) {
            paintPhase(phase, false);
        }
    }
    if (current != nullptr) {
        paintPhase(*current, true);
    }
}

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
