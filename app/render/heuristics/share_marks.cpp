#include "app/render/heuristics/share_marks.h"

#include "app/render/heuristics/cycle_arrows.h"

#include <QPainter>

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

void paintRing(QPainter& painter, const QRectF& place, Qt::PenStyle style, const Theme& theme) {
    if (!place.isEmpty()) {
        const double radius = std::min(8.0, std::min(place.width(), place.height()) / 4);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(theme.text, 3, style));
        painter.drawRoundedRect(place.adjusted(-2, -2, 2, 2), radius, radius);
    }
}

void paintBadge(QPainter& painter, const QRectF& badge, const ShareReason& reason, bool isStressed,
                const Theme& theme) {
    const double height = badge.height();
    const bool isBlamed = reason.cause == Cause::InCycle || reason.cause == Cause::InTangle;
    const bool isFilled = isBlamed || isStressed;
    painter.setPen(QPen(isFilled ? theme.card : theme.stackWall, 1));
    painter.setBrush(isBlamed ? theme.bad : isStressed ? theme.text : theme.card);
    painter.drawRoundedRect(badge, height / 2, height / 2);
    if (const int size = static_cast<int>(std::max(10.0, height * 0.62));
        painter.font().pixelSize() != size || !painter.font().bold()) {
        painter.setFont(themeFont(size, QFont::Bold));
    }
    painter.setPen(isFilled ? theme.card : reason.moves == 0 ? theme.mutedText : theme.text);
    painter.drawText(badge, Qt::AlignCenter | Qt::TextDontClip, QString::number(reason.moves));
}

/// That of the object pointed at, or else the first few.
std::vector<int> cyclesToDraw(const Explanation& explanation, std::optional<ObjectId> pointed) {
    if (pointed && explanation.reasons[*pointed].cycle >= 0) {
        return {explanation.reasons[*pointed].cycle};
    }
    std::vector<int> cycles(std::min<std::size_t>(explanation.cycles.size(), mostCyclesDrawn));
    std::iota(cycles.begin(), cycles.end(), 0);
    return cycles;
}

} // namespace

/// Beside the name where there is room, else over the corner, and empty on a small object.
QRectF ShareMarks::badgeOf(std::size_t object) const {
    const QRectF& place = places[object];
    const int share = explanation.reasons[object].moves;
    if (place.width() < 20 || place.height() < 12) {
        return {};
    }
    const double height =
        std::clamp(std::min(place.height() * (namesAreShort ? 0.52 : 0.4), place.width() * 0.4), 14.0, 36.0);
    QRectF badge(0, 0, height * (share < 10 ? 1 : share < 100 ? 1.4 : 1.8), height);
    if (namesAreShort && place.width() > badge.width() * 3.2) {
        badge.moveCenter({place.left() + badge.width() / 2 + height * 0.2, place.center().y()});
    } else {
        badge.moveTopLeft(place.topLeft() - QPointF(height, height) * 0.15);
        // On a small object the corner is too near the name, and the badge gives way.
        const double nameWidth =
            namesAreShort ? std::min(place.width(), place.height()) * 0.66 : place.width() * 0.8;
        if (badge.bottom() > place.top() + place.height() * 0.32) {
            badge.moveRight(std::min(badge.right(), place.center().x() - nameWidth / 2));
        }
    }
    return badge;
}

void ShareMarks::paintCycles(QPainter& painter, const Theme& theme) const {
    CycleArrows arrows(painter, theme, namesAreShort);
    // On a crowded board no way is clear, and looking for one would be slow.
    if (std::ranges::count(places, false, &QRectF::isEmpty) <= 64) {
        for (std::size_t object = 0; object < places.size(); ++object) {
            if (!places[object].isEmpty()) {
                arrows.avoid(arrows.nameArea(places[object]));
                arrows.avoid(badgeOf(object).adjusted(-2, -2, 2, 2));
            }
        }
    }
    for (const int index : cyclesToDraw(explanation, pointed)) {
        const DeadlockCycle& cycle = explanation.cycles[index];
        const bool isPair = cycle.size() == 2;
        for (const Precedence& arrow : std::span(cycle).first(isPair ? 1 : cycle.size())) {
            arrows.paint(places[arrow.first], places[arrow.second], isPair);
        }
    }
}

void ShareMarks::paint(QPainter& painter, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (pointed) {
        paintRing(painter, places[*pointed], Qt::SolidLine, theme);
        if (const ObjectId other = explanation.reasons[*pointed].other; other >= 0) {
            paintRing(painter, places[other], Qt::DotLine, theme);
        }
    }
    paintCycles(painter, theme);
    for (std::size_t object = 0; object < places.size(); ++object) {
        const ShareReason& reason = explanation.reasons[object];
        if (const QRectF badge = badgeOf(object); !badge.isEmpty()) {
            const bool isStressed = explanation.isMaximum
                                        ? reason.moves == explanation.value && reason.moves > 0
                                        : reason.moves - reason.digging.moves() == 2;
            paintBadge(painter, badge, reason, isStressed, theme);
        }
    }
    painter.restore();
}

} // namespace poppush
