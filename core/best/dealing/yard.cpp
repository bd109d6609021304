#include "core/best/dealing/yard.h"

#include <algorithm>

namespace poppush {
namespace {

constexpr int timesPerVisit = maxDepth + 2;
constexpr int never = 1 << 21;
constexpr int closed = -1;

} // namespace

Yard::Yard(const Instance& instance, std::span<const Visit> visits, int roomWeight)
    : IndexedArrangement(instance), visits_(visits), roomWorth_(roomWeight * timesPerVisit),
      settled_(rules().settledCounts(stacks())), appointments_{{never, 0}}, dues_(instance.objectCount()),
      deals_(stackCount()), earliest_(instance.objectCount()), limits_(stackCount()) {
    const auto book = [this](int& list, int time) {
        appointments_.push_back({time, list});
        list = static_cast<int>(appointments_.size()) - 1;
    };
    for (auto index = static_cast<int>(visits.size()) - 1; index >= 0; --index) {
        const Visit& visit = visits[index];
        int time = index * timesPerVisit;
        book(deals_[visit.stack], time++);
        for (const ObjectId object : visit.objects) {
            book(dues_[object], time);
            time += visit.order == Order::AsListed ? 1 : 0;
        }
    }
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        refresh(stack, 0);
    }
}

int Yard::bestPile(int from, int target) const {
    const ObjectId object = objects(from).back();
    const int home = rules().goalOf(object).stack;
    if (home != from && home != target && rules().settlesAt(object, {home, height(home)}, settled_[home])) {
        return home;
    }
    const int time = due(object);
    int best = 0;
    int leastCost = 4 * never;
    for (int stack = 0; stack < std::ssize(limits_); ++stack) {
        const int limit = limits_[stack];
        const int cost = limit >= time ? limit - time : 3 * never - limit - roomWorth_ * room(stack);
        if (cost < leastCost && limit != closed && stack != from && stack != target) {
            leastCost = cost;
            best = stack;
        }
    }
    return best;
}

int Yard::lender(int source, int target) const {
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

void Yard::move(int from, int to) {
    apply({from, to});
    rules().updateSettled(settled_, stacks(), {from, to});
    refresh(from, height(from));
    refresh(to, height(to) - 1);
    plan_.push_back({from, to});
}

void Yard::deliver(int from, int to) {
    int& appointment = dues_[objects(from).back()];
    appointment = appointments_[appointment].next;
    move(from, to);
}

void Yard::endDeal() {
    int& appointment = deals_[visits_[visit_].stack];
    appointment = appointments_[appointment].next;
}

void Yard::endVisit() {
    const Visit& visit = visits_[visit_++];
    for (const ObjectId object : visit.objects) {
        if (due(object) < visit_ * timesPerVisit) {
            dues_[object] = appointments_[dues_[object]].next;
            if (!isSettled(object)) {
                refresh(stackOf(object), position(object).height);
            }
        }
    }
    refresh(visit.stack, height(visit.stack));
}

void Yard::refresh(int stack, int lowest) {
    const Stack& pile = objects(stack);
    int earliest = lowest > settled_[stack] ? earliest_[pile[lowest - 1]] : never;
    for (int level = std::max(lowest, settled_[stack]); level < height(stack); ++level) {
        earliest = std::min(earliest, due(pile[level]));
        earliest_[pile[level]] = earliest;
    }
    limits_[stack] = room(stack) == 0 ? closed : std::min(earliest, appointments_[deals_[stack]].time);
}

} // namespace poppush
