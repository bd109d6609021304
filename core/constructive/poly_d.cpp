#include "core/constructive/poly_d.h"

#include "core/constructive/reduction.h"
#include "core/constructive/workbench.h"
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

class StackBuilder {
public:
    explicit StackBuilder(const Instance& instance) : instance_(instance), bench_(instance) {}

    PhasedPlan run() && {
        // Lowest first: the room above a finished stack takes objects without burying any that are needed.
        std::vector<int> order(bench_.stackCount());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](int stack) { return instance_.goal[stack].size(); });
        for (const int stack : order) {
            bench_.beginPhase("Build " + stackName(stack) + " from the bottom up",
                              {.kind = PhaseOutline::Kind::Build, .stack = stack});
            build(stack);
        }
        // Only a full stack's top is ever borrowed, and the way back there never needs another loan.
        for (int stack = 0; stack < bench_.stackCount(); ++stack) {
            bench_.beginPhase("Put back the top of " + stackName(stack),
                              {.kind = PhaseOutline::Kind::PutBack, .stack = stack});
            build(stack);
        }
        return std::move(bench_).finish();
    }

private:
    void build(int target) {
        for (int height = 0; height < std::ssize(instance_.goal[target]); ++height) {
            if (height == bench_.height(target) ||
                !bench_.rules().fits(bench_.objects(target)[height], {target, height})) {
                bring(objectFor({target, height}), {target, height});
            }
        }
    }

    /// In the stack match, any of the stack's missing objects will do: take the least buried.
    [[nodiscard]] ObjectId objectFor(Position place) const {
        const Stack& wanted = instance_.goal[place.stack];
        if (bench_.rules().orderMatters()) {
            return wanted[place.height];
        }
        return std::ranges::min(wanted, {}, [&](ObjectId object) {
            const Position now = bench_.position(object);
            const bool isSettled = now.stack == place.stack && now.height < place.height;
            return isSettled ? std::numeric_limits<int>::max() : bench_.countAbove(object);
        });
    }

    void bring(ObjectId object, Position place) {
        const int target = place.stack;
        if (bench_.position(object).stack == target) {
            setAside(target, bench_.countAbove(object) + 1, {target, target});
        }
        const Route route{bench_.position(object).stack, target};
        const int inTheWay = bench_.height(target) - place.height;
        if (inTheWay + bench_.countAbove(object) <= sideRoom(route)) {
            setAside(target, inTheWay, route);
            setAside(route.source, bench_.countAbove(object), route);
            bench_.move(route.source, target);
        } else {
            bringByParking(object, place, route);
        }
    }

    /// The side stacks cannot hold all that is in the way. So the object waits in their last free slot,
    /// while the target is cleared into the source.
    void bringByParking(ObjectId object, Position place, Route route) {
        if (sideRoom(route) == 0) {
            bench_.move(stackToBorrowFrom(route), route.target);
        }
        setAside(route.source, std::min(bench_.countAbove(object), sideRoom(route) - 1), route);
        bench_.pour(route.source, route.target, bench_.countAbove(object));
        setAside(route.target, sideRoom(route) - 1, route);
        setAside(route.source, 1, route);
        bench_.pour(route.target, route.source, bench_.height(route.target) - place.height);
        bench_.move(bench_.position(object).stack, route.target);
    }

    /// The side stacks must have the room.
    void setAside(int from, int count, Route route) {
        // Finished stacks come first: what lies on them buries nothing that is still needed.
        for (int side = 0; count > 0; ++side) {
            const int poured = route.isSide(side) ? std::min(count, bench_.room(side)) : 0;
            bench_.pour(from, side, poured);
            count -= poured;
        }
    }

    [[nodiscard]] int sideRoom(Route route) const { return bench_.sideRoom(route.source, route.target); }

    /// One whose top has to move anyway, if there is one. All side stacks are full.
    [[nodiscard]] int stackToBorrowFrom(Route route) const {
        int lender = 0;
        for (int side = 0; side < bench_.stackCount(); ++side) {
            if (route.isSide(side)) {
                lender = side;
                if (!bench_.rules().fits(bench_.objects(side).back(), {side, bench_.height(side) - 1})) {
                    break;
                }
            }
        }
        return lender;
    }

    const Instance& instance_;
    Workbench bench_;
};

} // namespace

PhasedPlan polyD(const Instance& instance) {
    return constructByReduction(instance, [](const Instance& roomy) { return StackBuilder(roomy).run(); });
}

} // namespace poppush
