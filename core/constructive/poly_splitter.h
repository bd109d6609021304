// The step that Poly-LSR is made of: reorder one stack into two blocks, in O(d) moves. Its objects are
// dealt onto the buffer and a helper stack, and poured back. The helper makes room by lending its top
// objects to the buffer. The loan runs on from one split to the next, which saves most of its cost.
#pragma once

#include "core/constructive/workbench.h"

#include <functional>
#include <span>

namespace poppush {

class StackSplitter {
public:
    /// The buffer must be empty.
    StackSplitter(Workbench& bench, int buffer) : bench_(bench), buffer_(buffer) {}

    /// Each block keeps its order. The stacks in `splitLater`, ascending, had better not be the helper.
    void split(int stack, const std::function<bool(ObjectId)>& goesUnder, std::span<const int> splitLater);

    /// Returns the loan if it came from this stack.
    void makeWhole(int stack);
    /// Leaves the buffer empty again.
    void returnLoan();

private:
    void chooseHelper(int stack, std::span<const int> splitLater);
    /// How many objects the helper must lend, or if negative take back, so that the two piles fit.
    [[nodiscard]] int loanFor(int onHelper, int onBuffer) const;

    Workbench& bench_;
    int buffer_;
    int helper_ = 0;
};

} // namespace poppush
