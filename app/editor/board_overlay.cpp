#include "app/editor/board_overlay.h"

#include "app/render/boards/board_painter.h"
#include "app/widgets/appearance.h"

namespace poppush {
namespace {

using Kind = BoardTarget::Kind;

class OverlayPainter {
public:
    OverlayPainter(QPainter& painter, const BoardState& state)
        : painter_(painter), state_(state), model_(state.model()), theme_(screenTheme()),
          layout_(state.layout()), board_(painter, layout_, model_.styles(), theme_) {}

    void paint(const BoardOverlay& overlay) {
        const Arrangement& arrangement = arrangementOf(model_.shown(), state_.side());
        if (state_.side() == Side::Goal) {
            board_.goal(arrangement);
        } else {
            board_.stacks();
            board_.objects(arrangement);
        }
        if (overlay.markedStack) {
            QColor tint = theme_.accent;
            tint.setAlphaF(0.1F);
            painter_.fillRect(stackRect(*overlay.markedStack), tint);
            board_.outline(stackRect(*overlay.markedStack), theme_.accent);
        }
        stuck();
        for (const ObjectId object : model_.lit(state_.side())) {
            ring(rectOf(object), theme_.accent);
        }
        if (state_.carry()) {
            carry(*state_.carry(), overlay.ghost);
            return;
        }
        if (overlay.showsCursor) {
            // Wider than the rings on the other board, which look alike in greyscale.
            ring(layout_.objectRect(state_.cursor()), theme_.text, 3.5);
        }
        hover(overlay.hover);
    }

private:
    [[nodiscard]] QRectF rectOf(ObjectId object) const {
        return layout_.objectRect(model_.positionOf(state_.side(), object));
    }

    [[nodiscard]] QRectF stackRect(int stack) const {
        return layout_.stackRect(stack, std::min(model_.styles().depthOf(stack), layout_.rowCount()));
    }

    /// Shows on any fill, and stays large enough to be found among thousands of objects.
    void ring(const QRectF& rect, const QColor& colour, double width = 2.5) {
        QRectF around({}, rect.size().expandedTo({9, 9}));
        around.moveCenter(rect.center());
        const double radius = std::min(around.height(), around.width()) * 0.16;
        painter_.setBrush(Qt::NoBrush);
        painter_.setPen(QPen(theme_.card, 2));
        painter_.drawRoundedRect(around.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
        painter_.setPen(QPen(colour, width));
        painter_.drawRoundedRect(around.adjusted(-1.2, -1.2, 1.2, 1.2), radius + 1.5, radius + 1.5);
    }

    void stuck() {
        const QSizeF size = layout_.objectSize();
        const bool hasBadge = size.width() >= 36 && size.height() >= 15;
        for (const ObjectId object : model_.stuck()) {
            if (model_.positionOf(state_.side(), object).stack < 0) {
                continue;
            }
            const QRectF rect = rectOf(object);
            if (!rect.intersects(layout_.view())) {
                continue;
            }
            // On a tiny object an outline would be slow, and hide as much.
            if (std::min(size.width(), size.height()) < 8) {
                painter_.fillRect(rect, theme_.bad);
            } else {
                board_.outline(rect, theme_.bad);
            }
            if (hasBadge) {
                const QRectF badge(rect.topLeft() - QPointF(1, 1), QSizeF(13, 13));
                disc(badge, theme_.bad);
                painter_.setPen(theme_.onAccent);
                painter_.setFont(themeFont(11, QFont::Bold));
                painter_.drawText(badge, Qt::AlignCenter, "!");
            }
        }
    }

    void carry(const BoardState::Carry& carry, std::optional<QPointF> ghost) {
        const QRectF gap = rectOf(carry.object);
        board_.gap(gap, theme_.accent);
        const QRectF target = layout_.objectRect(carry.to);
        if (!model_.problem().isEmpty()) {
            ring(target, theme_.bad);
        }
        const QRectF held = layout_.objectRectAround(ghost.value_or(target.center() + QPointF(5, -5)));
        painter_.setOpacity(0.85);
        board_.object(carry.object, held);
        painter_.setOpacity(1);
        ring(held, theme_.text);
    }

    void hover(BoardTarget target) {
        if (target.kind == Kind::FreeSlot) {
            const QRectF free = layout_.objectRect({target.slot.stack, state_.heightOf(target.slot.stack)});
            board_.gap(free, theme_.accent);
            cross(free.center(), std::min(6.0, free.height() / 4), 0, theme_.accent);
        } else if (target.isOnObject()) {
            button(Kind::DeleteObject, target, theme_.bad);
        } else if (target.isUnderStack()) {
            board_.outline(stackRect(target.slot.stack),
                           target.kind == Kind::RemoveStack ? theme_.bad : theme_.accent);
            painter_.setClipping(false); // BoardPainter keeps the numbers clear.
            button(Kind::RemoveStack, target, theme_.bad);
            button(Kind::InsertStack, target, theme_.accent);
        }
    }

    void button(Kind kind, BoardTarget hover, const QColor& whenHovered) {
        if (const QRectF rect = buttonRect(layout_, {kind, hover.slot}); !rect.isEmpty()) {
            disc(rect, hover.kind == kind ? whenHovered : theme_.text);
            cross(rect.center(), 3.5, kind == Kind::InsertStack ? 0 : 45, theme_.card);
        }
    }

    void disc(const QRectF& rect, const QColor& colour) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawEllipse(rect);
    }

    /// A plus, or turned by 45 degrees a cross.
    void cross(QPointF centre, double radius, double degrees, const QColor& colour) {
        painter_.save();
        painter_.translate(centre);
        painter_.rotate(degrees);
        painter_.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap));
        painter_.drawLine(QPointF(-radius, 0), QPointF(radius, 0));
        painter_.drawLine(QPointF(0, -radius), QPointF(0, radius));
        painter_.restore();
    }

    QPainter& painter_;
    const BoardState& state_;
    const BoardModel& model_;
    const Theme& theme_;
    BoardLayout layout_;
    BoardPainter board_;
};

} // namespace

void paintBoard(QPainter& painter, const BoardState& state, const BoardOverlay& overlay) {
    OverlayPainter(painter, state).paint(overlay);
}

} // namespace poppush
