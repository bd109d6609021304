#include "core/teaching/share_reasons.h"

#include "core/heuristics/heuristic.h"

namespace poppush {
namespace {

class ShareReader {
public:
    ShareReader(const Instance& instance, const Arrangement& arrangement)
        : instance_(instance), arrangement_(arrangement), problem_(instance),
          target_(problem_, problem_.goal), board_(problem_.boardOf(arrangement)),
          settled_(problem_.rules.settledCounts(arrangement)) {}

    [[nodiscard]] Explanation read(std::string_view heuristic) const {
        std::vector<Share> shares(board_.slotCount());
        const HeuristicValue value =
            findHeuristic(heuristic, problem_.rules).evaluate(board_, target_, shares);
        Explanation result{value.moves, value.isMaximum, std::vector<ShareReason>(problem_.objectCount), {}};
        for (int stack = 0; stack < board_.stackCount(); ++stack) {
            for (int height = 0; height < board_.height(stack); ++height) {
                const Share& share = shares[board_.slotOf(stack, height)];
                result.reasons[arrangement_[stack][height]] = reasonOf(share, {stack, height});
                if (!share.cycle.empty()) {
                    result.cycles.push_back(cycleOf(share.cycle));
                }
            }
        }
        // A charged object lies on no cycle but its own.
        for (int index = 0; index < std::ssize(result.cycles); ++index) {
            for (const Precedence& arrow : result.cycles[index]) {
                int& cycle = result.reasons[arrow.first].cycle;
                cycle = cycle < 0 ? index : cycle;
            }
        }
        return result;
    }

private:
    [[nodiscard]] ObjectId objectAt(Position at) const { return arrangement_[at.stack][at.height]; }
    [[nodiscard]] const Target::Place& goalOf(ObjectId object) const {
        return target_.placeOf(problem_.rules.labelOf(object));
    }

    /// The highest unsettled object, from `top` down, that the goal puts under `object`; -1 if there is none.
    [[nodiscard]] ObjectId supportOf(ObjectId object, Position top) const {
        for (; target_.orderMatters() && top.height >= settled_[top.stack]; --top.height) {
            const Target::Place& place = goalOf(objectAt(top));
            if (place.stack == goalOf(object).stack && place.height < goalOf(object).height) {
                return objectAt(top);
            }
        }
        return -1;
    }

    [[nodiscard]] ShareReason reasonOf(const Share& share, Position at) const {
        using enum ShareReason::Obstacle;
        const Target::Place& goal = goalOf(objectAt(at));
        ShareReason reason{share.moves, share.cause, share.digging, goal.stack,
                           2 * problem_.rules.largestCapacity() - at.height - goal.height - 1};
        if (share.cause == Cause::InGoalStack || share.cause == Cause::OverItsSupport) {
            reason.other = supportOf(objectAt(at), at);
            reason.obstacle = Support;
        }
        if (reason.other < 0 && (share.cause == Cause::InGoalStack || share.cause == Cause::AtGoalPlace)) {
            const int lowest = settled_[at.stack];
            reason.obstacle = lowest < at.height ? Stray : Missing;
            reason.other = (reason.obstacle == Stray ? arrangement_ : instance_.goal)[at.stack][lowest];
        }
        return reason;
    }

    [[nodiscard]] Precedence arrowBetween(Position from, Position to) const {
        using enum Precedence::Kind;
        Precedence arrow{objectAt(from), objectAt(to)};
        if (goalOf(arrow.second).stack == from.stack) {
            arrow.kind = InItsGoalStack;
        } else if (from.stack == to.stack && from.height > to.height) {
            arrow.kind = Above;
        } else {
            arrow.support = supportOf(arrow.second, from);
            arrow.kind = arrow.support == arrow.first ? BelongsUnder : AboveItsSupport;
        }
        return arrow;
    }

    [[nodiscard]] DeadlockCycle cycleOf(const std::vector<int>& members) const {
        const auto positionOf = [&](std::size_t index) {
            const int slot = members[index % members.size()];
            return Position{slot / board_.slotsPerStack(), slot % board_.slotsPerStack()};
        };
        DeadlockCycle cycle;
        for (std::size_t index = 0; index < members.size(); ++index) {
            cycle.push_back(arrowBetween(positionOf(index), positionOf(index + 1)));
        }
        return cycle;
    }

    const Instance& instance_;
    const Arrangement& arrangement_;
    Problem problem_;
    Target target_;
    Board board_;
    std::vector<int> settled_;
};

} // namespace

Explanation explainShares(const Instance& instance, const Arrangement& arrangement,
                          std::string_view heuristic) {
    return ShareReader(instance, arrangement).read(heuristic);
}

} // namespace poppush
