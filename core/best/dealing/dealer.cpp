#include "core/best/dealing/dealer.h"

#include "core/best/dealing/pile_sorter.h"
#include "core/best/dealing/yard.h"
#include "core/constructive/poly_d.h"

#include <algorithm>

namespace poppush {
namespace {

class Dealer {
public:
    Dealer(const Instance& instance, const Recipe& recipe)
        : instance_(instance), visits_(makeTimetable(instance, recipe)),
          yard_(instance, visits_, recipe.roomWeight) {}

    std::optional<Plan> run(int mostMoves, const std::function<void()>& afterVisit) && {
        for (const Visit& visit : visits_) {
            while (yard_.height(visit.stack) > yard_.settled(visit.stack)) {
                setAside(visit.stack, visit.stack);
            }
            yard_.endDeal();
            gather(visit);
            if (visit.order == Order::SortedAfterwards) {
                sortInPlace(yard_, visit.stack);
            }
            yard_.endVisit();
            afterVisit();
            if (std::ssize(yard_.plan()) > mostMoves) {
                return std::nullopt;
            }
        }
        Plan plan = yard_.plan();
        if (!yard_.rules().isGoal(yard_.stacks())) { // A finished stack has lent its top.
            Instance rest = instance_;
            rest.start = yard_.stacks();
            std::ranges::copy(polyD(rest).plan, std::back_inserter(plan));
        }
        return plan;
    }

private:
    void gather(const Visit& visit) {
        Stack wanted = visit.objects;
        std::erase_if(wanted, [this](ObjectId object) { return yard_.isSettled(object); });
        while (!wanted.empty() && yard_.room(visit.stack) > 0) {
            const auto next = visit.order == Order::AsListed ? wanted.begin() : easiest(wanted, visit.stack);
            if (!yard_.isSettled(*next)) {
                fetch(*next, visit.stack);
            }
            wanted.erase(next);
        }
    }

    Stack::iterator easiest(Stack& objects, int target) const {
        const auto countAbove = [this](ObjectId object) { return yard_.countAbove(object); };
        const auto onTop = std::ranges::find(objects, 0, countAbove);
        const auto effort = [&](ObjectId object) {
            const bool mustPark = countAbove(object) > yard_.sideRoom(yard_.stackOf(object), target);
            return std::pair(mustPark, countAbove(object));
        };
        return onTop != objects.end() ? onTop : std::ranges::min_element(objects, {}, effort);
    }

    void fetch(ObjectId object, int target) {
        const int source = yard_.stackOf(object);
        if (yard_.countAbove(object) > yard_.sideRoom(source, target)) {
            fetchByParking(object, source, target);
            return;
        }
        while (yard_.countAbove(object) > 0) {
            setAside(source, target);
        }
        yard_.deliver(source, target);
    }

    /// The other stacks cannot hold all that is in the way. So the target holds the rest for a moment, while
    /// the object gets out to their last free slot.
    void fetchByParking(ObjectId object, int source, int target) {
        const int floor = yard_.height(target);
        if (yard_.sideRoom(source, target) == 0) {
            yard_.move(yard_.lender(source, target), target);
        }
        while (yard_.sideRoom(source, target) > 1) {
            setAside(source, target);
        }
        while (yard_.countAbove(object) > 0) {
            yard_.move(source, target);
        }
        setAside(source, target);
        while (yard_.height(target) > floor) {
            yard_.move(target, source);
        }
        yard_.deliver(yard_.stackOf(object), target);
    }

    void setAside(int from, int target) { yard_.move(from, yard_.bestPile(from, target)); }

    const Instance& instance_;
    std::vector<Visit> visits_;
    Yard yard_;
};

} // namespace

std::optional<Plan> dealtPlan(const Instance& instance, const Recipe& recipe, int mostMoves,
                              const std::function<void()>& afterVisit) {
    return Dealer(instance, recipe).run(mostMoves, afterVisit);
}

} // namespace poppush
