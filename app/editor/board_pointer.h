// A board by pointer. What a press lands on decides what a drag does: an object is carried, free slots are
// painted, and a stack's number moves the stack. It is built on plain mouse events, which work everywhere.
#pragma once

#include "app/editor/board_actions.h"
#include "app/editor/board_state.h"

namespace poppush {

class BoardPointer : public QObject {
    Q_OBJECT

public:
    enum class Drag { None, Object, Paint, Reorder };

    BoardPointer(BoardState& state, BoardActions& actions, const QWidget& board);

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void leave();
    void cancel();

    [[nodiscard]] bool isPressed() const { return press_.has_value(); }
    [[nodiscard]] Drag drag() const { return press_ ? press_->drag : Drag::None; }
    /// Nothing during a drag.
    [[nodiscard]] BoardTarget hover() const;
    /// Where the dragged object is held.
    [[nodiscard]] QPointF ghostCentre() const { return *point_ + press_->grip; }
    /// Where the dragged stack would go.
    [[nodiscard]] int stackTarget() const { return press_->toStack; }

private:
    struct Press {
        QPointF point;
        BoardTarget target;
        QPointF grip; ///< From the point to the centre of its slot.
        bool isSecondClick = false;
        Drag drag = Drag::None;
        std::optional<ObjectId> brush = {};
        std::vector<int> heights = {}; ///< Of the painted stacks.
        int toStack = 0;
    };

    void click(const Press& press);
    void beginDrag(Qt::KeyboardModifiers modifiers);
    void paint(QPointF from, QPointF to);
    void finishPainting(const Press& press);
    [[nodiscard]] BoardModel::Change fill(const std::vector<int>& heights,
                                          std::optional<ObjectId> brush) const;
    [[nodiscard]] bool isNear(QPointF point) const;

    BoardState& state_;
    BoardActions& actions_;
    const QWidget& board_;
    std::optional<QPointF> point_;
    std::optional<Press> press_;
};

} // namespace poppush
