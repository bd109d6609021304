#include "core/teaching/practice_log.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

/// Bounds further apart after a glance seldom meet within seconds.
constexpr int widestGapWorthSearching = 6;

} // namespace

PracticeLog::PracticeLog(Instance instance) : bounds_(std::move(instance)), path_{{&bounds_.opening()}, {}} {
    if (!checkFeasibility(bounds_.instance()).feasible) {
        learn(arrangement(), MoveBounds::unbounded);
    }
}

void PracticeLog::make(Move move) {
    bounds_.extend(path_, move);
    path_.propagate();
}

std::optional<Fault> PracticeLog::faultOf(int index) const {
    if (costOf(index).least == 0) {
        return std::nullopt;
    }
    return path_.faultOf(index, rules());
}

MoveBounds PracticeLog::extraMoves() const {
    // Either reckoning can be the tighter one: end to end, or move by move.
    MoveBounds sum{0, 0};
    for (int index = 0; index < length(); ++index) {
        sum.least = std::min(MoveBounds::unbounded, sum.least + costOf(index).least);
        sum.most = std::min(MoveBounds::unbounded, sum.most + costOf(index).most);
    }
    const MoveBounds whole = lossBetween(movesLeft(0), movesLeft(length()), length());
    return {std::max(sum.least, whole.least), std::min(sum.most, whole.most)};
}

bool PracticeLog::keepsToBestFound(int index) const {
    return movesLeft(index + 1).most < movesLeft(index).most;
}

bool PracticeLog::awaits(int step, Effort effort) const {
    const MoveBounds left = movesLeft(step);
    if (left.isExact() || at(step).effortSpent >= static_cast<int>(effort)) {
        return false;
    }
    // Before a dead end, the student needs to know how far to go back.
    return at(step).effortSpent == 0 || step == 0 || step == length() || movesLeft(step + 1).isDeadEnd() ||
           left.most - left.least <= widestGapWorthSearching;
}

std::optional<PracticeLog::Question> PracticeLog::nextQuestion() const {
    for (const Effort effort : {Effort::Glance, Effort::Thorough}) {
        // First the last move, then the start, by which the whole attempt is measured, then back in time.
        std::vector<int> steps{length(), std::max(0, length() - 1), 0};
        for (int step = length() - 2; step > 0; --step) {
            steps.push_back(step);
        }
        const auto found = std::ranges::find_if(steps, [&](int step) { return awaits(step, effort); });
        if (found != steps.end()) {
            return Question{path_.nodes[*found]->first, effort};
        }
    }
    return std::nullopt;
}

SolveOptions PracticeLog::optionsFor(Effort effort) {
    return {.solver = "best",
            .timeLimitSeconds = effort == Effort::Glance ? 0.2 : 3,
            .memoryLimitMegabytes = std::min(256, defaultMemoryLimitMegabytes()),
            .threads = 1};
}

void PracticeLog::answer(const Question& question, const SolveResult& result) {
    if (result.stoppedBy != Status::Cancelled) {
        int& spent = bounds_.findOrAdd(question.from).second.effortSpent;
        spent = std::max(spent, static_cast<int>(question.effort));
    }
    bounds_.learn(question.from, result);
    path_.propagate();
}

void PracticeLog::learn(const Arrangement& from, int lowerBound, const Plan& plan) {
    bounds_.learn(from, lowerBound, plan);
    path_.propagate();
}

} // namespace poppush
