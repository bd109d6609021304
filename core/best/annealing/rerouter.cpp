#include "core/best/annealing/rerouter.h"

#include <algorithm>

namespace poppush {
namespace {

// Rough costs, from which work is counted.
constexpr int nanosecondsPerSkippedStep = 2;
constexpr int nanosecondsPerStack = 10;
constexpr int nanosecondsPerInsertion = 250;

int isUnder(Position lower, Position upper) {
    return lower.stack == upper.stack && lower.height < upper.height ? 1 : 0;
}

int fewestMoves(const Stretch::MovedObject& object) {
    return object.start.stack == object.end.stack ? 0 : 1;
}

} // namespace

Rerouter::Rerouter(const Instance& instance, std::uint64_t seed)
    : router_(Router::create(instance.stackCount(), instance.depth)), random_(seed),
      isOut_(instance.objectCount()) {}

void Rerouter::reroute(Stretch& stretch, std::span<const int> objects, int tolerance) {
    heights_ = stretch.startHeights;
    int mostSteps = static_cast<int>(stretch.steps.size()) + tolerance;
    for (const int object : objects) {
        isOut_[object] = 1;
        --heights_[stretch.objects[object].start.stack];
        mostSteps -= fewestMoves(stretch.objects[object]);
    }
    steps_.resize(stretch.steps.size());
    std::size_t kept = 0;
    for (const Stretch::Step step : stretch.steps) {
        steps_[kept] = step;
        kept += 1 - isOut_[step.object];
    }
    steps_.resize(kept);
    for (const int object : objects) {
        isOut_[object] = 0;
    }

    for (; !objects.empty(); objects = objects.subspan(1)) {
        const Stretch::MovedObject& whole = stretch.objects[objects.front()];
        Stretch::MovedObject places = whole;
        int endStackHeight = stretch.endHeights[whole.end.stack] - 1;
        for (const int absent : objects.subspan(1)) {
            places.start.height -= isUnder(stretch.objects[absent].start, whole.start);
            endStackHeight -= stretch.objects[absent].end.stack == whole.end.stack ? 1 : 0;
            places.end.height -= isUnder(stretch.objects[absent].end, whole.end);
        }
        mostSteps += fewestMoves(whole);
        nanoseconds_ += nanosecondsPerSkippedStep * std::ssize(steps_) +
                        nanosecondsPerStack * std::ssize(heights_) + nanosecondsPerInsertion;
        const int mostMoves = mostSteps - static_cast<int>(steps_.size());
        if (!router_->insert(
                steps_,
                {heights_, places, endStackHeight, objects.front(), stretch.endsInAnyOrder, mostMoves},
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
                std::ranges::count(chosen_, step.object) == 0) {
                chosen_.push_back(step.object);
                if (std::ssize(chosen_) == count) {
                    break;
                }
            }
        }
    }
    nanoseconds_ += nanosecondsPerInsertion;
    random_.shuffle(chosen_);
    reroute(stretch, chosen_, tolerance);
}

std::int64_t Rerouter::work() const {
    return (nanoseconds_ + router_->nanoseconds()) / 1000;
}

Plan shortened(const Instance& instance, const Plan& plan) {
    constexpr int stretchLength = 256;
    Rerouter rerouter(instance, 0);
    std::vector<Stretch> stretches = cutIntoStretches(instance, plan, stretchLength, stretchLength);
    for (Stretch& stretch : stretches) {
        std::vector<int> moves(stretch.objects.size());
        for (const Stretch::Step step : stretch.steps) {
            ++moves[step.object];
        }
        for (int object = 0; object < std::ssize(moves); ++object) {
            if (moves[object] > 1) {
                rerouter.rerouteOne(stretch, object);
            }
        }
    }
    return joinStretches(stretches);
}

} // namespace poppush
