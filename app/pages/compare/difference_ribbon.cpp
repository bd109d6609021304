#include "app/pages/compare/difference_ribbon.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace poppush {
namespace {

constexpr double margin = 5;

} // namespace

DifferenceRibbon::DifferenceRibbon(PlanSet& plans, int lane) : plans_(plans), lane_(lane) {
    setObjectName("ribbon" + laneLetter(lane));
    setAccessibleName(tr("Differences along plan %1").arg(laneLetter(lane)));
    setFixedHeight(18);
    setCursor(Qt::PointingHandCursor);
}

double DifferenceRibbon::planWidth() const {
    return (width() - 2 * margin) * (lane().timeline ? barShareOf(*lane().timeline, lane().reachesGoal) : 1);
}

double DifferenceRibbon::xOf(double moves) const {
    return margin + moves * planWidth() / std::max(1, plans_.length(lane_));
}

double DifferenceRibbon::movesAt(double x) const {
    return std::clamp((x - margin) / std::max(1.0, planWidth()), 0.0, 1.0) * plans_.length(lane_);
}

bool DifferenceRibbon::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const double moves = movesAt(help->pos().x());
    const std::vector<Difference>& differences = plans_.differences(lane_);
    const auto found = std::ranges::find_if(differences, [moves](const Difference& difference) {
        return difference.own.from <= moves && moves <= difference.own.to;
    });
    QStringList sentences;
    if (found != differences.end()) {
        sentences << PlanWords::difference(*plans_.snapshot(), lane_, *found);
    }
    if (!lane().reachesGoal && moves >= plans_.length(lane_)) {
        sentences << lane().note;
    }
    QToolTip::showText(help->globalPos(), sentences.empty() ? QString() : plainToolTip(sentences.join(' ')),
                       this);
    return true;
}

void DifferenceRibbon::paintDifference(QPainter& painter, const Difference& difference) const {
    const Theme& theme = screenTheme();
    // Moves compare only between the same two arrangements, or on two ways to the goal. A plan that fails
    // gains nothing.
    const bool compares =
        difference.meets || (lane().reachesGoal && plans_.lanes()[plans_.reference()].reachesGoal);
    const int extra =
        compares && (lane().reachesGoal || difference.extraMoves() > 0) ? difference.extraMoves() : 0;
    const QColor ink = extra > 0 ? theme.warning : theme.mutedText;
    const QRectF band(QPointF(xOf(difference.own.from), 2), QPointF(xOf(difference.own.to), height() - 2));
    if (band.width() < 9) {
        painter.fillRect(QRectF(band.topLeft(), QSizeF(std::max(1.0, band.width()), band.height())),
                         extra > 0 ? theme.warning : theme.disabledText);
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(extra > 0 ? theme.warningTint : theme.border);
    painter.drawRoundedRect(band, 6, 6);
    // The marks lie inside the band, so that a meeting and the next parting do not cover each other.
    const QPointF inwards(band.width() < 18 ? 0 : 4, 0);
    paintJunction(painter, QPointF(band.left(), band.center().y()) + inwards, Junction::Parting, ink, theme);
    if (difference.meets) {
        paintJunction(painter, QPointF(band.right(), band.center().y()) - inwards, Junction::Meeting, ink,
                      theme);
    }
    const QString text = (extra > 0 ? "+" : "−") + Quantities::number(std::abs(extra));
    if (extra != 0 && painter.fontMetrics().horizontalAdvance(text) + 18 <= band.width()) {
        painter.drawText(band, Qt::AlignCenter, text);
    }
}

void DifferenceRibbon::paintFailure(QPainter& painter) const {
    const Theme& theme = screenTheme();
    QRectF rest(QPointF(margin + planWidth() + 10, 0), QPointF(width() - margin, height()));
    const QString word = tr("fails");
    if (const double wordWidth = painter.fontMetrics().horizontalAdvance(word); wordWidth <= rest.width()) {
        painter.setPen(theme.bad);
        painter.drawText(rest, Qt::AlignVCenter, word);
        rest.setLeft(rest.left() + wordWidth + 5);
    }
    if (rest.width() > 0) {
        painter.setPen(QPen(theme.disabledText, 2, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QLineF(rest.left(), rest.center().y(), rest.right(), rest.center().y()));
    }
    paintFailureCross(painter, {margin + planWidth(), rest.center().y()}, theme);
}

void DifferenceRibbon::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(themeFont(11, QFont::DemiBold));
    painter.fillRect(QRectF(margin, height() / 2.0 - 1, planWidth(), 2), laneColour(lane_, screenTheme()));
    double paintedTo = -1; // Thousands of differences can share a pixel.
    for (const Difference& difference : plans_.differences(lane_)) {
        if (const double end = xOf(difference.own.to); end >= paintedTo + 1) {
            paintDifference(painter, difference);
            paintedTo = end;
        }
    }
    painter.fillRect(QRectF(xOf(plans_.position(lane_)) - 1, 0, 2, height()), screenTheme().text);
    if (lane().timeline && !lane().reachesGoal) {
        paintFailure(painter);
    }
}

void DifferenceRibbon::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void DifferenceRibbon::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        plans_.seekLane(lane_, qRound(movesAt(event->position().x())));
    }
}

} // namespace poppush
