#include "core/analysis/plan_differences.h"

#include <algorithm>
#include <optional>
#include <span>
#include <unordered_map>

namespace poppush {
namespace {

/// The arrangements along the rest of a plan, and when each was first seen.
class Walk {
public:
    Walk(const PlanHistory& history, int from) : path_(std::span(history.arrangements).subspan(from)) {}

    [[nodiscard]] int length() const { return static_cast<int>(path_.size()) - 1; }

    void visit(int moves) {
        if (moves <= length()) {
            firstSeen_.try_emplace(path_[moves], moves);
        }
    }

    /// When this walk first was where `other` is after `moves`.
    [[nodiscard]] std::optional<int> find(const Walk& other, int moves) const {
        const auto seen = moves <= other.length() ? firstSeen_.find(other.path_[moves]) : firstSeen_.end();
        return seen == firstSeen_.end() ? std::nullopt : std::optional(seen->second);
    }

private:
    std::span<const Fingerprint> path_;
    std::unordered_map<Fingerprint, int> firstSeen_;
};

/// Both plans walk on in step, so finding a meeting costs no more than the moves that lead to it.
Difference differenceAt(const PlanHistory& own, int ownFrom, const PlanHistory& reference,
                        int referenceFrom) {
    const auto after = [&](int ownMoves, int referenceMoves, bool meets) {
        return Difference{
            {ownFrom, ownFrom + ownMoves}, {referenceFrom, referenceFrom + referenceMoves}, meets};
    };
    Walk ownWalk(own, ownFrom);
    Walk referenceWalk(reference, referenceFrom);
    for (int moves = 0; moves <= std::max(ownWalk.length(), referenceWalk.length()); ++moves) {
        ownWalk.visit(moves);
        referenceWalk.visit(moves);
        if (moves == 0) {
            continue;
        }
        const std::optional<int> referenceMoves = referenceWalk.find(ownWalk, moves);
        const std::optional<int> ownMoves = ownWalk.find(referenceWalk, moves);
        if (referenceMoves && *referenceMoves <= ownMoves.value_or(moves)) {
            return after(moves, *referenceMoves, true);
        }
        if (ownMoves) {
            return after(*ownMoves, moves, true);
        }
    }
    return after(ownWalk.length(), referenceWalk.length(), false);
}

} // namespace

std::vector<Difference> findDifferences(const PlanHistory& own, const PlanHistory& reference) {
    const auto ownLength = std::ssize(own.arrangements) - 1;
    const auto referenceLength = std::ssize(reference.arrangements) - 1;
    std::vector<Difference> differences;
    int ownMade = 0;
    int referenceMade = 0;
    while (ownMade < ownLength || referenceMade < referenceLength) {
        if (ownMade < ownLength && referenceMade < referenceLength &&
            own.arrangements[ownMade + 1] == reference.arrangements[referenceMade + 1]) {
            ++ownMade;
            ++referenceMade;
        } else {
            differences.push_back(differenceAt(own, ownMade, reference, referenceMade));
            ownMade = differences.back().own.to;
            referenceMade = differences.back().reference.to;
        }
    }
    return differences;
}

} // namespace poppush
