#include "core/teaching/varied_puzzle.h"

#include "core/model/random_source.h"
#include "core/model/rules.h"

#include <algorithm>
#include <chrono>
#include <limits>

namespace poppush {
namespace {

/// After so many variations that bring it no nearer, another instance is drawn.
constexpr int mostIdleVariations = 60;
constexpr int farFromAnyPuzzle = std::numeric_limits<int>::max();

class PuzzleVariation {
public:
    PuzzleVariation(const PuzzleRequest& request, std::stop_token stop)
        : request_(request), stop_(std::move(stop)), random_(request.seed) {}

    Puzzle run() {
        longest_.instance = drawn();
        for (; !mustEnd(); isFirstDraw_ = false) {
            approach(drawn());
        }
        if (longest_.length == request_.length) {
            longest_.outcome = Puzzle::Outcome::Made;
        } else if (stop_.stop_requested()) {
            longest_.outcome = Puzzle::Outcome::Cancelled;
        }
        // Numbered afresh, as it will be when saved and opened.
        longest_.instance = instanceFrom(namedInstanceOf(longest_.instance));
        return longest_;
    }

private:
    [[nodiscard]] bool mustEnd() const {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began_;
        return longest_.length == request_.length || stop_.stop_requested() ||
               spent.count() >= request_.timeLimitSeconds;
    }

    Instance drawn() {
        return randomInstanceOf(request_.kind, request_.stacks, request_.depth, request_.objects,
                                random_.below(1 << 30));
    }

    /// Swaps two objects or carries one across. Balls are only swapped, so that their tubes stay full.
    Instance varied(Instance instance) {
        Stack& one = instance.start[random_.below(request_.stacks)];
        const int second = random_.below(request_.stacks);
        Stack& other = instance.start[second];
        const auto anyOf = [this](Stack& stack) {
            return stack.begin() + random_.below(static_cast<int>(stack.size()));
        };
        if (one.empty()) {
            return instance;
        }
        const auto chosen = anyOf(one);
        if (instance.rule != Rule::Same && std::ssize(other) < instance.depthOf(second) &&
            random_.below(2) == 0) {
            const ObjectId object = *chosen;
            one.erase(chosen);
            other.push_back(object);
        } else if (!other.empty()) {
            std::iter_swap(chosen, anyOf(other));
        }
        // Discs stand on larger ones, and a random instance numbers its objects by size.
        if (instance.rule == Rule::Smaller && traitsOf(instance.match).hasGoal) {
            std::ranges::sort(one, std::greater());
            std::ranges::sort(other, std::greater());
        }
        return instance;
    }

    /// How far it is from being the puzzle. It may be moved on along its plan.
    int measure(Instance& instance) {
        SolveResult result = solve(instance, puzzleProofOptions(), stop_);
        // On the way, objects would leave. Balls get a first chance to make a puzzle in full tubes.
        const bool keepsItsStart = instance.match == Match::Retrieve ||
                                   (instance.rule == Rule::Same && isFirstDraw_ && result.optimal);
        if (std::ssize(result.plan) > request_.length && !keepsItsStart) {
            result.plan.resize(result.plan.size() - request_.length);
            instance.start = replay(instance, result.plan).end;
            result = solve(instance, puzzleProofOptions(), stop_);
        }
        if (result.status != Status::Solved) {
            return farFromAnyPuzzle;
        }
        const auto length = static_cast<int>(result.plan.size());
        const bool isFit = result.optimal && openingOf(instance) == instance.start;
        if (isFit && length > longest_.length && length <= request_.length) {
            longest_.instance = instance;
            longest_.length = length;
        }
        return std::abs(length - request_.length) + (isFit ? 0 : 1);
    }

    void approach(Instance instance) {
        int distance = measure(instance);
        for (int idle = 0; idle < mostIdleVariations && distance < farFromAnyPuzzle && !mustEnd(); ++idle) {
            Instance next = varied(instance);
            const int nextDistance = next == instance ? farFromAnyPuzzle : measure(next);
            if (nextDistance <= distance) {
                idle = nextDistance < distance ? 0 : idle;
                distance = nextDistance;
                instance = std::move(next);
            }
        }
    }

    PuzzleRequest request_;
    std::stop_token stop_;
    RandomSource random_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    bool isFirstDraw_ = true;
    Puzzle longest_;
};

} // namespace

SolveOptions puzzleProofOptions() {
    return {.timeLimitSeconds = 0.5,
            .memoryLimitMegabytes = std::min(256, defaultMemoryLimitMegabytes()),
            .threads = 1};
}

Puzzle makeVariedPuzzle(const PuzzleRequest& request, const std::stop_token& stop) {
    return PuzzleVariation(request, stop).run();
}

} // namespace poppush
