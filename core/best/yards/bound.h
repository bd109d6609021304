// Lower bounds for yards. Each bad object moves once; a bound searches a relaxed problem for the moves beyond
// those, and only as far as the question needs.
#pragma once

#include "core/best/yards/bay.h"

#include <memory>
#include <optional>

namespace poppush::yards {

/// It keeps scratch space, so each thread needs its own.
class Bound {
public:
    virtual ~Bound() = default;

    /// Nothing if it is proven that the bay takes more than `moves`. Otherwise a guess, at most `moves`, that
    /// proves nothing. Past `effort` steps it stops trying to prove.
    virtual std::optional<int> within(const Bay& bay, int moves, int effort) = 0;
    /// All steps so far. One is a pass over the stacks.
    [[nodiscard]] std::int64_t steps() const { return steps_; }

protected:
    void allow(int effort) { lastStep_ = steps_ + effort; }
    void step(int count = 1) { steps_ += count; }
    [[nodiscard]] bool isTired() const { return steps_ > lastStep_; }

    /// The objects of a stack over level `low`, up to `high`, come off one by one. Returns the fewest that
    /// find no place for good on stacks with these limits, or anything over `most` if it is more than that.
    /// Numbers up to `leaving` need no place.
    int stranded(const Bay& bay, int stack, int low, int high, int most, int leaving = 0);

    std::vector<Number> limits_; ///< 0 for a stack that takes nothing.

private:
    int strandedAmong(const Number* next, const Number* end, int most);

    std::int64_t steps_ = 0;
    std::int64_t lastStep_ = 0;
};

std::unique_ptr<Bound> sortingBound(const Bay& bay);
std::unique_ptr<Bound> retrievalBound(const Bay& bay);

/// It serves all that the bay leads to.
std::unique_ptr<Bound> boundFor(const Bay& bay);

/// The most moves, up to `ceiling`, that the bound proves the bay to need.
int provenMoves(Bound& bound, const Bay& bay, int ceiling, int effort);

} // namespace poppush::yards
