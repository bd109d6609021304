#include "core/analysis/plan_clock.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

/// The reference's time in one of its arrangements.
struct Stay {
    int arrival = 0;
    int departure = 0;
};

/// In each arrangement the reference waits for the slowest of the plans that meet it there.
std::vector<Stay> referenceStays(const std::vector<PlanClock::TimedPlan>& plans, int referenceLength) {
    std::vector<int> waits(referenceLength + 1);
    for (const PlanClock::TimedPlan& plan : plans) {
        std::vector<int> delays(waits.size());
        for (const Difference& difference : plan.differences) {
            const int place = difference.reference.to;
            delays[place] += std::max(0, difference.extraMoves());
            waits[place] = std::max(waits[place], delays[place]);
        }
    }
    std::vector<Stay> stays;
    for (const int wait : waits) {
        const int arrival = stays.empty() ? 0 : stays.back().departure + 1;
        stays.push_back({arrival, arrival + wait});
    }
    return stays;
}

std::vector<int> moveStarts(const PlanClock::TimedPlan& plan, const std::vector<Stay>& stays) {
    std::vector<int> starts;
    int referenceMade = 0;
    const auto keepInStepUntil = [&](int moves) {
        while (std::ssize(starts) < moves) {
            starts.push_back(stays[referenceMade++].departure);
        }
    };
    for (const Difference& difference : plan.differences) {
        keepInStepUntil(difference.own.from);
        const Stay& stay = stays[difference.reference.from];
        int time = difference.reference.length() == 0 ? stay.arrival : stay.departure;
        time = std::max(time, starts.empty() ? 0 : starts.back() + 1);
        while (std::ssize(starts) < difference.own.to) {
            starts.push_back(time++);
        }
        referenceMade = difference.reference.to;
    }
    keepInStepUntil(plan.length);
    return starts;
}

} // namespace

PlanClock::PlanClock(Alignment alignment, const std::vector<TimedPlan>& plans, int referenceLength)
    : alignment_(alignment) {
    for (const TimedPlan& plan : plans) {
        lengths_.push_back(plan.length);
        length_ = std::max(length_, plan.length);
    }
    if (alignment == Alignment::Meetings) {
        const std::vector<Stay> stays = referenceStays(plans, referenceLength);
        for (const TimedPlan& plan : plans) {
            starts_.push_back(moveStarts(plan, stays));
            length_ = std::max(length_, plan.length == 0 ? 0 : starts_.back().back() + 1);
        }
    }
}

double PlanClock::positionAt(int plan, double time) const {
    if (time >= length_) {
        return lengths_[plan];
    }
    if (alignment_ == Alignment::MoveNumber) {
        return std::min<double>(time, lengths_[plan]);
    }
    if (alignment_ == Alignment::Share) {
        // Rounding must not leave a plan a hair short of the move that was sought.
        const double position = time * lengths_[plan] / length_;
        return std::abs(position - std::round(position)) < 1e-8 ? std::round(position) : position;
    }
    const std::vector<int>& starts = starts_[plan];
    const auto begun = std::ranges::upper_bound(starts, static_cast<int>(time)) - starts.begin();
    return begun == 0 ? 0 : static_cast<double>(begun - 1) + std::min(1.0, time - starts[begun - 1]);
}

double PlanClock::arrival(int plan, int moves) const {
    if (moves == 0 || alignment_ == Alignment::MoveNumber) {
        return moves;
    }
    return alignment_ == Alignment::Share ? static_cast<double>(moves) * length_ / lengths_[plan]
                                          : starts_[plan][moves - 1] + 1;
}

double PlanClock::departure(int plan, int moves) const {
    if (moves == lengths_[plan]) {
        return length_;
    }
    return alignment_ == Alignment::Meetings ? starts_[plan][moves] : arrival(plan, moves);
}

} // namespace poppush
