#include "app/files/instances/instance_draft.h"

#include "core/model/wording.h"

#include <optional>
#include <unordered_map>

namespace poppush {
namespace {

/// The line of the first name, stack by stack from the bottom, for which `isAtFault(name, position)` holds.
template <class Predicate>
std::optional<qint64> firstLineWhere(const DraftSide& side, Predicate isAtFault) {
    for (int stack = 0; stack < side.stackCount(); ++stack) {
        for (int height = 0; height < std::ssize(side.names()[stack]); ++height) {
            if (isAtFault(side.names()[stack][height], Position{stack, height})) {
                return side.lineOf({stack, height});
            }
        }
    }
    return std::nullopt;
}

using NameCounts = std::unordered_map<std::string_view, int>;

NameCounts countNames(const DraftSide& side) {
    NameCounts counts;
    for (const auto& stack : side.names()) {
        for (const std::string& name : stack) {
            ++counts[name];
        }
    }
    return counts;
}

/// Looks in the order in which makeInstance() checks, so that the line belongs to its message.
std::optional<qint64> lineOfFault(int depth, Match match, const DraftSide& start, const DraftSide& goal) {
    for (const DraftSide* side : {&start, &goal}) {
        if (const auto line =
                firstLineWhere(*side, [depth](const auto&, Position at) { return at.height >= depth; })) {
            return line;
        }
    }
    NameCounts spare = countNames(start);
    if (const auto line =
            firstLineWhere(goal, [&](const auto& name, Position) { return --spare[name] < 0; })) {
        return line;
    }
    NameCounts inGoal = countNames(goal);
    const std::string* unmatched = nullptr;
    if (const auto line = firstLineWhere(start, [&](const std::string& name, Position) {
            unmatched = unmatched == nullptr && spare[name] > 0 ? &name : unmatched;
            return unmatched != nullptr && name == *unmatched && --inGoal[name] < 0;
        })) {
        return line;
    }
    NameCounts goalStacks;
    return firstLineWhere(goal, [&](const std::string& name, Position at) {
        const auto [first, isNew] = goalStacks.try_emplace(name, at.stack);
        return !isNew && (match == Match::Exact || first->second != at.stack);
    });
}

} // namespace

void DraftSide::add(int stack, std::string_view name, qint64 line) {
    if (++objectCount_ > maxObjects) {
        throw LineError(line, "this is past the limit of " + counted(maxObjects, "object"));
    }
    // The model checks names only as part of an instance.
    Instance alone{1, Match::Exact, {normalizedName(name)}, {{0}}, {{0}}};
    atLine(line, [&alone] { validate(alone); });
    names_[stack].push_back(std::move(alone.names.front()));
    lines_[stack].push_back(line);
}

void DraftSide::growTo(int stackCount) {
    if (stackCount > this->stackCount()) {
        names_.resize(stackCount);
        lines_.resize(stackCount);
    }
}

void DraftSide::assumeEmptyUpTo(int stackCount, const std::string& side, QStringList* notices) {
    if (const int missing = stackCount - this->stackCount(); missing > 0) {
        addNotice(notices, "The " + side + " lists only " + std::to_string(this->stackCount()) + " of " +
                               counted(stackCount, "stack") + ", so the last " +
                               (missing == 1 ? "one was" : std::to_string(missing) + " were") +
                               " taken to be empty.");
    }
    growTo(stackCount);
}

Instance makeInstance(int depth, Match match, const DraftSide& start, const DraftSide& goal) {
    try {
        return makeInstance(depth, match, start.names(), goal.names());
    } catch (const InputError& error) {
        if (const std::optional<qint64> line = lineOfFault(depth, match, start, goal)) {
            throw LineError(*line, error.what());
        }
        throw;
    }
}

} // namespace poppush
