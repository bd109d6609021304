#include "core/model/labels.h"

#include "core/model/kinds.h"

#include <algorithm>

namespace poppush {
namespace {

/// Hands out labels name by name.
class Labeller {
public:
    explicit Labeller(const Instance& instance) : first_(firstCopies(instance)), labels_(first_.size()) {}

    void labelApart(ObjectId object) {
        Label own = 0;
        labelLike(object, own);
    }

    /// `shared` is 0 until its first use.
    void labelLike(ObjectId object, Label& shared) {
        if (Label& label = labels_[first_[object]]; label == 0) {
            shared = shared == 0 ? ++last_ : shared;
            label = shared;
        }
    }

    /// For each object, whether the goal has all copies of its name in one stack.
    [[nodiscard]] std::vector<bool> haveOneGoalStack(const Instance& instance) const {
        const std::vector<Position> goals = positionsAmong(instance.goal, instance.objectCount());
        std::vector<bool> together(first_.size(), true);
        for (std::size_t object = 0; object < first_.size(); ++object) {
            if (goals[object].stack != goals[first_[object]].stack) {
                together[first_[object]] = false;
            }
        }
        for (std::size_t object = 0; object < first_.size(); ++object) {
            together[object] = together[first_[object]];
        }
        return together;
    }

    std::vector<Label> finish(bool restIsAlike) {
        Label rest = 0;
        for (ObjectId object = 0; object < std::ssize(first_); ++object) {
            restIsAlike ? labelLike(object, rest) : labelApart(object);
            labels_[object] = labels_[first_[object]];
        }
        return std::move(labels_);
    }

private:
    std::vector<ObjectId> first_;
    std::vector<Label> labels_;
    Label last_ = 0;
};

} // namespace

std::vector<Label> labelsOf(const Instance& instance) {
    if (!traitsOf(instance.match).hasGoal && !instance.exit) {
        return ranksOf(instance);
    }
    const bool ruleReadsNames = instance.rule == Rule::Smaller || instance.rule == Rule::Same;
    Labeller labeller(instance);
    if (instance.exit) {
        for (const ObjectId object : *instance.exit) {
            labeller.labelApart(object);
        }
    }
    const std::vector<bool> sharesItsStacksLabel = instance.match == Match::ByStack && !ruleReadsNames
                                                       ? labeller.haveOneGoalStack(instance)
                                                       : std::vector<bool>(instance.names.size());
    for (const Stack& stack : instance.goal) {
        Label ofStack = 0;
        for (const ObjectId object : stack) {
            sharesItsStacksLabel[object] ? labeller.labelLike(object, ofStack) : labeller.labelApart(object);
        }
    }
    return labeller.finish(!ruleReadsNames);
}

std::vector<Label> ranksOf(const Instance& instance) {
    std::vector<std::pair<std::int64_t, ObjectId>> numbers;
    numbers.reserve(instance.names.size());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        numbers.emplace_back(wholeNumberIn(instance.names[object]).value_or(0), object);
    }
    std::ranges::sort(numbers);
    std::vector<Label> ranks(numbers.size());
    Label rank = 0;
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        rank += index == 0 || numbers[index].first != numbers[index - 1].first ? 1 : 0;
        ranks[numbers[index].second] = rank;
    }
    return ranks;
}

} // namespace poppush
