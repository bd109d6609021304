#include "app/pages/compare/plans_view.h"

#include "app/pages/compare/difference_bar.h"
#include "app/pages/compare/object_strips.h"
#include "app/pages/compare/plan_board.h"
#include "app/pages/compare/progress_chart.h"
#include "app/render/boards/board_layout.h"
#include "app/render/comparison/comparison_figures.h"
#include "app/render/comparison/comparison_slide.h"
#include "app/widgets/card.h"
#include "app/widgets/transport_bar.h"

#include <QScrollArea>
#include <QSplitter>

namespace poppush {
namespace {

/// The first part takes the room that is left.
Card* cardOf(QWidget* heading, std::initializer_list<QWidget*> parts) {
    auto* card = new Card;
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->setSpacing(2);
    if (heading != nullptr) {
        column->addWidget(heading);
    }
    for (QWidget* part : parts) {
        column->addWidget(part, part == *parts.begin() ? 1 : 0);
    }
    return card;
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(12);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

/// The lanes' boards, in as many columns as make their objects largest. It scrolls before they get too small.
class BoardGrid : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(BoardGrid)

public:
    explicit BoardGrid(PlanSet& plans);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followLanes();
    [[nodiscard]] QSize cellSize(int columns) const;
    [[nodiscard]] int bestColumnCount() const;
    void placeBoards();

    PlanSet& plans_;
    QLabel* invitation_;
    std::vector<PlanBoard*> boards_;
};

constexpr int gap = 12;
constexpr QSize smallestBoard(88, 135);
/// About what a board's labels and ribbon take of its height.
constexpr int textHeight = 60;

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

} // namespace

PlansView::PlansView(PlanSet& plans, QWidget* parent)
    : QWidget(parent), plans_(plans), playerActions_(plans.player()),
      differenceBar_(new DifferenceBar(plans)) {
    auto* boards = new BoardGrid(plans);
    setFocusProxy(boards);
    Card* stage = cardOf(nullptr, {boards, new TransportBar(plans.player(), playerActions_), differenceBar_});
    QSplitter* charts = splitterOf(
        Qt::Horizontal, cardOf(nullptr, {new ProgressChart(plans)}),
        cardOf(new ElidedLabel(TextRole::Value, tr("When each object moves")), {new ObjectStrips(plans)}),
        {4500, 5500});
    QSplitter* whole = splitterOf(Qt::Vertical, stage, charts, {7000, 3000});
    whole->setCollapsible(0, false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(whole);

    const auto showCharts = [&plans, charts] { charts->setVisible(plans.reference() >= 0); };
    connect(&plans, &PlanSet::plansChanged, this, showCharts);
    showCharts();
}

QList<QAction*> PlansView::playActions() const {
    return playerActions_.all() << differenceBar_->next << differenceBar_->previous;
}

std::optional<Figure> PlansView::slide() const {
    if (plans_.reference() < 0) {
        return std::nullopt;
    }
    return comparisonSlide(plans_.snapshot(), plans_.player().position());
}

std::vector<Figure> PlansView::figures() const {
    if (plans_.reference() < 0) {
        return {};
    }
    return {progressFigure(plans_.snapshot()), objectMovesFigure(plans_.snapshot())};
}

} // namespace poppush
