#include "core/best/yards/bound.h"

#include <array>
#include <utility>

namespace poppush::yards {

int Bound::stranded(const Bay& bay, int stack, int low, int high, int most, int leaving) {
    // The search is exponential, so a long run is cut into pieces that do not hinder each other.
    constexpr int longestPiece = 10;
    std::array<Number, longestPiece> piece{};
    int count = 0;
    while (high > low && count <= most) {
        Number* end = piece.data();
        for (; high > low && end != piece.data() + longestPiece; --high) {
            *end = bay.at(stack, high).number;
            end += *end > leaving ? 1 : 0;
        }
        count += strandedAmong(piece.data(), end, most - count);
    }
    return count;
}

int Bound::strandedAmong(const Number* next, const Number* end, int most) {
    int count = 0;
    for (; next != end && count <= most; ++next) {
        step();
        // If it is placed at all, the tightest fit is best. A limit that is too low wraps to a huge gap.
        constexpr unsigned stackBits = 8;
        unsigned tightest = ~0U;
        for (unsigned stack = 0; stack < limits_.size(); ++stack) {
            tightest =
                std::min(tightest, (static_cast<unsigned>(limits_[stack] - *next) << stackBits) | stack);
        }
        Number& limit = limits_[tightest % (1U << stackBits)];
        if (limit < *next) {
            ++count;
            continue;
        }
        if (next + 1 == end) {
            break;
        }
        const Number before = std::exchange(limit, *next);
        const int placed = strandedAmong(next + 1, end, most - count);
        limit = before;
        const int worthwhile = std::min(most - count, placed - 1) - 1;
        return count +
               (worthwhile < 0 ? placed : std::min(placed, 1 + strandedAmong(next + 1, end, worthwhile)));
    }
    return count;
}

std::unique_ptr<Bound> boundFor(const Bay& bay) {
    return bay.task() == Task::Sort ? sortingBound(bay) : retrievalBound(bay);
}

int provenMoves(Bound& bound, const Bay& bay, int ceiling, int effort) {
    int proven = std::min(bay.badCount(), ceiling);
    for (int stride = 1; stride > 0 && proven < ceiling;) {
        const int asked = std::min(proven + stride, ceiling) - 1;
        if (bound.within(bay, asked, effort)) {
            stride /= 2;
        } else {
            proven = asked + 1;
            stride += stride / 2 + 1;
        }
    }
    return proven;
}

} // namespace poppush::yards
