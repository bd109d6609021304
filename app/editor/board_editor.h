// The start or the goal. The widget hands its events to the pointer gestures and the keys, and paints what
// they have in hand.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/session/edits.h"

#include <QWidget>

#include <functional>
#include <memory>

namespace poppush {

class BoardModel;
class BoardState;
class BoardViewport;

class BoardEditor : public QWidget {
    Q_OBJECT

public:
    BoardEditor(BoardModel& model, Side side, QWidget* parent = nullptr);
    ~BoardEditor() override;

    [[nodiscard]] BoardLayout boardLayout() const;
    [[nodiscard]] BoardViewport& viewport() const;
    /// Painted over the objects while no gesture rearranges them. It may be empty.
    void setDecoration(std::function<void(QPainter&)> decoration);
    /// The cross that shows on the object under the pointer; empty where objects are too small for one.
    [[nodiscard]] QRectF deleteButtonRect(Position position) const;
    [[nodiscard]] const BoardState& state() const;
    [[nodiscard]] Position cursorSlot() const;

    /// Whether the board has the focus, and takes the player's keys. It then has a frame.
    [[nodiscard]] bool isEditedByKeys() const;
    void editByKeys();
    /// Opens the line for the names of the first stack, or for the exit order.
    void typeBoard();
    void appendStack();

signals:
    /// What can be done now, or why the gesture in hand would be refused.
    void hintChanged(const QString& text, bool isProblem);
    /// It is about to be used, so it must be in sight.
    void needed();
    /// The typing goes on there.
    void otherBoardWanted();
    /// Esc was pressed: the focus should go to the player.
    void keysReleased();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Parts;

    void followFocus(Qt::FocusReason reason);
    void refresh();
    void placeFields();
    [[nodiscard]] bool showsCursor() const;
    [[nodiscard]] Qt::CursorShape pointerShape() const;

    std::unique_ptr<Parts> parts_;
};

} // namespace poppush
