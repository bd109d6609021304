// The start or the goal, edited by mouse. Dragging is built on plain mouse events, which work everywhere.
#pragma once

#include "app/document/document.h"
#include "app/document/edits.h"
#include "app/drawing/board_layout.h"
#include "app/drawing/object_style.h"

#include <QWidget>

namespace poppush {

class BoardPainter;

class BoardEditor : public QWidget {
    Q_OBJECT

public:
    BoardEditor(Document& document, Side side, QWidget* parent = nullptr);

    [[nodiscard]] BoardLayout boardLayout() const;
    /// The cross that shows on the object under the pointer; empty where objects are too small for one.
    [[nodiscard]] QRectF deleteButtonRect(Position position) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Press {
        QPointF point;
        Position slot;
        bool dragging = false;
    };

    void followDocument();
    void click(QPointF point, Position slot);
    void remove(ObjectId object);
    void askForName(ObjectId object);
    void paintDrag(BoardPainter& board, const BoardLayout& layout) const;
    void paintHover(QPainter& painter, BoardPainter& board, const BoardLayout& layout) const;
    [[nodiscard]] const Arrangement& arrangement() const;
    [[nodiscard]] std::optional<ObjectId> objectAt(std::optional<Position> slot) const;
    [[nodiscard]] std::optional<Position> dropSlot(QPointF point) const;

    Document& document_;
    Side side_;
    ObjectStyles styles_;
    std::vector<ObjectId> stuck_;
    std::optional<ObjectId> selected_;
    std::optional<Press> press_;
    std::optional<QPointF> pointer_;
};

} // namespace poppush
