#include "app/editor/example_tile.h"

#include "app/render/boards/board_painter.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"

namespace poppush {
namespace {

void paintArrow(QPainter& painter, QPointF centre, const QColor& colour) {
    painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawLine(centre - QPointF(5, 0), centre + QPointF(5, 0));
    painter.drawPolyline(
        QPolygonF({centre + QPointF(1, -4), centre + QPointF(5, 0), centre + QPointF(1, 4)}));
}

void paintStartAndGoal(QPainter& painter, const QRectF& bounds, const Instance& instance,
                       const Theme& theme) {
    constexpr double arrowWidth = 16; // Any wider, and names of five characters are cut short.
    const ObjectStyles styles = objectStyles(instance, theme);
    QRectF half(bounds.topLeft(), QSizeF((bounds.width() - arrowWidth) / 2, bounds.height()));
    for (const Arrangement* arrangement : {&instance.start, &instance.goal}) {
        const BoardLayout layout(half, instance.stackCount(), instance.depth);
        BoardPainter board(painter, layout, styles, theme);
        board.stacks();
        board.objects(*arrangement);
        half.moveRight(bounds.right());
    }
    paintArrow(painter, bounds.center() - QPointF(0, 8), theme.mutedText);
}

} // namespace

void ExampleTile::paint(QPainter& painter, const QRectF& bounds) const {
    const Theme& theme = screenTheme();
    const QRectF card = bounds.adjusted(5.5, 5.5, -5.5, -5.5);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(isChosen || isHovered ? theme.accent : theme.border, isChosen ? 2.5 : 1));
    painter.setBrush(theme.card);
    painter.drawRoundedRect(card, 8, 8);

    const QRectF text = card.adjusted(12, 9, -12, -6);
    painter.setFont(themeFont(14, QFont::DemiBold));
    painter.setPen(theme.text);
    painter.drawText(text, Qt::AlignTop, example.title);
    painter.setFont(themeFont(12));
    painter.drawText(text.adjusted(0, text.height() - 34, 0, 0), Qt::TextWordWrap,
                     example.notes.section('\n', 0, 0));
    painter.setPen(theme.mutedText);
    painter.drawText(text.adjusted(0, 2, 0, 0), Qt::AlignRight,
                     Quantities::objects(example.instance.objectCount()));
    paintStartAndGoal(painter, card.adjusted(8, 31, -8, -41), example.instance, theme);
    painter.restore();
}

} // namespace poppush
