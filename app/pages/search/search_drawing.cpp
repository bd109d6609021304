#include "app/pages/search/search_drawing.h"

#include "app/render/boards/object_bodies.h"
#include "app/render/fitted_name.h"
#include "core/model/rules.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

/// By label: whether objects of different names have it, so that the search cannot tell them apart.
std::vector<bool> mixedLabels(const Instance& instance, const Rules& rules) {
    std::vector<const std::string*> names(rules.labelCount() + 1);
    std::vector<bool> isMixed(names.size());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const Label label = rules.labelOf(object);
        const std::string* before = std::exchange(names[label], &instance.names[object]);
        isMixed[label] = isMixed[label] || (before != nullptr && *before != instance.names[object]);
    }
    return isMixed;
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
    : trace_(trace), theme_(theme), styles_(objectStyles(trace.instance, theme)), rows_(rowsNeeded(trace)) {
    const Rules rules(trace.instance);
    const std::vector<bool> isMixed = mixedLabels(trace.instance, rules);
    for (int label = 1; label <= rules.labelCount() && rules.match() == Match::ByStack; ++label) {
        showsGoalStacks_ =
            showsGoalStacks_ || (isMixed[label] && !rules.isFreeLabel(static_cast<Label>(label)));
    }
    qsizetype longest = 1;
    for (ObjectId object = 0; object < rules.objectCount(); ++object) {
        const Label label = rules.labelOf(object);
        if (isMixed[label] || (showsGoalStacks_ && rules.offers({Property::OnePlaceEach}))) {
            styles_[object].name = rules.goalOf(object).stack < 0
                                       ? QString()
                                       : u'→' + QString::number(rules.goalOf(object).stack + 1);
            styles_[object].forks = {};
        }
        longest = std::max(longest, styles_[object].name.size());
    }
    const double wanted = std::clamp(12 + 6.0 * static_cast<double>(longest),
                                     styles_.form == BoardForm::Discs ? 34.0 : 23.0, 42.0);
    pitch_ = std::min(wanted, 170.0 / trace.instance.stackCount());
    row_ = std::min(17.0, 96.0 / rows_);
}

void SmallBoard::paint(QPainter& painter, QPointF topLeft, int state, int markedStack) const {
    const QFont font = themeFont(std::clamp(static_cast<int>(std::min(row_ - 2, (pitch_ - 4) * 0.7)), 6, 12),
                                 QFont::DemiBold);
    const double floor = topLeft.y() + size().height();
    const Arrangement& arrangement = trace_.states[state].arrangement;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const int rows = std::min(rows_, trace_.instance.depthOf(stack));
        const QRectF walls(QPointF(topLeft.x() + stack * pitch_ + 1, topLeft.y() + (rows_ - rows) * row_),
                           QPointF(topLeft.x() + (stack + 1) * pitch_ - 1, floor));
        painter.fillRect(walls, theme_.stackInside);
        painter.setPen(QPen(theme_.stackWall, 0.8));
        painter.drawPolyline(
            QPolygonF({walls.topLeft(), walls.bottomLeft(), walls.bottomRight(), walls.topRight()}));
        if (state == SearchTrace::rootOf(Direction::Backward) &&
            std::ranges::count(trace_.instance.open, stack) > 0 && std::ssize(arrangement[stack]) < rows) {
            painter.setPen(theme_.mutedText);
            paintName(
                painter,
                {walls.left(), floor - (std::ssize(arrangement[stack]) + 1) * row_, walls.width(), row_},
                QString(u'…'), font);
        }
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            const ObjectStyle& style = styles_[arrangement[stack][height]];
            // The smallest disc still has room for its number.
            const double inset = 1 + (1 - style.size) * walls.width() * 0.36;
            const QRectF body(walls.left() + inset, floor - (height + 1) * row_, walls.width() - 2 * inset,
                              row_ - 1);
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
