// The stacks while a list of visits is carried out, with the time at which each object is next used and each
// stack is next disturbed. A time counts visits, and within a visit the objects that it gathers.
#pragma once

#include "core/best/dealing/visits.h"
#include "core/model/indexed_arrangement.h"

#include <span>

namespace poppush {

class DealState : public IndexedArrangement {
public:
    DealState(const Instance& instance, std::span<const Visit> visits, int roomWeight);

    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] int goalHeight(ObjectId object) const { return rules().goalOf(object).height; }
    [[nodiscard]] int settled(int stack) const { return settled_[stack]; }
    [[nodiscard]] int stackOf(ObjectId object) const { return position(object).stack; }
    [[nodiscard]] bool isSettled(ObjectId object) const {
        return position(object).height < settled_[stackOf(object)];
    }

    /// Where the top of `from` is least in the way. A stack other than these two must have room.
    [[nodiscard]] int bestPile(int from, int target) const;
    /// A stack other than these two, whose top is best disturbed. They must all be full.
    [[nodiscard]] int lender(int source, int target) const;

    void move(int from, int to);
    /// Moves an object for the use that was next, and so ticks that use off.
    void deliver(int from, int to);
    /// The visited stack has been dealt out.
    void endDeal();
    void endVisit();

private:
    /// A time to come. Each object and each stack has a linked list of them in events_.
    struct Event {
        int time = 0;
        int next = 0;
    };

    [[nodiscard]] int nextUse(ObjectId object) const { return events_[nextUseOfObject_[object]].time; }
    void refresh(int stack, int lowest);

    std::span<const Visit> visits_;
    int timePerFreeSlot_;
    int visit_ = 0;
    std::vector<int> settled_;
    std::vector<Event> events_;
    std::vector<int> nextUseOfObject_; ///< An index into events_.
    std::vector<int> nextDealOfStack_; ///< Likewise.
    std::vector<int> earliestUse_;     ///< For each object, the first time that it or one under it is used.
    std::vector<int> nextDisturbance_; ///< When each stack is next disturbed; `fullStack` if it is full.
    Plan plan_;
};

} // namespace poppush
