#include "app/files/instances/instance_draft.h"

#include "app/files/instances/kind_words.h"
#include "core/model/kinds.h"
#include "core/model/wording.h"

#include <algorithm>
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

std::optional<qint64> lineOfUnmatchedName(const InstanceDraft& draft) {
    NameCounts spare = countNames(draft.start);
    if (const auto line =
            firstLineWhere(draft.goal, [&](const auto& name, Position) { return --spare[name] < 0; })) {
        return line;
    }
    if (!draft.needsGoal() || !draft.open.empty()) {
        return std::nullopt;
    }
    NameCounts inGoal = countNames(draft.goal);
    const std::string* unmatched = nullptr;
    return firstLineWhere(draft.start, [&](const std::string& name, Position) {
        unmatched = unmatched == nullptr && spare[name] > 0 ? &name : unmatched;
        return unmatched != nullptr && name == *unmatched && --inGoal[name] < 0;
    });
}

std::optional<qint64> lineOfOverfullStack(const InstanceDraft& draft) {
    const auto isTooHigh = [&depths = draft.depths](const auto&, Position at) {
        return at.height >= depths[depths.size() == 1 ? 0 : at.stack];
    };
    const auto line = firstLineWhere(draft.start, isTooHigh);
    return line ? line : firstLineWhere(draft.goal, isTooHigh);
}

std::optional<qint64> lineOfBadNumber(const DraftSide& start) {
    std::unordered_map<std::int64_t, std::string_view> nameOf;
    return firstLineWhere(start, [&](const std::string& name, Position) {
        const std::optional<std::int64_t> number = wholeNumberIn(name);
        return !number || nameOf.try_emplace(*number, name).first->second != name;
    });
}

NamedInstance namedInstanceOf(const InstanceDraft& draft) {
    return {draft.depths,
            draft.match,
            draft.start.names(),
            draft.goal.names(),
            draft.rule,
            draft.open,
            draft.exit ? std::optional(draft.exit->names().front()) : std::nullopt};
}

/// Why the model refuses it; empty if it does not.
std::string faultIn(const NamedInstance& named) {
    try {
        instanceFrom(named);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

/// Changes one part after another, until the model has another fault to tell or none. So the line belongs to
/// the message, in whatever order the model checks. 0 if no line is at fault.
qint64 lineOfFault(const InstanceDraft& draft, const std::string& fault) {
    NamedInstance named = namedInstanceOf(draft);
    const auto isMended = [&] { return faultIn(named) != fault; };

    if (draft.depths.size() != 1 && std::ssize(draft.depths) != draft.start.stackCount()) {
        return draft.lines.depths;
    }
    named.depths = {maxDepth};
    if (const auto line = lineOfOverfullStack(draft);
        line && (isMended() || std::ranges::max(draft.depths) == maxDepth)) {
        return *line;
    }
    named.rule = draft.rule == Rule::Blockers ? Rule::Free : draft.rule;
    if (isMended()) {
        return draft.lines.rule;
    }
    if (const auto line = lineOfUnmatchedName(draft)) {
        return *line;
    }
    named.goal = draft.needsGoal() ? named.start : NamedStacks();
    if (isMended()) {
        return firstLineWhere(draft.goal, [](const auto&, Position) { return true; }).value_or(0);
    }
    named.open.clear();
    if (isMended()) {
        return draft.lines.open;
    }
    named.exit.reset();
    return isMended() ? draft.lines.exit : lineOfBadNumber(draft.start).value_or(0);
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

bool DraftSide::holds(const std::string& name) const {
    return firstLineWhere(*this, [&name](const std::string& held, Position) { return held == name; })
        .has_value();
}

void InstanceDraft::overrideWith(const KindOverrides& overrides, QStringList* notices) {
    if (!overrides.depths.empty()) {
        depths = overrides.depths;
        lines.depths = 0;
    }
    if (overrides.rule) {
        rule = *overrides.rule;
        lines.rule = 0;
    }
    if (!overrides.match) {
        return;
    }
    match = *overrides.match;
    const auto noteUnused = [&](const std::string& part) {
        addNotice(notices,
                  "The match " + std::string(matchId(match)) + " has no use for the file's " + part + ".");
    };
    if (!needsGoal() && (goal.objectCount() > 0 || !open.empty())) {
        noteUnused("goal, so it was left out");
        goal = {};
        goal.growTo(start.stackCount());
        open.clear();
    }
    if (!traitsOf(match).fixesStacks && !open.empty()) {
        noteUnused("open stacks, so they were closed");
        open.clear();
    }
    if (match != Match::Retrieve && exit) {
        noteUnused("exit order, so it was left out");
        exit.reset();
    }
}

bool InstanceDraft::needsGoal() const {
    return traitsOf(match).hasGoal;
}

Instance InstanceDraft::finish() const {
    try {
        return instanceFrom(namedInstanceOf(*this));
    } catch (const InputError& error) {
        if (const qint64 line = lineOfFault(*this, error.what()); line > 0) {
            throw LineError(line, error.what());
        }
        throw;
    }
}

} // namespace poppush
