#include "core/best/annealing/rerouter.h"

#include <algorithm>

namespace poppush {
namespace {

// About what each costs, in nanoseconds.
constexpr int stepSkipped = 2;
constexpr int stackPrepared = 10;
constexpr int insertion = 250;

int isUnder(Position lower, Position upper) {
    return lower.stack == upper.stack && lower.height < upper.height ? 1 : 0;
}

int fewestMoves(const Stretch::Traveller& traveller) {
    return traveller.start.stack == traveller.end.stack ? 0 : 1;
}

} // namespace

Rerouter::Rerouter(const Instance& instance, std::uint64_t seed)
    : router_(Router::create(instance.stackCount(), instance.depth)), random_(seed),
      isOut_(instance.objectCount()) {}

void Rerouter::reroute(Stretch& stretch, std::span<const int> travellers, int tolerance) {
    heights_ = stretch.startHeights;
    int mostSteps = static_cast<int>(stretch.steps.size()) + tolerance;
    for (const int traveller : travellers) {
        isOut_[traveller] = 1;
        --heights_[stretch.travellers[traveller].start.stack];
        mostSteps -= fewestMoves(stretch.travellers[traveller]);
    }
    steps_.resize(stretch.steps.size());
    std::size_t kept = 0;
    for (const Stretch::Step step : stretch.steps) {
        steps_[kept] = step;
        kept += 1 - isOut_[step.traveller];
    }
    steps_.resize(kept);
    for (const int traveller : travellers) {
        isOut_[traveller] = 0;
    }

    for (; !travellers.empty(); travellers = travellers.subspan(1)) {
        const Stretch::Traveller& whole = stretch.travellers[travellers.front()];
        Stretch::Traveller places = whole;
        int endStackHeight = stretch.endHeights[whole.end.stack] - 1;
        for (const int absent : travellers.subspan(1)) {
            places.start.height -= isUnder(stretch.travellers[absent].start, whole.start);
            endStackHeight -= stretch.travellers[absent].end.stack == whole.end.stack ? 1 : 0;
            places.end.height -= isUnder(stretch.travellers[absent].end, whole.end);
        }
        mostSteps += fewestMoves(whole);
        nanoseconds_ += stepSkipped * std::ssize(steps_) + stackPrepared * std::ssize(heights_) + insertion;
        const int mostMoves = mostSteps - static_cast<int>(steps_.size());
        if (!router_->insert(
                steps_,
                {heights_, places, endStackHeight, travellers.front(), stretch.endsInAnyOrder, mostMoves},
                random_)) {
            return;
        }
        ++heights_[whole.start.stack];
    }
    stretch.steps.swap(steps_);
}

void Rerouter::rerouteNeighbours(Stretch& stretch, int count, int tolerance) {
    const std::span<const Stretch::Step> steps = stretch.steps;
    chosen_.clear();
    if (!steps.empty()) {
        const int first = random_.below(static_cast<int>(steps.size()));
        const int stack = random_.below(2) == 0 ? steps[first].from : steps[first].to;
        const bool isAnyStack = random_.below(3) == 0;
        for (const Stretch::Step step : steps.subspan(first)) {
            if ((isAnyStack || step.from == stack || step.to == stack) &&
                std::ranges::count(chosen_, step.traveller) == 0) {
                chosen_.push_back(step.traveller);
                if (std::ssize(chosen_) == count) {
                    break;
                }
            }
        }
    }
    nanoseconds_ += insertion;
    random_.shuffle(chosen_);
    reroute(stretch, chosen_, tolerance);
}

std::int64_t Rerouter::work() const {
    return (nanoseconds_ + router_->nanoseconds()) / 1000;
}

} // namespace poppush
