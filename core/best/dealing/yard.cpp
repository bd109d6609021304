#include "core/best/dealing/yard.h"

#include <algorithm>

namespace poppush {
namespace {

constexpr int timesPerVisit = maxDepth + 2;
constexpr int never = 1 << 21;
constexpr int closed = -1;

} // namespace

Yard::Yard(const Instance& instance, std::span<const Visit> visits, int roomWeight)
    : instance_(instance), visits_(visits), roomWorth_(roomWeight * timesPerVisit), stacks_(instance.start),
      positions_(positionsOf(stacks_)), goals_(positionsOf(instance.goal)),
      settled_(settledCounts(instance, stacks_)), appointments_{{never, 0}}, dues_(positions_.size()),
      deals_(stacks_.size()), earliest_(positions_.size()), limits_(stacks_.size()) {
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
    const ObjectId object = stacks_[from].back();
    const int home = goals_[object].stack;
    if (home != from && home != target && settlesOn(object, home)) {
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
    for (int stack = 0; stack < instance_.stackCount(); ++stack) {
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
    const ObjectId object = stacks_[from].back();
    stacks_[from].pop_back();
    settled_[from] = std::min(settled_[from], height(from));
    settled_[to] += settlesOn(object, to) ? 1 : 0;
    positions_[object] = {to, height(to)};
    stacks_[to].push_back(object);
    refresh(from, height(from));
    refresh(to, height(to) - 1);
    plan_.push_back({from, to});
}

void Yard::deliver(int from, int to) {
    int& appointment = dues_[stacks_[from].back()];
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
                refresh(stackOf(object), positions_[object].height);
            }
        }
    }
    refresh(visit.stack, height(visit.stack));
}

bool Yard::settlesOn(ObjectId object, int stack) const {
    return goals_[object].stack == stack && settled_[stack] == height(stack) &&
           (instance_.match == Match::ByStack || goals_[object].height == height(stack));
}

void Yard::refresh(int stack, int lowest) {
    const Stack& objects = stacks_[stack];
    int earliest = lowest > settled_[stack] ? earliest_[objects[lowest - 1]] : never;
    for (int level = std::max(lowest, settled_[stack]); level < height(stack); ++level) {
        earliest = std::min(earliest, due(objects[level]));
        earliest_[objects[level]] = earliest;
    }
    limits_[stack] = room(stack) == 0 ? closed : std::min(earliest, appointments_[deals_[stack]].time);
}

} // namespace poppush
