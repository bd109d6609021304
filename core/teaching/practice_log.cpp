#include "core/teaching/practice_log.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

/// Bounds further apart after a glance seldom meet within seconds.
constexpr int widestGapWorthSearching = 6;

/// The bounds on `made` + after - before.
MoveBounds lossBetween(MoveBounds before, MoveBounds after, int made) {
    return {std::max(0, made + after.least - before.most),
            std::min(2 * made, made + after.most - before.least)};
}

} // namespace

PracticeLog::PracticeLog(Instance instance)
    : instance_(std::move(instance)), rules_(instance_), isFeasible_(checkFeasibility(instance_).feasible),
      path_{findOrAdd(instance_.start)} {
    rules_.require({Property::ReversibleMoves}, "the cost of a practice move");
}

PracticeLog::KnowledgeMap::iterator PracticeLog::findOrAdd(const Arrangement& arrangement) {
    const auto [place, isNew] = knowledge_.try_emplace(arrangement);
    if (isNew && rules_.isGoal(arrangement)) {
        place->second.route.emplace();
    } else if (isNew) {
        place->second.lowerBound = 1;
    }
    return place;
}

void PracticeLog::make(Move move) {
    Arrangement next = arrangement();
    rules_.apply(next, move);
    moves_.push_back(move);
    path_.push_back(findOrAdd(next));
    propagateBounds();
}

void PracticeLog::takeBack() {
    moves_.pop_back();
    path_.pop_back();
}

MoveBounds PracticeLog::movesLeft(int step) const {
    return {at(step).lowerBound, route(step) ? route(step)->length() : MoveBounds::unbounded};
}

MoveBounds PracticeLog::costOf(int index) const {
    return lossBetween(movesLeft(index), movesLeft(index + 1), 1);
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
    if (!isFeasible_ || left.isExact() || at(step).spent >= effort) {
        return false;
    }
    return at(step).spent == Effort::None || step == 0 || step == length() ||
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
            return Question{path_[*found]->first, effort};
        }
    }
    return std::nullopt;
}

Instance PracticeLog::instanceFrom(const Arrangement& arrangement) const {
    Instance rest = instance_;
    rest.start = arrangement;
    return rest;
}

SolveOptions PracticeLog::optionsFor(Effort effort) {
    return {.solver = "best",
            .timeLimitSeconds = effort == Effort::Glance ? 0.2 : 3,
            .memoryLimitMegabytes = std::min(256, defaultMemoryLimitMegabytes()),
            .threads = 1};
}

void PracticeLog::answer(const Question& question, const SolveResult& result) {
    if (result.stoppedBy != Status::Cancelled) {
        Effort& spent = findOrAdd(question.from)->second.spent;
        spent = std::max(spent, question.effort);
    }
    learn(question.from, result.lowerBound, result.plan);
}

void PracticeLog::learn(const Arrangement& from, int lowerBound, const Plan& plan) {
    Knowledge& known = findOrAdd(from)->second;
    known.lowerBound = std::max(known.lowerBound, lowerBound);
    const bool isShorter = !plan.empty() && (!known.route || std::ssize(plan) < known.route->length());
    if (isShorter && replay(instanceFrom(from), plan).reachesGoal) {
        known.route.emplace(plan);
    }
    propagateBounds();
}

bool PracticeLog::Knowledge::inherit(const Knowledge& neighbour, Move move) {
    bool isNew = neighbour.lowerBound - 1 > lowerBound;
    lowerBound = std::max(lowerBound, neighbour.lowerBound - 1);
    if (const auto& theirs = neighbour.route) {
        const int length = theirs->length() + (theirs->beginsWith(move) ? -1 : 1);
        if (!route || length < route->length()) {
            route = theirs->after(move);
            isNew = true;
        }
    }
    return isNew;
}

void PracticeLog::propagateBounds() {
    // One sweep each way is enough unless the path crosses itself.
    for (bool isNew = true; isNew;) {
        isNew = false;
        for (int index = 0; index < length(); ++index) {
            isNew |= path_[index + 1]->second.inherit(at(index), moves_[index]);
        }
        for (int index = length() - 1; index >= 0; --index) {
            isNew |= path_[index]->second.inherit(at(index + 1), {moves_[index].to, moves_[index].from});
        }
    }
}

} // namespace poppush
