#include "app/render/boards/goal_card.h"

#include "app/render/boards/board_painter.h"
#include "app/render/boards/named_colour.h"
#include "app/render/boards/object_marks.h"
#include "app/render/kind_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"
#include "core/model/labels.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double chipHeight = 34;
constexpr double chipGap = 18;

/// Up to four of the instance's own numbers, spread over their range.
void paintSortedSample(QPainter& painter, const QRectF& room, const Instance& instance,
                       const ObjectStyles& styles, const Theme& theme) {
    const std::vector<Label> ranks = ranksOf(instance);
    const int largest = ranks.empty() ? 0 : std::ranges::max(ranks);
    const int count = std::min({4, largest, static_cast<int>(room.height() / 24)});
    if (count < 2) {
        return;
    }
    const double row = std::min(chipHeight + 3, room.height() / count);
    const TypeSetter words(painter, theme.mutedText, 14);
    for (int index = 0; index < count; ++index) {
        const auto object = std::ranges::find(ranks, 1 + index * (largest - 1) / (count - 1)) - ranks.begin();
        const QRectF chip(room.left(), room.top() + index * row, 72, row - 3);
        painter.setFont(themeFont(15, QFont::DemiBold));
        paintObject(painter, chip, styles[static_cast<ObjectId>(object)]);
        if (index == 0 || index == count - 1) {
            words.line({QPointF(chip.right() + 12, chip.top()), QPointF(room.right(), chip.bottom())},
                       index == 0 ? KindWords::tr("small on top") : KindWords::tr("large below"));
        }
    }
}

std::vector<ObjectId> leavingOrder(const ObjectStyles& styles) {
    std::vector<ObjectId> order;
    for (ObjectId object = 0; object < std::ssize(styles); ++object) {
        if (styles[object].turn > 0) {
            order.push_back(object);
        }
    }
    std::ranges::stable_sort(order, {}, [&](ObjectId object) { return styles[object].turn; });
    return order;
}

/// In rows. Where not all fit, the rows move on with the next to leave.
void paintLeavingOrder(QPainter& painter, const QRectF& room, const ObjectStyles& styles, int gone,
                       const Theme& theme) {
    const std::vector<ObjectId> order = leavingOrder(styles);
    const auto count = static_cast<int>(order.size());
    const double width = styles.namesTellTurns ? 40 : 76;
    const int columns = std::max(2, static_cast<int>((room.width() + chipGap) / (width + chipGap)));
    const int rows = std::clamp(static_cast<int>((room.height() + 10) / (chipHeight + 10)), 1, 6);
    const int first = std::min(gone / columns, std::max(0, (count + columns - 1) / columns - rows)) * columns;
    const int end = count - first > rows * columns ? first + rows * columns - 1 : count;
    const auto chipAt = [&](int index) {
        const auto [row, column] = std::div(index - first, columns);
        return QRectF(room.left() + column * (width + chipGap), room.top() + row * (chipHeight + 10), width,
                      chipHeight);
    };
    const TypeSetter words(painter, theme.mutedText, 13);
    for (int index = first; index < end; ++index) {
        const QRectF chip = chipAt(index);
        ObjectStyle style = styles[order[index]];
        if (index < gone) {
            style.fill = blended(theme.card, style.fill, 0.3F);
            style.ink = theme.text;
        }
        painter.setFont(themeFont(15, QFont::DemiBold));
        paintObject(painter, chip, style);
        if (index < gone) {
            paintTickBadge(painter, chip.topRight() + QPointF(-3, 3), 7, theme);
        } else {
            paintTurn(painter, chip, styles, order[index], index == gone ? styles[order[index]].turn : 0,
                      theme);
        }
        if (index + 1 < count && (index + 1) % columns != 0) {
            words.line({chip.topRight(), QSizeF(chipGap, chipHeight)}, QString(u'›'), Qt::AlignHCenter);
        }
    }
    if (end < count) {
        words.line(chipAt(end).adjusted(-6, 0, 10, 0), '+' + Quantities::number(count - end),
                   Qt::AlignHCenter);
    }
}

} // namespace

void paintGoalCard(QPainter& painter, const QRectF& room, const Instance& instance,
                   const ObjectStyles& styles, const Theme& theme, int gone) {
    if (room.isEmpty()) {
        return;
    }
    // It is made for about 300 by 200, and scaled to the room.
    const double scale = std::min({1.15, std::sqrt(room.width() * room.height() / (280 * 190)),
                                   room.width() / 200, room.height() / 110});
    QRectF rest = QRectF({}, room.size() / scale).adjusted(8, 6, -8, -4);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(room.topLeft());
    painter.scale(scale, scale);
    const QString words = (KindWords::goal(instance) + ' ' + KindWords::rule(instance)).trimmed();
    rest.setTop(rest.top() + TypeSetter(painter, theme.text, 15).paragraph(rest, words) + 16);
    if (instance.match == Match::Sorted) {
        paintSortedSample(painter, rest, instance, styles, theme);
    } else if (rest.height() >= chipHeight) {
        paintLeavingOrder(painter, rest, styles, gone, theme);
    }
    painter.restore();
}

} // namespace poppush
