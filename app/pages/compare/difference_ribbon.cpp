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
constexpr int marksHeight = 11;

} // namespace

DifferenceRibbon::DifferenceRibbon(PlanSet& plans, int lane) : plans_(plans), lane_(lane) {
    setObjectName("ribbon" + laneLetter(lane));
    setAccessibleName(tr("Costly moves and differences along the plan"));
    setFixedHeight(marksHeight + 18);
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

std::optional<int> DifferenceRibbon::markAt(QPointF point) const {
    const ShownReview* review = plans_.review(lane_);
    if (review == nullptr || review->marked().empty() || point.y() > marksHeight + 1) {
        return std::nullopt;
    }
    const auto distance = [&](int index) { return std::abs(xOf(index + 0.5) - point.x()); };
    const int nearest = *std::ranges::min_element(review->marked(), {}, distance);
    return distance(nearest) <= 8 ? std::optional(nearest) : std::nullopt;
}

/// A bar is as high as its move's cost, up to 2. A move into a dead end has a cross, and a spare one a dot.
void DifferenceRibbon::paintMarks(QPainter& painter, const ShownReview& review) const {
    const double pitch = planWidth() / std::max(1, plans_.length(lane_));
    const double barWidth = std::clamp(pitch - 1, 1.0, 6.0);
    const std::vector<int>& marked = review.marked();
    painter.setPen(Qt::NoPen);
    painter.setBrush(screenTheme().mutedText);
    // Thousands of them can share a pixel.
    for (auto index = marked.begin(); index != marked.end();
         index = std::lower_bound(index + 1, marked.end(), *index + 1 / std::max(pitch, 1e-9))) {
        if (review.costly(*index) == nullptr) {
            painter.drawEllipse(QPointF(xOf(*index + 0.5), marksHeight - 2), 1.5, 1.5);
        }
    }
    for (const CostlyMove& move : review.review().costly) {
        if (move.cost.isDeadEnd()) {
            paintFailureCross(painter, {xOf(move.index + 0.5), marksHeight / 2.0}, screenTheme());
            continue;
        }
        const double barHeight = 5.0 * std::min(2, move.cost.least);
        painter.fillRect(
            QRectF(xOf(move.index + 0.5) - barWidth / 2, marksHeight - barHeight, barWidth, barHeight),
            screenTheme().bad);
    }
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
    if (const std::optional<int> index = markAt(help->pos())) {
        sentences << plans_.review(lane_)->remark(*index, lane().timeline->styles());
    } else if (found != differences.end()) {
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
    const QRectF band(QPointF(xOf(difference.own.from), marksHeight + 2),
                      QPointF(xOf(difference.own.to), height() - 2));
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
    QRectF rest(QPointF(margin + planWidth() + 10, marksHeight), QPointF(width() - margin, height()));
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
    painter.fillRect(QRectF(margin, (height() + marksHeight) / 2.0 - 1, planWidth(), 2),
                     plans_.snapshot()->colour(lane_, screenTheme()));
    if (const ShownReview* review = plans_.review(lane_)) {
        paintMarks(painter, *review);
    }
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
        const std::optional<int> index = markAt(event->position());
        plans_.seekLane(lane_, index ? *index + 1 : qRound(movesAt(event->position().x())));
    }
}

} // namespace poppush
