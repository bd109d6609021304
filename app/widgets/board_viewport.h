// Gives a widget that paints a board its fit, zoom and pan. Zooming lays the board out afresh in a larger
// rectangle, so lines stay thin, names appear as room allows, and layout() is in the widget's own pixels.
//
// Ctrl+wheel and a pinch zoom at the pointer, and Ctrl+plus, Ctrl+minus and Ctrl+0 while the widget has
// the focus. The wheel, a drag with the middle button and the scroll bars pan.
#pragma once

#include "app/render/boards/board_layout.h"

#include <QMargins>
#include <QObject>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;
class QWidget;

namespace poppush {

class ViewportControls;

/// Boards that take turns in one place share them, so that nothing shifts.
inline constexpr QMargins stageMargins{8, 4, 8, 2};

class BoardViewport : public QObject {
    Q_OBJECT

public:
    /// Becomes a child of `widget`, watches its events and repaints it. `margins` surround the fitted board.
    explicit BoardViewport(QWidget* widget, BoardLayout::Headroom headroom = BoardLayout::Headroom::None,
                           QMargins margins = {});

    /// A stack or a row more or less keeps the view. Any other change fits the board.
    void setBoardSize(int stacks, int depth);
    /// Gives the board that form's proportions. Of a table, no more than the shape is shown.
    void showAs(const BoardShape& shape);
    void setHeadroom(BoardLayout::Headroom headroom);
    /// For a board with nothing to edit: the left button drags it too, and Shift with an arrow key pans.
    void setReadOnly(bool isReadOnly) { isReadOnly_ = isReadOnly; }

    [[nodiscard]] BoardLayout layout() const;
    /// 1 when fitted.
    [[nodiscard]] double zoom() const;
    [[nodiscard]] bool isFitted() const { return zoom() == 1; }
    [[nodiscard]] bool canZoomIn() const { return zoom() < largestZoom(); }
    /// The part of the widget in which nothing covers the board.
    [[nodiscard]] QRectF clearArea() const;

    void zoomIn();
    void zoomOut();
    void fit();
    /// What lies under `anchor` stays there.
    void zoomBy(double factor, QPointF anchor);
    /// Moves the view over the board, by pixels, as far as the board reaches.
    void panBy(QPointF distance);
    /// Takes the zoom and the pan of a viewport on the same grid.
    void lookAs(const BoardViewport& other);
    /// Pans no further than needed. `rect` comes from the present layout().
    void ensureVisible(const QRectF& rect);

signals:
    /// layout() has changed.
    void changed();
    /// By the user, as opposed to panBy() and ensureVisible().
    void pannedByHand();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] BoardShape shownShape() const;
    [[nodiscard]] QRectF fittedBounds() const;
    [[nodiscard]] double largestZoom() const;
    void panByHand(QPointF distance);
    void refresh();
    bool takeWheel(const QWheelEvent& event);
    bool takeMouse(const QMouseEvent& event);
    bool takeKey(QKeyEvent& event);

    QWidget* widget_;
    BoardLayout::Headroom headroom_;
    QMargins margins_;
    ViewportControls* controls_;
    int stacks_ = 1;
    int depth_ = 1;
    BoardShape shape_;
    bool isReadOnly_ = false;
    double zoom_ = 1;
    QPointF centre_; ///< Of the view, on the board's grid.
    std::optional<QPointF> draggedFrom_;
};

/// The shortest pan of `view` that brings `rect` into it, or the middle of a `rect` that is too large.
QPointF panToShow(const QRectF& view, const QRectF& rect);

} // namespace poppush
