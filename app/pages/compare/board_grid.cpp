#include "app/pages/compare/board_grid.h"

#include "app/pages/compare/plan_board.h"
#include "app/render/boards/board_layout.h"
#include "app/widgets/card.h"

namespace poppush {
namespace {

constexpr int gap = 12;
constexpr QSize smallestBoard(88, 135);
/// About what a board's labels and ribbon take of its height.
constexpr int textHeight = 60;

} // namespace

BoardGrid::BoardGrid(PlanSet& plans)
    : plans_(plans), invitation_(makeLabel(TextRole::Note, tr("Plans play here, side by side."))) {
    setAccessibleName(tr("Boards"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::ClickFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(smallestBoard.height());
    setWidget(new QWidget);
    invitation_->setParent(widget());
    invitation_->setFont(themeFont(15));
    invitation_->setAlignment(Qt::AlignCenter);
    connect(&plans, &PlanSet::lanesChanged, this, &BoardGrid::followLanes);
    followLanes();
}

void BoardGrid::followLanes() {
    while (std::ssize(boards_) > plans_.laneCount()) {
        delete boards_.back();
        boards_.pop_back();
    }
    while (std::ssize(boards_) < plans_.laneCount()) {
        boards_.push_back(new PlanBoard(plans_, static_cast<int>(boards_.size()), widget()));
    }
    QWidget* before = this; // A new widget would come last in the window's Tab order.
    for (PlanBoard* board : boards_) {
        setTabOrder(before, board->canvas());
        before = board->canvas();
        board->followLane();
        board->show();
    }
    invitation_->setVisible(boards_.empty());
    placeBoards();
}

/// With the gap that follows the board.
QSize BoardGrid::cellSize(int columns) const {
    const int rows = std::max(1, (plans_.laneCount() + columns - 1) / columns);
    return {(viewport()->width() + gap) / columns,
            std::max(smallestBoard.height() + gap, (height() + gap) / rows)};
}

int BoardGrid::bestColumnCount() const {
    const std::vector<int> planned = plans_.lanesWithPlans();
    const Instance* instance =
        planned.empty() ? nullptr : &plans_.lanes()[planned.front()].timeline->instance();
    const int most =
        std::max(1, std::min(plans_.laneCount(), (width() + gap) / (smallestBoard.width() + gap)));
    int best = most;
    double largest = 0;
    for (int columns = 1; columns <= most && instance != nullptr; ++columns) {
        const QSize cell = cellSize(columns);
        const BoardLayout layout(QRectF(0, 0, cell.width() - gap, cell.height() - gap - textHeight),
                                 instance->stackCount(), instance->depth, BoardLayout::Headroom::ForGripper);
        const double size = std::min(layout.pitch(), layout.rowHeight() * 2);
        const bool fits = (plans_.laneCount() + columns - 1) / columns * cell.height() <= height() + gap;
        if (fits && size > largest) {
            largest = size;
            best = columns;
        }
    }
    // Six boards stand as three and three, not as four and two.
    const int rows = std::max(1, (plans_.laneCount() + best - 1) / best);
    return std::max(1, (plans_.laneCount() + rows - 1) / rows);
}

void BoardGrid::placeBoards() {
    const int columns = bestColumnCount();
    const QSize cell = cellSize(columns);
    for (int lane = 0; lane < std::ssize(boards_); ++lane) {
        boards_[lane]->setGeometry(lane % columns * cell.width(), lane / columns * cell.height(),
                                   cell.width() - gap, cell.height() - gap);
    }
    widget()->resize(viewport()->width(),
                     boards_.empty() ? height() : boards_.back()->geometry().bottom() + 1);
    invitation_->setGeometry(widget()->rect());
}

void BoardGrid::resizeEvent(QResizeEvent* event) {
    placeBoards();
    QScrollArea::resizeEvent(event);
}

} // namespace poppush
