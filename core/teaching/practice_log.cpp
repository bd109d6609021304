#include "core/teaching/practice_log.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

/// Bounds further apart after a glance seldom meet within seconds.
constexpr int widestGapWorthSearching = 6;

} // namespace

PracticeLog::PracticeLog(Instance instance)
    : bounds_(std::move(instance)), isFeasible_(checkFeasibility(bounds_.instance()).feasible),
      path_{{&bounds_.findOrAdd(bounds_.instance().start)}, {}} {}

void PracticeLog::make(Move move) {
    bounds_.extend(path_, move);
    path_.propagate();
}

void PracticeLog::takeBack() {
    path_.moves.pop_back();
    path_.nodes.pop_back();
}

std::optional<Fault> PracticeLog::faultOf(int index) const {
    if (costOf(index).least == 0) {
        return std::nullopt;
    }
    return findFault(rules(), path_.nodes[index]->first, moves()[index], route(index)->firstIfAny(),
                     index > 0 ? std::optional(moves()[index - 1]) : std::nullopt);
}

MoveBounds PracticeLog::extraMoves() const {
    // Either reckoning can be the tighter one: end to end, or move by move.
    MoveBounds sum{0, 0};
    for (int index = 0; index < length(); ++index) {
        sum.least += costOf(index).least;
        sum.most += costOf(index).most;
    }
    const MoveBounds whole = lossBetween(movesLeft(0), movesLeft(length()), length());
    return {std::max(sum.least, whole.least), std::min(sum.most, whole.most)};
}

bool PracticeLog::keepsToBestFound(int index) const {
    return movesLeft(index + 1).most < movesLeft(index).most;
}

bool PracticeLog::awaits(int step, Effort effort) const {
    const MoveBounds left = movesLeft(step);
    if (!isFeasible_ || left.isExact() || at(step).effortSpent >= static_cast<int>(effort)) {
        return false;
    }
    return at(step).effortSpent == 0 || step == 0 || step == length() ||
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
    learn(question.from, result.lowerBound, result.plan);
}

void PracticeLog::learn(const Arrangement& from, int lowerBound, const Plan& plan) {
    bounds_.learn(from, lowerBound, plan);
    path_.propagate();
}

} // namespace poppush
