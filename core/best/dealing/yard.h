// The stacks during a timetable, with the time at which each object is next due and each stack is next
// disturbed. A time counts visits, and within a visit the objects that it gathers.
#pragma once

#include "core/best/dealing/timetable.h"
#include "core/model/indexed_arrangement.h"

#include <span>

namespace poppush {

class Yard : public IndexedArrangement {
public:
    Yard(const Instance& instance, std::span<const Visit> visits, int roomWeight);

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
    /// The move that the object was due for.
    void deliver(int from, int to);
    void endDeal();
    void endVisit();

private:
    /// Times to come, as linked lists in one vector.
    struct Appointment {
        int time = 0;
        int next = 0;
    };

    [[nodiscard]] int due(ObjectId object) const { return appointments_[dues_[object]].time; }
    void refresh(int stack, int lowest);

    std::span<const Visit> visits_;
    int roomWorth_;
    int visit_ = 0;
    std::vector<int> settled_;
    std::vector<Appointment> appointments_;
    std::vector<int> dues_;     ///< Each object's next appointment.
    std::vector<int> deals_;    ///< Each stack's next appointment.
    std::vector<int> earliest_; ///< For each object, the first time that it or one under it is due.
    std::vector<int> limits_;   ///< When each stack is next disturbed; `closed` if it is full.
    Plan plan_;
};

} // namespace poppush
