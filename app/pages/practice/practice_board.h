// The stacks that the student works on. A drag is a lift and a drop, and so are two clicks.
#pragma once

#include "app/pages/practice/practice_picture.h"
#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_style.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/card.h"
#include "app/widgets/player.h"

#include <QHelpEvent>
#include <QToolTip>
#include <QWidget>

namespace poppush {

class AccessibleBoard;
class MoveInput;
struct SeenBoard;
class PracticeSession;

class PracticeBoard : public QWidget {
    Q_OBJECT

public:
    PracticeBoard(PracticeSession& session, MoveInput& input);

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
    void fitShape();
    void followMoves();
    void followHand();
    void land(int over);

    PracticeSession& session_;
    MoveInput& input_;
    BoardViewport* viewport_;
    AccessibleBoard* accessible_ = nullptr;
    std::optional<int> spokenSource_;
    Player landing_; ///< One tick to land, and the rest for those who then leave.
    std::optional<QPointF> pressedAt_;
    bool isDragging_ = false;
    bool followsPointer_ = false;
    std::optional<QPointF> draggedTo_; ///< On the board's grid, as is the next.
    QPointF droppedAt_;
};

/// The whole name of the object under the pointer, since a small box may cut it short.
inline void showNameTip(const QHelpEvent& help, const BoardLayout& layout, const Arrangement& stacks,
                        const ObjectStyles& styles) {
    const std::optional<Position> slot = layout.slotAt(help.pos());
    const bool isFilled = slot && slot->height < std::ssize(stacks[slot->stack]);
    QToolTip::showText(help.globalPos(),
                       isFilled ? plainToolTip(styles[stacks[slot->stack][slot->height]].name) : QString());
}

} // namespace poppush
