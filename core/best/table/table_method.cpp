#include "core/best/table/table_method.h"

#include "core/best/table/cycle_breaker.h"

#include <algorithm>

namespace poppush {
namespace {

/// How sure it is that a block must wait on the table.
enum class Parking { IfNeedBe, Chosen, Forced };

struct TableDeadlocks {
    int sureMoves = 0;            ///< One for each misplaced block, and two if it is a deadlock by itself.
    std::vector<Parking> parking; ///< By label.
    std::vector<Label> blocks;    ///< By vertex. Leaving some out only lowers the bound.
    std::vector<WideSet> successors;
};

TableDeadlocks deadlocksOf(const Problem& problem) {
    const GoalTowers towers(problem);
    const Board& board = problem.start;
    TableDeadlocks found;
    found.parking.resize(problem.labelCount + 1);
    std::vector<int> vertexOf(found.parking.size(), -1);
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        const std::span<const Label> blocks = board.labels(stack);
        for (int height = towers.placedIn(board, stack); height < board.height(stack); ++height) {
            const Label block = blocks[height];
            ++found.sureMoves;
            if (std::ranges::any_of(blocks.first(height), [&](Label under) {
                    return under < block && block <= towers.topOf(under);
                })) {
                ++found.sureMoves;
                found.parking[block] = Parking::Forced;
            } else if (height > 0 && towers.supportOf(block) != 0 &&
                       found.blocks.size() < WideSet::capacity) {
                vertexOf[block] = static_cast<int>(found.blocks.size());
                found.blocks.push_back(block);
            }
        }
    }
    std::vector<WideSet> aboveInGoal(vertexOf.size());
    for (auto block = static_cast<Label>(problem.labelCount); block > 0; --block) {
        if (const Label support = towers.supportOf(block); support != 0) {
            aboveInGoal[support] = aboveInGoal[block];
            if (vertexOf[block] >= 0) {
                aboveInGoal[support].add(vertexOf[block]);
            }
        }
    }
    found.successors.resize(found.blocks.size());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        WideSet waiting;
        for (const Label block : board.labels(stack)) {
            if (vertexOf[block] >= 0) {
                found.successors[vertexOf[block]] = waiting;
            }
            waiting = waiting | aboveInGoal[block];
        }
    }
    return found;
}

class TablePlanner {
public:
    TablePlanner(const Problem& problem, const std::vector<Parking>& parking)
        : rules_(problem.rules), towers_(problem), parking_(parking), board_(problem.start),
          placed_(board_.stackCount()), stackOf_(parking.size()) {
        for (int stack = 0; stack < board_.stackCount(); ++stack) {
            placed_[stack] = towers_.placedIn(board_, stack);
            for (const Label block : board_.labels(stack)) {
                stackOf_[block] = stack;
            }
        }
    }

    void offerTo(Run& run) {
        while (placeOnTower() || placeOnTable() || park()) {
        }
        if (rules_.isGoal(board_)) {
            run.offerPlan(std::move(plan_));
        }
    }

private:
    [[nodiscard]] bool topIsMisplaced(int stack) const { return placed_[stack] < board_.height(stack); }

    bool carry(Move move, bool places) {
        if (move.to < 0 || !rules_.canDrop(board_, move)) {
            return false;
        }
        stackOf_[board_.top(move.from)] = move.to;
        placed_[move.to] += places ? 1 : 0;
        board_.apply(move);
        plan_.push_back(move);
        return true;
    }

    /// The shallowest that takes so many, or -1.
    [[nodiscard]] int emptyStackFor(int blocks) const {
        int best = -1;
        for (int stack = 0; stack < board_.stackCount(); ++stack) {
            if (board_.height(stack) == 0 && rules_.capacity(stack) >= blocks &&
                (best < 0 || rules_.capacity(stack) < rules_.capacity(best))) {
                best = stack;
            }
        }
        return best;
    }

    bool placeOnTower() {
        for (int from = 0; from < board_.stackCount(); ++from) {
            const Label support = topIsMisplaced(from) ? towers_.supportOf(board_.top(from)) : Label{0};
            const int to = stackOf_[support];
            if (support != 0 && !topIsMisplaced(to) && board_.top(to) == support && carry({from, to}, true)) {
                return true;
            }
        }
        return false;
    }

    bool placeOnTable() {
        for (int from = 0; from < board_.stackCount(); ++from) {
            if (topIsMisplaced(from) && towers_.supportOf(board_.top(from)) == 0) {
                const int blocks = towers_.topOf(board_.top(from)) - board_.top(from) + 1;
                return carry({from, emptyStackFor(blocks)}, true);
            }
        }
        return false;
    }

    bool park() {
        int best = -1;
        for (int from = 0; from < board_.stackCount(); ++from) {
            if (topIsMisplaced(from) && board_.height(from) > 1 &&
                (best < 0 || parking_[board_.top(from)] > parking_[board_.top(best)])) {
                best = from;
            }
        }
        return best >= 0 && carry({best, emptyStackFor(1)}, towers_.supportOf(board_.top(best)) == 0);
    }

    const Rules& rules_;
    GoalTowers towers_;
    const std::vector<Parking>& parking_;
    Board board_;
    std::vector<int> placed_;
    std::vector<int> stackOf_;
    Plan plan_;
};

class TableMethod final : public Method {
public:
    explicit TableMethod(Run& run)
        : run_(run), deadlocks_(deadlocksOf(run.problem())), breaker_(deadlocks_.successors) {}

    std::int64_t takeTurn() override {
        constexpr std::int64_t turnWork = 2000;
        std::int64_t work = 0;
        while (work < turnWork && !breaker_.isDone()) {
            work += breaker_.step();
        }
        if (const std::optional<WideSet>& best = breaker_.best(); best && best->count() < offeredSize_) {
            offeredSize_ = best->count();
            std::vector<Parking> parking = deadlocks_.parking;
            best->forEach([&](int vertex) { parking[deadlocks_.blocks[vertex]] = Parking::Chosen; });
            TablePlanner(run_.problem(), parking).offerTo(run_);
        }
        run_.raiseLowerBound(deadlocks_.sureMoves + breaker_.lowerBound());
        return work;
    }

    [[nodiscard]] double share() const override { return breaker_.isDone() ? 0 : 4; }
    [[nodiscard]] bool grows() const override { return false; }

private:
    Run& run_;
    TableDeadlocks deadlocks_;
    CycleBreaker breaker_;
    int offeredSize_ = Run::noPlan;
};

} // namespace

void offerTablePlan(Run& run) {
    TablePlanner(run.problem(), deadlocksOf(run.problem()).parking).offerTo(run);
}

std::unique_ptr<Method> startTableMethod(Workers& /*workers*/, Run& run) {
    return std::make_unique<TableMethod>(run);
}

} // namespace poppush
