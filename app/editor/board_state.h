// What the pointer, the keys and the fields of one board share: its cursor, its layout, and the object in
// hand.
#pragma once

#include "app/editor/board_model.h"
#include "app/render/boards/board_layout.h"

namespace poppush {

class BoardState : public QObject {
    Q_OBJECT

public:
    /// An object on its way, by pointer or by keys. Nothing changes until it is dropped.
    struct Carry {
        ObjectId object;
        Position from;
        Position to;
    };

    BoardState(BoardModel& model, Side side, std::function<BoardLayout()> layout);

    [[nodiscard]] BoardModel& model() const { return model_; }
    [[nodiscard]] Side side() const { return side_; }
    [[nodiscard]] BoardLayout layout() const { return layout_(); }
    /// These four tell of the document, not of a preview.
    [[nodiscard]] const Instance& instance() const { return model_.document().instance(); }
    [[nodiscard]] bool isDrawn() const { return poppush::isDrawn(instance(), side_); }
    [[nodiscard]] int heightOf(int stack) const;
    [[nodiscard]] std::optional<ObjectId> objectAt(Position slot) const;

    /// On an object, or on the first free slot of a stack.
    [[nodiscard]] Position cursor() const { return cursor_; }
    /// Goes as near as it can.
    void setCursor(Position slot);
    /// Whether the cursor is on an object that has just been added under a stand-in name.
    [[nodiscard]] bool isOnStandIn() const { return isOnStandIn_; }
    void addObject(int stack);

    [[nodiscard]] const std::optional<Carry>& carry() const { return carry_; }
    void pickUp(Position slot);
    void carryTo(Position slot);
    void drop();
    void putBack();

signals:
    void changed();
    /// A slot that should be in view.
    void attended(Position slot);

private:
    [[nodiscard]] Position nearestPlace(Position slot) const;
    [[nodiscard]] BoardModel::Change move(Carry carry) const;

    BoardModel& model_;
    Side side_;
    std::function<BoardLayout()> layout_;
    Position cursor_;
    bool isOnStandIn_ = false;
    std::optional<Carry> carry_;
};

/// What lies under a point of a board. Clicks, hints and the marks under the pointer all ask here.
struct BoardTarget {
    enum class Kind { Nothing, Object, DeleteObject, FreeSlot, Number, RemoveStack, InsertStack };

    Kind kind = Kind::Nothing;
    Position slot; ///< Under a stack, its lowest slot.

    [[nodiscard]] bool isOnObject() const { return kind == Kind::Object || kind == Kind::DeleteObject; }
    [[nodiscard]] bool isUnderStack() const { return kind >= Kind::Number; }
    bool operator==(const BoardTarget&) const = default;
};

BoardTarget targetAt(const BoardState& state, QPointF point);

/// The round button of a DeleteObject, RemoveStack or InsertStack; empty where the board is too small for it.
QRectF buttonRect(const BoardLayout& layout, BoardTarget target);

} // namespace poppush
