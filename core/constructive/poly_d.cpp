#include "core/constructive/poly_d.h"

#include "core/constructive/plan_builder.h"
#include "core/constructive/reduction.h"
#include "core/model/wording.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace poppush {
namespace {

/// While an object travels from its `source` stack to its `target`, all the others are side stacks.
struct Route {
    int source = 0;
    int target = 0;

    [[nodiscard]] bool isSide(int stack) const { return stack != source && stack != target; }
};

class StackByStackSorter {
public:
    explicit StackByStackSorter(const Instance& instance) : instance_(instance), builder_(instance) {}

    PhasedPlan run() && {
        // Lowest first: the room above a finished stack takes objects without burying any that are needed.
        std::vector<int> order(builder_.stackCount());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](int stack) { return instance_.goal[stack].size(); });
        for (const int stack : order) {
            builder_.beginPhase("Build " + stackName(stack) + " from the bottom up",
                                {.kind = PhaseOutline::Kind::Build, .stack = stack});
            build(stack);
        }
        // Only a full stack's top is ever borrowed, and the way back there never needs another loan.
        for (int stack = 0; stack < builder_.stackCount(); ++stack) {
            builder_.beginPhase("Put back the top of " + stackName(stack),
                                {.kind = PhaseOutline::Kind::PutBack, .stack = stack});
            build(stack);
        }
        return std::move(builder_).finish();
    }

private:
    void build(int target) {
        for (int height = 0; height < std::ssize(instance_.goal[target]); ++height) {
            if (height == builder_.height(target) ||
                !builder_.rules().fits(builder_.objects(target)[height], {target, height})) {
                bring(objectFor({target, height}), {target, height});
            }
        }
    }

    /// In the stack match, any of the stack's missing objects will do: take the least buried.
    [[nodiscard]] ObjectId objectFor(Position place) const {
        const Stack& wanted = instance_.goal[place.stack];
        if (builder_.rules().orderMatters()) {
            return wanted[place.height];
        }
        return std::ranges::min(wanted, {}, [&](ObjectId object) {
            const Position now = builder_.position(object);
            const bool isSettled = now.stack == place.stack && now.height < place.height;
            return isSettled ? std::numeric_limits<int>::max() : builder_.countAbove(object);
        });
    }

    void bring(ObjectId object, Position place) {
        const int target = place.stack;
        if (builder_.position(object).stack == target) {
            setAside(target, builder_.countAbove(object) + 1, {target, target});
        }
        const Route route{builder_.position(object).stack, target};
        const int inTheWay = builder_.height(target) - place.height;
        if (inTheWay + builder_.countAbove(object) <= sideRoom(route)) {
            setAside(target, inTheWay, route);
            setAside(route.source, builder_.countAbove(object), route);
            builder_.move(route.source, target);
        } else {
            bringByParking(object, place, route);
        }
    }

    /// The side stacks cannot hold all that is in the way. So the object waits in their last free slot,
    /// while the target is cleared into the source.
    void bringByParking(ObjectId object, Position place, Route route) {
        if (sideRoom(route) == 0) {
            builder_.move(stackToBorrowFrom(route), route.target);
        }
        setAside(route.source, std::min(builder_.countAbove(object), sideRoom(route) - 1), route);
        builder_.pour(route.source, route.target, builder_.countAbove(object));
        setAside(route.target, sideRoom(route) - 1, route);
        setAside(route.source, 1, route);
        builder_.pour(route.target, route.source, builder_.height(route.target) - place.height);
        builder_.move(builder_.position(object).stack, route.target);
    }

    /// The side stacks must have the room.
    void setAside(int from, int count, Route route) {
        // Finished stacks come first: what lies on them buries nothing that is still needed.
        for (int side = 0; count > 0; ++side) {
            const int poured = route.isSide(side) ? std::min(count, builder_.room(side)) : 0;
            builder_.pour(from, side, poured);
            count -= poured;
        }
    }

    [[nodiscard]] int sideRoom(Route route) const { return builder_.sideRoom(route.source, route.target); }

    /// One whose top has to move anyway, if there is one. All side stacks are full.
    [[nodiscard]] int stackToBorrowFrom(Route route) const {
        int lender = 0;
        for (int side = 0; side < builder_.stackCount(); ++side) {
            if (route.isSide(side)) {
                lender = side;
                if (!builder_.rules().fits(builder_.objects(side).back(),
                                           {side, builder_.height(side) - 1})) {
                    break;
                }
            }
        }
        return lender;
    }

    const Instance& instance_;
    PlanBuilder builder_;
};

} // namespace

PhasedPlan polyD(const Instance& instance) {
    return constructByReduction(instance,
                                [](const Instance& roomy) { return StackByStackSorter(roomy).run(); });
}

} // namespace poppush
