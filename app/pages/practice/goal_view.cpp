#include "app/pages/practice/goal_view.h"

#include "app/pages/practice/name_tip.h"
#include "app/pages/practice/practice_picture.h"
#include "app/pages/practice/practice_session.h"
#include "app/widgets/accessible_board.h"
#include "app/widgets/appearance.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/focus_ring.h"

#include <QPainter>

namespace poppush {

GoalView::GoalView(const PracticeSession& session) : session_(session), viewport_(new BoardViewport(this)) {
    setAccessibleName(tr("Goal"));
    setFocusPolicy(Qt::StrongFocus); // For the zoom keys.
    setMinimumHeight(110);
    viewport_->setReadOnly(true);
    auto* accessible = new AccessibleBoard(this, [this] {
        const Instance& instance = session_.log().instance();
        return SeenBoard{&instance, instance.goal,
                         [layout = viewport_->layout()](Position slot) { return layout.objectRect(slot); }};
    });
    const auto follow = [this, accessible] {
        viewport_->setBoardSize(session_.log().instance().stackCount(), session_.log().instance().depth);
        accessible->changed();
    };
    connect(&session, &PracticeSession::movesChanged, this, follow);
    follow();
}

bool GoalView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    showNameTip(*static_cast<QHelpEvent*>(event), viewport_->layout(), session_.log().instance().goal,
                session_.timeline()->styles());
    return true;
}

void GoalView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintPracticeGoal(painter, viewport_->layout(), *session_.timeline(), screenTheme());
    painter.end();
    paintFocusRing(this);
}

} // namespace poppush
