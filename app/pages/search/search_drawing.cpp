#include "app/pages/search/search_drawing.h"

#include "app/render/boards/object_bodies.h"
#include "app/render/fitted_name.h"
#include "core/model/rules.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

bool mixesNames(const Instance& instance) {
    return !Rules::orderMatters(instance.match) &&
           std::ranges::any_of(instance.goal, [&](const Stack& stack) {
               return std::ranges::any_of(stack, [&](ObjectId object) {
                   return instance.names[object] != instance.names[stack[0]];
               });
           });
}

/// Stacks may be much deeper than the search ever fills them.
int rowsNeeded(const SearchTrace& trace) {
    std::size_t tallest = 1;
    for (const SearchTrace::State& state : trace.states) {
        for (const Stack& stack : state.arrangement) {
            tallest = std::max(tallest, stack.size());
        }
        if (std::cmp_equal(tallest, trace.instance.depth)) {
            return trace.instance.depth;
        }
    }
    return static_cast<int>(tallest) + 1;
}

} // namespace

SmallBoard::SmallBoard(const SearchTrace& trace, const Theme& theme)
    : trace_(trace), theme_(theme), styles_(objectStyles(trace.instance, theme)),
      showsGoalStacks_(mixesNames(trace.instance)), rows_(rowsNeeded(trace)) {
    const std::vector<Position> goals = positionsOf(trace.instance.goal);
    qsizetype longest = 1;
    for (std::size_t object = 0; object < styles_.size(); ++object) {
        if (showsGoalStacks_) {
            styles_[object].name = u'→' + QString::number(goals[object].stack + 1);
            styles_[object].forks = {};
        }
        longest = std::max(longest, styles_[object].name.size());
    }
    const double wanted = std::clamp(12 + 6.0 * static_cast<double>(longest), 23.0, 42.0);
    pitch_ = std::min(wanted, 170.0 / trace.instance.stackCount());
    row_ = std::min(17.0, 96.0 / rows_);
}

void SmallBoard::paint(QPainter& painter, QPointF topLeft, int state, int markedStack) const {
    const QFont font = themeFont(std::clamp(static_cast<int>(std::min(row_ - 2, (pitch_ - 4) * 0.7)), 6, 12),
                                 QFont::DemiBold);
    const double floor = topLeft.y() + size().height();
    const Arrangement& arrangement = trace_.states[state].arrangement;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const QRectF walls(topLeft.x() + stack * pitch_ + 1, topLeft.y(), pitch_ - 2, size().height());
        painter.fillRect(walls, theme_.stackInside);
        painter.setPen(QPen(theme_.stackWall, 0.8));
        painter.drawPolyline(
            QPolygonF({walls.topLeft(), walls.bottomLeft(), walls.bottomRight(), walls.topRight()}));
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            const ObjectStyle& style = styles_[arrangement[stack][height]];
            const QRectF body(walls.left() + 1, floor - (height + 1) * row_, walls.width() - 2, row_ - 1);
            painter.fillRect(body, style.fill);
            paintRim(painter, body, 0, style);
            if (row_ >= 9) {
                painter.setPen(style.ink);
                paintName(painter, body, style.name, font, style.forks);
            }
            if (stack == markedStack && height + 1 == std::ssize(arrangement[stack])) {
                painter.setPen(QPen(theme_.text, 1.8));
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(body);
            }
        }
    }
}

void SearchDrawing::text(const QRectF& rect, Qt::Alignment alignment, const QString& words, QFont font,
                         const QColor& colour) const {
    if (const double width = QFontMetricsF(font).horizontalAdvance(words); width > rect.width()) {
        font.setPixelSize(std::max(6, static_cast<int>(font.pixelSize() * rect.width() / width)));
    }
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, words);
}

void SearchDrawing::box(const QRectF& rect, const QColor& fill, const QPen& pen, double radius) const {
    painter.setPen(pen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, radius, radius);
}

} // namespace poppush
