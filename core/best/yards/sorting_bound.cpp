// In any plan each stack keeps a bottom part that never moves, and there is a moment when the stack is first
// down to that part. The bound searches for the cheapest choice of kept parts, and order of those moments:
//  - A good object that is not kept costs a move.
//  - The slots over the kept parts must take all that moves, each under a limit that allows it.
//  - An object that leaves a stack can stay only on one whose moment came earlier. Otherwise it moves again.
#include "core/best/yards/bound.h"

#include <numeric>

namespace poppush::yards {
namespace {

class SortingBound final : public Bound {
public:
    explicit SortingBound(const Bay& bay)
        : kept_(bay.stackCount()), leastKept_(bay.stackCount()), waiting_(bay.stackCount()),
          excess_(bay.ground() + 1) {
        limits_.resize(bay.stackCount());
    }

    std::optional<int> within(const Bay& bay, int moves, int effort) override {
        bay_ = &bay;
        const int spare = moves - bay.badCount();
        firstClearing_ = bay.badCount();
        for (int stack = 0; stack < bay.stackCount(); ++stack) {
            firstClearing_ = std::min<int>(firstClearing_, bay.top(stack).bad);
        }
        if (spare < firstClearing_) {
            return std::nullopt;
        }
        allow(effort);
        std::ranges::fill(excess_, 0);
        std::iota(waiting_.begin(), waiting_.end(), 0);
        for (int stack = 0; stack < bay.stackCount(); ++stack) {
            step();
            kept_[stack] = bay.height(stack) - bay.top(stack).bad;
            leastKept_[stack] = bay.frozenLevel(stack);
            excess_[bay.at(stack, kept_[stack]).limit] -= bay.capacity(stack) - kept_[stack];
            for (int level = bay.height(stack); level > kept_[stack]; --level) {
                ++excess_[bay.at(stack, level).number];
            }
        }
        unspent_ = 0;
        return canMakeRoom(spare) ? std::optional(moves - unspent_) : std::nullopt;
    }

private:
    struct Opening {
        int cost;
        int stack;
        int leastKeptBefore;
    };

    /// Finds the number for which slots are shortest, and tries each stack that could be opened to it.
    bool canMakeRoom(int spare) {
        int shortfall = 0;
        int number = 0;
        step();
        for (int each = bay_->ground(), sum = 0; each > 0; --each) {
            sum += excess_[each];
            number = sum > shortfall ? each : number;
            shortfall = std::max(shortfall, sum);
        }
        if (shortfall == 0) {
            return canClearInOrder(bay_->stackCount(), spare);
        }
        const int first = static_cast<int>(openings_.size());
        const int largestGain = listOpenings(number);
        const int end = static_cast<int>(openings_.size());
        const int needed = (shortfall + largestGain - 1) / largestGain;
        bool can = false;
        for (int index = first; index + needed <= end && !can; ++index) {
            int least = firstClearing_;
            for (int other = index; other < index + needed; ++other) {
                least += openings_[other].cost;
            }
            if (least > spare) {
                break;
            }
            const Opening opening = openings_[index];
            const int before = kept_[opening.stack];
            keep(opening.stack, before - opening.cost);
            can = isTired() || canMakeRoom(spare - opening.cost);
            keep(opening.stack, before);
            leastKept_[opening.stack] = before - opening.cost + 1; // The rest was tried just now.
        }
        for (; std::ssize(openings_) > first; openings_.pop_back()) {
            leastKept_[openings_.back().stack] = openings_.back().leastKeptBefore;
        }
        return can;
    }

    /// Appends them, cheapest first, and returns the most slots that one of them gains.
    int listOpenings(int number) {
        const auto first = std::ssize(openings_);
        int largestGain = 1;
        for (int stack = 0; stack < bay_->stackCount(); ++stack) {
            step();
            int level = kept_[stack];
            while (bay_->at(stack, level).limit < number) {
                --level;
            }
            if (level < kept_[stack] && level >= leastKept_[stack]) {
                openings_.push_back({kept_[stack] - level, stack, leastKept_[stack]});
                largestGain = std::max(largestGain, bay_->capacity(stack) - level);
            }
        }
        std::ranges::sort(openings_.begin() + first, openings_.end(), {},
                          [](const Opening& opening) { return opening.cost * maxStacks + opening.stack; });
        return largestGain;
    }

    void keep(int stack, int level) {
        int& kept = kept_[stack];
        excess_[bay_->at(stack, kept).limit] += bay_->capacity(stack) - kept;
        for (; kept > level; --kept) {
            ++excess_[bay_->at(stack, kept).number];
        }
        while (kept < level) {
            --excess_[bay_->at(stack, ++kept).number];
        }
        excess_[bay_->at(stack, kept).limit] -= bay_->capacity(stack) - kept;
    }

    /// The first `count` of waiting_ have their moment yet to come.
    bool canClearInOrder(int count, int spare) {
        if (count == 0 || isTired()) {
            unspent_ = count == 0 ? spare : 0;
            return true;
        }
        // One that clears for free gains nothing by waiting, unless it is to keep less.
        for (int index = count - 1; index >= 0; --index) {
            const int stack = waiting_[index];
            if (stranded(*bay_, stack, kept_[stack], bay_->height(stack), 0) == 0) {
                return canClearNext(index, count, kept_[stack], spare) || canKeepLess(stack, count, spare);
            }
        }
        for (int index = 0; index < count && spare > 0; ++index) {
            const int stack = waiting_[index];
            for (int level = kept_[stack]; level >= leastKept_[stack]; --level) {
                int left = spare - (kept_[stack] - level);
                left -= stranded(*bay_, stack, level, bay_->height(stack), left);
                if (left < 0) {
                    break;
                }
                if (canClearNext(index, count, level, left)) {
                    return true;
                }
            }
        }
        return false;
    }

    bool canClearNext(int index, int count, int level, int spare) {
        const int stack = waiting_[index];
        step();
        std::swap(waiting_[index], waiting_[count - 1]);
        limits_[stack] = level < bay_->capacity(stack) ? bay_->at(stack, level).limit : Number{0};
        const bool can = canClearInOrder(count - 1, spare);
        limits_[stack] = 0;
        std::swap(waiting_[index], waiting_[count - 1]);
        return can;
    }

    bool canKeepLess(int stack, int count, int spare) {
        if (spare == 0 || kept_[stack] <= leastKept_[stack]) {
            return false;
        }
        --kept_[stack];
        const bool can = canClearInOrder(count, spare - 1);
        ++kept_[stack];
        return can;
    }

    const Bay* bay_ = nullptr;
    int firstClearing_ = 0; ///< The least that the first stack strands.
    int unspent_ = 0;
    std::vector<int> kept_;
    std::vector<int> leastKept_;
    std::vector<int> waiting_;
    std::vector<int> excess_; ///< For each number, the objects that move less the slots with that limit.
    std::vector<Opening> openings_;
};

} // namespace

std::unique_ptr<Bound> sortingBound(const Bay& bay) {
    return std::make_unique<SortingBound>(bay);
}

} // namespace poppush::yards
