#include "core/constructive/poly_splitter.h"

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace poppush {

void StackSplitter::split(int stack, const std::function<bool(ObjectId)>& goesUnder,
                          std::span<const int> splitLater) {
    makeWhole(stack);
    const Stack& objects = bench_.objects(stack);
    const auto firstOver = std::ranges::find_if_not(objects, goesUnder);
    const auto under = static_cast<int>(std::count_if(firstOver, objects.end(), goesUnder));
    const auto over = static_cast<int>(objects.end() - firstOver) - under;
    if (under == 0) {
        return;
    }
    if (bench_.height(buffer_) == 0) {
        chooseHelper(stack, splitLater);
    }

    const bool underOnHelper = std::abs(loanFor(under, over)) <= std::abs(loanFor(over, under));
    const int loan = underOnHelper ? loanFor(under, over) : loanFor(over, under);
    bench_.pour(helper_, buffer_, std::max(0, loan));
    bench_.pour(buffer_, helper_, std::max(0, -loan));

    const int underPile = underOnHelper ? helper_ : buffer_;
    const int overPile = underOnHelper ? buffer_ : helper_;
    for (int dealt = 0; dealt < under + over; ++dealt) {
        bench_.move(stack, goesUnder(objects.back()) ? underPile : overPile);
    }
    bench_.pour(underPile, stack, under);
    bench_.pour(overPile, stack, over);
}

void StackSplitter::makeWhole(int stack) {
    if (stack == helper_) {
        returnLoan();
    }
}

void StackSplitter::returnLoan() {
    bench_.pour(buffer_, helper_, bench_.height(buffer_));
}

void StackSplitter::chooseHelper(int stack, std::span<const int> splitLater) {
    int leastCost = std::numeric_limits<int>::max();
    for (int other = 0; other < bench_.stackCount(); ++other) {
        // The emptiest lends least. Among equals, avoid one that must be paid back for its own split.
        const int cost = 2 * bench_.height(other) + (std::ranges::binary_search(splitLater, other) ? 1 : 0);
        if (other != stack && other != buffer_ && cost < leastCost) {
            leastCost = cost;
            helper_ = other;
        }
    }
}

int StackSplitter::loanFor(int onHelper, int onBuffer) const {
    return std::max(0, onHelper - bench_.room(helper_)) - std::max(0, onBuffer - bench_.room(buffer_));
}

} // namespace poppush
