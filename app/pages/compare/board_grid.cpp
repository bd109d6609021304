#include "app/pages/compare/board_grid.h"

#include "app/render/boards/board_layout.h"
#include "app/widgets/card.h"
#include "app/widgets/stage_canvas.h"

#include <QEvent>

namespace poppush {
namespace {

constexpr int boardGap = 12;
constexpr QSize smallestBoard(78, 140);
/// About what a board's labels and ribbon take of its height.
constexpr int boardTextHeight = 80;

} // namespace

BoardGrid::BoardGrid(PlanSet& plans)
    : plans_(plans), invitation_(makeLabel(TextRole::Note, tr("Plans play here, side by side."))),
      goalCard_(new Card(this)), goalTitle_(makeLabel(TextRole::Value, tr("Goal"))),
      goalCanvas_(new StageCanvas(goalPlayer_)), goalFrame_(new CanvasFrame(goalCanvas_)) {
    setAccessibleName(tr("Boards"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::ClickFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(smallestBoard.height() + 30); // Then one row of boards has room for names.
    setWidget(new QWidget);
    invitation_->setParent(widget());
    invitation_->setFont(themeFont(15));
    invitation_->setAlignment(Qt::AlignCenter);
    goalTitle_->setParent(goalCard_);
    goalFrame_->setParent(goalCard_);
    setTextColour(goalTitle_, &Theme::mutedText);
    goalCanvas_->setObjectName("compareGoal");
    goalCanvas_->setAccessibleName(tr("Goal"));
    connect(&plans, &PlanSet::lanesChanged, this, &BoardGrid::followLanes);
    connect(&plans, &PlanSet::reviewChanged, this, &BoardGrid::showChosenLane);
    followLanes();
}

void BoardGrid::setView(SceneView view) {
    view_ = view;
    goalCanvas_->setView(view);
    for (const PlanBoard* board : boards_) {
        board->canvas()->setView(view);
    }
    placeBoards();
}

void BoardGrid::followLanes() {
    const auto shownBefore = std::ranges::count(boards_, false, &QWidget::isHidden);
    while (std::ssize(boards_) > plans_.laneCount()) {
        delete boards_.back();
        boards_.pop_back();
    }
    while (std::ssize(boards_) < plans_.laneCount()) {
        boards_.push_back(new PlanBoard(plans_, static_cast<int>(boards_.size()), widget()));
        boards_.back()->frame()->installEventFilter(this);
    }
    QWidget* before = this; // A new widget would come last in the window's Tab order.
    for (PlanBoard* board : boards_) {
        setTabOrder(before, board->canvas());
        before = board->canvas();
        board->followLane();
        if (board->canvas()->look().view != view_) {
            board->canvas()->setView(view_);
        }
    }
    setTabOrder(before, goalCanvas_);
    if (const auto& goal = plans_.snapshot()->goal; std::exchange(goal_, goal) != goal) {
        goalCanvas_->setTimeline(goal ? goal : std::make_shared<Timeline>());
        goalFrame_->setShowsWords(goal && !traitsOf(goal->instance().match).hasGoal);
    }
    invitation_->setVisible(!goal_);
    goalCard_->setVisible(goal_ != nullptr);
    placeBoards();
    if (boardCount() == shownBefore + 1) {
        ensureWidgetVisible(boards_[plans_.snapshot()->planned.back()], 0, 0);
    }
}

void BoardGrid::showChosenLane() {
    const int lane = plans_.chosenLane();
    const bool isPlaying = plans_.player().isPlaying();
    if (std::exchange(shownChoice_, lane) != lane && lane >= 0 && !isPlaying &&
        plans_.player().position() > 0) {
        ensureWidgetVisible(boards_[lane], 0, 0);
    }
}

/// With the gap that follows the board. The goal takes one more column.
QSize BoardGrid::cellSize(int columns) const {
    const int rows = std::max(1, (boardCount() + columns - 1) / columns);
    return {(viewport()->width() + boardGap) / (columns + 1),
            std::max(smallestBoard.height() + boardGap, (height() + boardGap) / rows)};
}

int BoardGrid::bestColumnCount() const {
    const int count = boardCount();
    const int most =
        std::max(1, std::min(count, (width() + boardGap) / (smallestBoard.width() + boardGap) - 1));
    const BoardShape shape = viewShape(view_, goal_->shape());
    int best = most;
    double largest = 0;
    for (int columns = 1; columns <= most; ++columns) {
        const QSize cell = cellSize(columns);
        const BoardLayout layout(
            QRectF(0, 0, cell.width() - boardGap, cell.height() - boardGap - boardTextHeight), shape,
            BoardLayout::Headroom::ForGripper);
        const double size = std::min(layout.pitch(), layout.rowHeight() * 2);
        const bool fits = (count + columns - 1) / columns * cell.height() <= height() + boardGap;
        if (fits && size > largest) {
            largest = size;
            best = columns;
        }
    }
    // Six boards stand as three and three, not as four and two.
    const int rows = std::max(1, (count + best - 1) / best);
    return (count + rows - 1) / rows;
}

void BoardGrid::placeBoards() {
    if (!goal_) {
        widget()->resize(viewport()->size());
        invitation_->setGeometry(widget()->rect());
        return;
    }
    const std::vector<int>& planned = plans_.snapshot()->planned;
    const int columns = bestColumnCount();
    const QSize cell = cellSize(columns);
    for (int place = 0; place < boardCount(); ++place) {
        PlanBoard& board = *boards_[planned[place]];
        board.setGeometry(place % columns * cell.width(), place / columns * cell.height(),
                          cell.width() - boardGap, cell.height() - boardGap);
        board.layout()->activate();
        board.frame()->place();
    }
    widget()->resize(viewport()->width(), boards_[planned.back()]->geometry().bottom() + 1);
    goalCard_->move(columns * cell.width() - 3, 0);
    placeGoal();
}

/// Level with the first board's picture.
void BoardGrid::placeGoal() {
    const auto board = std::ranges::find(boards_, false, &QWidget::isHidden);
    if (!goal_ || board == boards_.end()) {
        return;
    }
    const QRect first = (*board)->frame()->geometry();
    goalCard_->resize(first.width() + 3, first.bottom() + 8);
    goalFrame_->setGeometry(first.adjusted(5, 0, -2, 0));
    goalFrame_->place();
    goalTitle_->setGeometry(10, 4, first.width() - 12, goalTitle_->sizeHint().height());
}

/// A board that was resized while its page was hidden lays itself out only once it is shown.
bool BoardGrid::eventFilter(QObject* watched, QEvent* event) {
    if ((event->type() == QEvent::Resize || event->type() == QEvent::Move) &&
        dynamic_cast<CanvasFrame*>(watched) != nullptr) {
        placeGoal();
    }
    return QScrollArea::eventFilter(watched, event);
}

void BoardGrid::resizeEvent(QResizeEvent* event) {
    placeBoards();
    QScrollArea::resizeEvent(event);
}

} // namespace poppush
