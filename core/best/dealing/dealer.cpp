#include "core/best/dealing/dealer.h"

#include "core/best/dealing/deal_state.h"
#include "core/constructive/poly_d.h"

#include <algorithm>

namespace poppush {
namespace {

/// A many-way quicksort for deep stacks. A pile is split by goal height onto all stacks that have room, and
/// each part in turn is sorted onto the goal stack. Each level takes one move an object. The target's
/// unsettled objects must be the next ones that its goal needs. The other stacks end as they were.
class PileSorter {
public:
    PileSorter(DealState& state, int target) : state_(state), target_(target) {}

    /// The top `count` objects of `source` are the next ones that the target needs.
    void sort(int source, int count) {
        if (source == target_) {
            count = state_.height(target_) - state_.settled(target_);
        }
        for (; source != target_ && count > 0 && rankOfTop(source) == 0; --count) {
            state_.move(source, target_);
        }
        if (count > 0 && !sortByPatience(source, count)) {
            source == target_ ? splitWithLoan(count) : split(source, count);
        }
    }

private:
    struct Part {
        int stack = 0;
        int size = 0;
    };

    [[nodiscard]] int rankOfTop(int stack) const {
        return state_.goalHeight(state_.stacks()[stack].back()) - state_.settled(target_);
    }

    /// With their room as size, the least first.
    [[nodiscard]] std::vector<Part> sideStacks(int source) const {
        std::vector<Part> sides;
        for (int stack = 0; stack < std::ssize(state_.stacks()); ++stack) {
            if (stack != source && stack != target_) {
                sides.push_back({stack, state_.room(stack)});
            }
        }
        std::ranges::stable_sort(sides, {}, &Part::size);
        return sides;
    }

    /// Deals the objects into sorted piles and merges those, if the side stacks are enough for it.
    bool sortByPatience(int source, int count) {
        std::vector<Part> sides = sideStacks(source);
        std::ranges::reverse(sides);
        std::vector<int> tops(sides.size(), maxDepth);
        std::vector<int> destinations;
        const int first = state_.settled(target_);
        int next = first;
        for (int dealt = 1; dealt <= count; ++dealt) {
            const int height = state_.goalHeight(state_.stacks()[source][state_.height(source) - dealt]);
            if (source != target_ && height == next) {
                ++next;
                destinations.push_back(target_);
                continue;
            }
            std::size_t side = 0;
            while (side < sides.size() && (sides[side].size == 0 || tops[side] < height)) {
                ++side;
            }
            if (side == sides.size()) {
                return false;
            }
            --sides[side].size;
            tops[side] = height;
            destinations.push_back(sides[side].stack);
        }
        std::vector<int> pileOf(count);
        for (const int destination : destinations) {
            pileOf[state_.goalHeight(state_.stacks()[source].back()) - first] = destination;
            state_.move(source, destination);
        }
        for (const int pile : std::span(pileOf).subspan(next - first)) {
            state_.move(pile, target_);
        }
        return true;
    }

    /// If nearly all the room is in one stack, another lends it objects until the two are about even.
    void splitWithLoan(int count) {
        const std::vector<Part> sides = sideStacks(target_);
        const int borrower = sides.back().stack;
        const int lender = sides[sides.size() - 2].stack;
        const int otherRoom = state_.sideRoom(borrower, target_);
        const int loan = 5 * otherRoom < count ? count / 2 - otherRoom : 0;
        for (int moved = 0; moved < loan; ++moved) {
            state_.move(lender, borrower);
        }
        split(target_, count);
        for (int moved = 0; moved < loan; ++moved) {
            state_.move(borrower, lender);
        }
    }

    /// As even as the room allows, lowest goal heights first. Only that part may wait on the target.
    [[nodiscard]] std::vector<Part> chooseParts(int source, int count) const {
        std::vector<Part> parts = sideStacks(source);
        auto piles = static_cast<int>(parts.size()) + (source == target_ ? 0 : 1);
        for (Part& part : parts) {
            part.size = std::min(part.size, (count + piles - 1) / piles);
            count -= part.size;
            --piles;
        }
        parts.insert(parts.begin(), {target_, count});
        std::erase_if(parts, [](Part part) { return part.size == 0; });
        return parts;
    }

    void split(int source, int count) {
        const std::vector<Part> parts = chooseParts(source, count);
        const int first = state_.settled(target_);
        std::vector<int> pileOf;
        for (const Part part : parts) {
            pileOf.insert(pileOf.end(), part.size, part.stack);
        }
        for (int dealt = 0; dealt < count; ++dealt) {
            state_.move(source, pileOf[state_.goalHeight(state_.stacks()[source].back()) - first]);
        }
        for (const Part part : parts) {
            sort(part.stack, part.size);
        }
    }

    DealState& state_;
    int target_;
};

class Dealer {
public:
    Dealer(const Instance& instance, const DealParameters& parameters)
        : instance_(instance), visits_(scheduleVisits(instance, parameters)),
          state_(instance, visits_, parameters.roomWeight) {}

    std::optional<Plan> run(int mostMoves, const std::function<void()>& afterVisit) && {
        for (const Visit& visit : visits_) {
            while (state_.height(visit.stack) > state_.settled(visit.stack)) {
                setAside(visit.stack, visit.stack);
            }
            state_.endDeal();
            gather(visit);
            if (visit.order == GatherOrder::SortedAfterwards) {
                PileSorter(state_, visit.stack).sort(visit.stack, state_.height(visit.stack));
            }
            state_.endVisit();
            afterVisit();
            if (std::ssize(state_.plan()) > mostMoves) {
                return std::nullopt;
            }
        }
        Plan plan = state_.plan();
        if (!state_.rules().isGoal(state_.stacks())) { // A finished stack has lent its top.
            Instance rest = instance_;
            rest.start = state_.stacks();
            std::ranges::copy(polyD(rest).plan, std::back_inserter(plan));
        }
        return plan;
    }

private:
    void gather(const Visit& visit) {
        Stack wanted = visit.objects;
        std::erase_if(wanted, [this](ObjectId object) { return state_.isSettled(object); });
        while (!wanted.empty() && state_.room(visit.stack) > 0) {
            const auto next =
                visit.order == GatherOrder::AsListed ? wanted.begin() : easiest(wanted, visit.stack);
            if (!state_.isSettled(*next)) {
                fetch(*next, visit.stack);
            }
            wanted.erase(next);
        }
    }

    Stack::iterator easiest(Stack& objects, int target) const {
        const auto countAbove = [this](ObjectId object) { return state_.countAbove(object); };
        const auto onTop = std::ranges::find(objects, 0, countAbove);
        const auto effort = [&](ObjectId object) {
            const bool mustPark = countAbove(object) > state_.sideRoom(state_.stackOf(object), target);
            return std::pair(mustPark, countAbove(object));
        };
        return onTop != objects.end() ? onTop : std::ranges::min_element(objects, {}, effort);
    }

    void fetch(ObjectId object, int target) {
        const int source = state_.stackOf(object);
        if (state_.countAbove(object) > state_.sideRoom(source, target)) {
            fetchByParking(object, source, target);
            return;
        }
        while (state_.countAbove(object) > 0) {
            setAside(source, target);
        }
        state_.deliver(source, target);
    }

    /// The other stacks cannot hold all that is in the way. So the target holds the rest for a moment, while
    /// the object gets out to their last free slot.
    void fetchByParking(ObjectId object, int source, int target) {
        const int floor = state_.height(target);
        if (state_.sideRoom(source, target) == 0) {
            state_.move(state_.lender(source, target), target);
        }
        while (state_.sideRoom(source, target) > 1) {
            setAside(source, target);
        }
        while (state_.countAbove(object) > 0) {
            state_.move(source, target);
        }
        setAside(source, target);
        while (state_.height(target) > floor) {
            state_.move(target, source);
        }
        state_.deliver(state_.stackOf(object), target);
    }

    void setAside(int from, int target) { state_.move(from, state_.bestPile(from, target)); }

    const Instance& instance_;
    std::vector<Visit> visits_;
    DealState state_;
};

} // namespace

std::optional<Plan> dealtPlan(const Instance& instance, const DealParameters& parameters, int mostMoves,
                              const std::function<void()>& afterVisit) {
    return Dealer(instance, parameters).run(mostMoves, afterVisit);
}

} // namespace poppush
