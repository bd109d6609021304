#include "core/best/dealing/deal_state.h"

#include <algorithm>

namespace poppush {
namespace {

constexpr int timesPerVisit = maxDepth + 2;
constexpr int endOfTime = 1 << 21;
constexpr int fullStack = -1;

} // namespace

DealState::DealState(const Instance& instance, std::span<const Visit> visits, int roomWeight)
    : IndexedArrangement(instance), visits_(visits), timePerFreeSlot_(roomWeight * timesPerVisit),
      settled_(rules().settledCounts(stacks())), events_{{endOfTime, 0}},
      nextUseOfObject_(instance.objectCount()), nextDealOfStack_(stackCount()),
      earliestUse_(instance.objectCount()), nextDisturbance_(stackCount()) {
    const auto prepend = [this](int& list, int time) {
        events_.push_back({time, list});
        list = static_cast<int>(events_.size()) - 1;
    };
    for (auto index = static_cast<int>(visits.size()) - 1; index >= 0; --index) {
        const Visit& visit = visits[index];
        int time = index * timesPerVisit;
        prepend(nextDealOfStack_[visit.stack], time++);
        for (const ObjectId object : visit.objects) {
            prepend(nextUseOfObject_[object], time);
            time += visit.order == GatherOrder::AsListed ? 1 : 0;
        }
    }
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        refresh(stack, 0);
    }
}

int DealState::bestPile(int from, int target) const {
    const ObjectId object = objects(from).back();
    const int home = rules().goalOf(object).stack;
    if (home != from && home != target && rules().settlesAt(object, {home, height(home)}, settled_[home])) {
        return home;
    }
    const int time = nextUse(object);
    int best = 0;
    int leastCost = 4 * endOfTime;
    for (int stack = 0; stack < std::ssize(nextDisturbance_); ++stack) {
        const int disturbance = nextDisturbance_[stack];
        const int cost = disturbance >= time ? disturbance - time
                                             : 3 * endOfTime - disturbance - timePerFreeSlot_ * room(stack);
        if (cost < leastCost && disturbance != fullStack && stack != from && stack != target) {
            leastCost = cost;
            best = stack;
        }
    }
    return best;
}

int DealState::lender(int source, int target) const {
    int best = 0;
    for (int stack = 0; stack < stackCount(); ++stack) {
        if (stack != source && stack != target) {
            best = stack;
            if (settled_[stack] < height(stack)) {
                break;
            }
        }
    }
    return best;
}

void DealState::move(int from, int to) {
    apply({from, to});
    rules().updateSettled(settled_, stacks(), {from, to});
    refresh(from, height(from));
    refresh(to, height(to) - 1);
    plan_.push_back({from, to});
}

void DealState::deliver(int from, int to) {
    int& event = nextUseOfObject_[objects(from).back()];
    event = events_[event].next;
    move(from, to);
}

void DealState::endDeal() {
    int& event = nextDealOfStack_[visits_[visit_].stack];
    event = events_[event].next;
}

void DealState::endVisit() {
    const Visit& visit = visits_[visit_++];
    for (const ObjectId object : visit.objects) {
        if (nextUse(object) < visit_ * timesPerVisit) {
            nextUseOfObject_[object] = events_[nextUseOfObject_[object]].next;
            if (!isSettled(object)) {
                refresh(stackOf(object), position(object).height);
            }
        }
    }
    refresh(visit.stack, height(visit.stack));
}

void DealState::refresh(int stack, int lowest) {
    const Stack& pile = objects(stack);
    int earliest = lowest > settled_[stack] ? earliestUse_[pile[lowest - 1]] : endOfTime;
    for (int level = std::max(lowest, settled_[stack]); level < height(stack); ++level) {
        earliest = std::min(earliest, nextUse(pile[level]));
        earliestUse_[pile[level]] = earliest;
    }
    nextDisturbance_[stack] =
        room(stack) == 0 ? fullStack : std::min(earliest, events_[nextDealOfStack_[stack]].time);
}

} // namespace poppush
