// The stacks that the student works on. A drag is a lift and a drop, and so are two clicks.
#pragma once

#include "app/pages/practice/practice_picture.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/player.h"

#include <QWidget>

namespace poppush {

class AccessibleBoard;
class Hand;
struct SeenBoard;
class PracticeSession;

class PracticeBoard : public QWidget {
    Q_OBJECT

public:
    PracticeBoard(PracticeSession& session, Hand& hand);

    [[nodiscard]] PracticePicture picture() const;
    [[nodiscard]] BoardViewport& viewport() const { return *viewport_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// All that is above or below a stack counts as that stack.
    [[nodiscard]] std::optional<int> stackAt(QPointF point) const;
    [[nodiscard]] SeenBoard seen() const;
    void followMoves();
    void followHand();
    void land(int over);

    PracticeSession& session_;
    Hand& hand_;
    BoardViewport* viewport_;
    AccessibleBoard* accessible_ = nullptr;
    std::optional<int> spokenSource_;
    Player landing_;
    std::optional<QPointF> pressedAt_;
    bool isDragging_ = false;
    bool followsPointer_ = false;
    std::optional<QPointF> draggedTo_; ///< On the board's grid, as is the next.
    QPointF droppedAt_;
};

} // namespace poppush
