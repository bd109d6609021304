#include "core/best/pours/pour_search.h"

#include "core/best/pours/stack_order.h"
#include "core/constructive/reduction.h"

#include <algorithm>

namespace poppush {
namespace {

/// Past this, the steps between two checkpoints grow too long.
constexpr std::int64_t greatestWidth = 200'000;

/// The beam wants room to empty a stack. Without a free slot, a feasible instance is solved already.
Problem roomyProblemOf(const Instance& instance) {
    return Problem(instance.stackCount() > 2 && instance.freeSlots() > 0 ? withoutFrozenLayers(instance)
                                                                         : instance);
}

/// A guess at the work of a pass, for each unit of its width.
std::int64_t workPerWidth(const Instance& instance) {
    const std::int64_t stacks = instance.stackCount();
    const std::int64_t objects = instance.objectCount();
    const std::int64_t moves = objects * std::min<std::int64_t>(2 + objects / stacks / 5, 20);
    const std::int64_t targets = std::min<std::int64_t>(stacks, instance.freeSlots() / 2);
    return 1 + moves * (1000 + 60 * stacks + objects / 4 + 6 * stacks * targets) / 1000;
}

/// The first round of a large instance is narrower and tries fewer presets, to keep near this work.
constexpr std::int64_t firstRoundWork = 100'000;

int firstWidthFor(const Instance& instance) {
    return 8 * workPerWidth(instance) > firstRoundWork ? 2 : 4;
}

std::vector<const Weights*> firstPresetsFor(const Instance& instance) {
    std::vector<const Weights*> presets = presetsFor(instance);
    const std::int64_t affordable = firstRoundWork / (2 * firstWidthFor(instance) * workPerWidth(instance));
    presets.resize(std::clamp<std::int64_t>(affordable, 1, std::ssize(presets)));
    return presets;
}

} // namespace

PourSearch::PourSearch(const Instance& instance, Workers& workers, Run& run)
    : problem_(roomyProblemOf(instance)), workers_(workers), run_(run), firstWidth_(firstWidthFor(instance)) {
    // In the stack match the start asks more than the goal does, so the beam cannot aim at it.
    for (const Weights* weights : firstPresetsFor(instance)) {
        variants_.push_back({weights, false, nextSeed_++});
        variants_.push_back({weights, problem_.rules.orderMatters(), nextSeed_++});
    }
}

std::int64_t PourSearch::firstStepWork(const Instance& instance) {
    return 2 * std::ssize(firstPresetsFor(instance)) * firstWidthFor(instance) * workPerWidth(instance);
}

std::int64_t PourSearch::step(std::int64_t work) {
    const int width = widthFor(work);
    for (Variant& variant : variants_) {
        // The same pass again would find nothing new.
        if (width < variant.width + variant.width / 4 + 1) {
            variant.orderSeed = nextSeed_++;
        }
    }
    workers_.forEach(static_cast<int>(variants_.size()),
                     [&](int, int task) { runPass(variants_[task], width); });
    std::int64_t spent = 0;
    for (const Variant& variant : variants_) {
        spent += variant.work;
    }
    dropWorseHalf();
    return spent;
}

int PourSearch::widthFor(std::int64_t work) const {
    if (variants_.front().width == 0) {
        return firstWidth_;
    }
    // By the best variant, since one that gave up early says little about a whole pass.
    const Variant& best = variants_.front();
    const std::int64_t byWork = work / std::ssize(variants_) * best.width / best.work;
    const std::int64_t atOnce = std::min<std::int64_t>(workers_.count(), std::ssize(variants_));
    const std::int64_t byMemory = run_.memory().available() / atOnce / pourBytesPerWidth(problem_);
    return static_cast<int>(std::clamp<std::int64_t>(std::min(byWork, byMemory), 1, greatestWidth));
}

void PourSearch::runPass(Variant& variant, int width) {
    // A narrow pass that is too long to win may still be the one to widen.
    const int limit =
        static_cast<int>(std::min<std::int64_t>(std::int64_t{2} * run_.bestLength() + 20, Run::noPlan));
    const Board& start = variant.isBackward ? problem_.goal : problem_.start;
    const Board& goal = variant.isBackward ? problem_.start : problem_.goal;
    const std::vector<int> order = stackOrder(start, goal, variant.orderSeed);
    PourPass pass = pourBeam(inOrder(start, order), inOrder(goal, order), problem_.rules, *variant.weights,
                             width, limit, run_);
    variant.width = width;
    variant.work = pass.work;
    variant.result = pass.plan ? std::ssize(*pass.plan) : std::int64_t{Run::noPlan} + pass.fewestUnsettled;
    if (variant.result < run_.bestLength()) {
        for (Move& move : *pass.plan) {
            move = {order[move.from], order[move.to]};
        }
        run_.offerPlan(variant.isBackward ? reversed(*pass.plan) : *pass.plan);
    }
}

/// Leaves a whole number of passes for each worker, and at least two in all.
void PourSearch::dropWorseHalf() {
    std::ranges::stable_sort(variants_, {}, &Variant::result);
    const auto count = static_cast<int>(variants_.size());
    const int lanes = workers_.count();
    const int kept = (std::max(2, count / 2) + lanes - 1) / lanes * lanes;
    for (int index = count; index < kept; ++index) {
        variants_.push_back(variants_[index - count]);
        variants_.back().orderSeed = nextSeed_++;
    }
    variants_.erase(variants_.begin() + kept, variants_.end());
}

} // namespace poppush
