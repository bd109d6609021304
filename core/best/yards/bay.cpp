#include "core/best/yards/bay.h"

#include "core/model/random_source.h"

#include <limits>

namespace poppush::yards {
namespace {

Task taskOf(const Rules& rules) {
    if (!rules.hasExits()) {
        return Task::Sort;
    }
    return rules.rule() == Rule::Blockers ? Task::RetrieveByBlockers : Task::Retrieve;
}

/// Odd, so that a code that overflows still depends on every object.
std::uint64_t codeBase(int ground) {
    return static_cast<std::uint64_t>(ground + 1) | 1U;
}

} // namespace

Bay::Bay(const Problem& problem)
    : task_(taskOf(problem.rules)), stackCount_(problem.rules.stackCount()),
      stride_(problem.rules.largestCapacity() + 1), slots_(static_cast<std::size_t>(stackCount_) * stride_) {
    const Rules& rules = problem.rules;
    const auto stays = [&](Label label) { return rules.hasExits() && rules.isFreeLabel(label); };
    while (ground_ <= problem.labelCount && !stays(static_cast<Label>(ground_))) {
        ++ground_;
    }
    const auto floor = static_cast<Number>(ground_);
    std::vector<bool> seen(ground_);
    int least = ground_;
    stacks_.reserve(stackCount_);
    for (int stack = 0; stack < stackCount_; ++stack) {
        stacks_.push_back({{floor, floor, 0, 0}, 0, rules.capacity(stack)});
        slots_[static_cast<std::size_t>(stack) * stride_] = top(stack);
        for (int level = 0; level < problem.start.height(stack); ++level) {
            const Label label = problem.start.at(stack, level);
            push(stack, stays(label) ? floor : label);
            if (!stays(label)) {
                hasCopies_ = hasCopies_ || seen[label];
                seen[label] = true;
            }
        }
        freeSlots_ += room(stack);
        least = std::min(least, limit(stack));
    }
    next_ = task_ == Task::Sort ? 0 : least;
}

std::uint64_t Bay::codeOf(int stack) const {
    // The objects are digits from 1 up, so the code tells the height as well.
    std::uint64_t code = 0;
    for (int level = 1; level <= height(stack); ++level) {
        code = code * codeBase(ground_) + at(stack, level).number;
    }
    return code * (stride_ | 1) + capacity(stack);
}

bool Bay::hasExactCodes() const {
    std::uint64_t spare = std::numeric_limits<std::uint64_t>::max() / (stride_ | 1);
    for (int level = 0; level < deepest(); ++level) {
        spare /= codeBase(ground_);
    }
    return spare > 0;
}

std::uint64_t Bay::hash() const {
    std::uint64_t sum = 0;
    for (int stack = 0; stack < stackCount_; ++stack) {
        sum += splitMix(codeOf(stack));
    }
    return sum;
}

} // namespace poppush::yards
