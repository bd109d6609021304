#include "core/teaching/search_moment.h"

#include <algorithm>

namespace poppush {

SearchMoment::SearchMoment(const SearchTrace& trace, int atStep)
    : step(atStep), ways(trace.states.size(), SearchTrace::none) {
    for (const int index : trace.entriesByTurn) {
        const SearchTrace::FrontierEntry& entry = trace.entries[index];
        if (entry.addedAt <= step && step < entry.removedAt) {
            frontiers[trace.states[entry.state].side].push_back(index);
        }
        if (entry.addedAt <= step && step < entry.outdatedAt) {
            ways[entry.state] = index;
            nextBound = entry.isOverBound ? std::min(nextBound, entry.priority) : nextBound;
        }
    }
    for (const SearchTrace::Round& begun : trace.rounds) {
        round += begun.firstStep <= std::max(step, 1) ? 1 : 0;
    }
    for (const SearchTrace::Solution& found : trace.solutions) {
        if (found.foundAt <= step) {
            solution = &found;
        }
    }
    for (; expanded < step && expanded < std::ssize(trace.expansions); ++expanded) {
        generated += static_cast<int>(trace.expansions[expanded].children.size());
    }
}

SearchChoice::SearchChoice(const SearchTrace& trace, int step) {
    const SearchTrace::FrontierEntry& chosen = trace.entries[trace.expansionAt(step)->entry];
    const SearchTrace::State& chosenState = trace.states[chosen.state];
    for (const SearchTrace::FrontierEntry& entry : trace.entries) {
        if (entry.addedAt >= step || entry.removedAt < step) {
            continue;
        }
        const bool isOutdated = entry.outdatedAt < step;
        if (isOutdated && entry.removedAt == step) {
            ++dropped;
            continue;
        }
        const SearchTrace::State& state = trace.states[entry.state];
        ++waiting[state.side];
        if (!isOutdated && state.side == chosenState.side && entry.priority == chosen.priority) {
            ++samePriority;
            sameValues += state.estimate == chosenState.estimate && entry.distance == chosen.distance ? 1 : 0;
        }
    }
}

} // namespace poppush
