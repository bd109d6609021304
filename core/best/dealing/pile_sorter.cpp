#include "core/best/dealing/pile_sorter.h"

#include <algorithm>

namespace poppush {
namespace {

class PileSorter {
public:
    PileSorter(Yard& yard, int target) : yard_(yard), target_(target) {}

    /// The top `count` objects of `source` are the next ones that the target needs.
    void sort(int source, int count) {
        if (source == target_) {
            count = yard_.height(target_) - yard_.settled(target_);
        }
        for (; source != target_ && count > 0 && rankOfTop(source) == 0; --count) {
            yard_.move(source, target_);
        }
        if (count > 0 && !sortByPatience(source, count)) {
            source == target_ ? splitWithLoan(count) : split(source, count);
        }
    }

private:
    struct Part {
        int stack = 0;
        int size = 0;
    };

    [[nodiscard]] int rankOfTop(int stack) const {
        return yard_.goalHeight(yard_.stacks()[stack].back()) - yard_.settled(target_);
    }

    /// With their room as size, the least first.
    [[nodiscard]] std::vector<Part> sideStacks(int source) const {
        std::vector<Part> sides;
        for (int stack = 0; stack < std::ssize(yard_.stacks()); ++stack) {
            if (stack != source && stack != target_) {
                sides.push_back({stack, yard_.room(stack)});
            }
        }
        std::ranges::stable_sort(sides, {}, &Part::size);
        return sides;
    }

    /// Deals the objects into sorted piles and merges those, if the side stacks are enough for it.
    bool sortByPatience(int source, int count) {
        std::vector<Part> sides = sideStacks(source);
        std::ranges::reverse(sides);
        std::vector<int> tops(sides.size(), maxDepth);
        std::vector<int> destinations;
        const int first = yard_.settled(target_);
        int next = first;
        for (int dealt = 1; dealt <= count; ++dealt) {
            const int height = yard_.goalHeight(yard_.stacks()[source][yard_.height(source) - dealt]);
            if (source != target_ && height == next) {
                ++next;
                destinations.push_back(target_);
                continue;
            }
            std::size_t side = 0;
            while (side < sides.size() && (sides[side].size == 0 || tops[side] < height)) {
                ++side;
            }
            if (side == sides.size()) {
                return false;
            }
            --sides[side].size;
            tops[side] = height;
            destinations.push_back(sides[side].stack);
        }
        std::vector<int> pileOf(count);
        for (const int destination : destinations) {
            pileOf[yard_.goalHeight(yard_.stacks()[source].back()) - first] = destination;
            yard_.move(source, destination);
        }
        for (const int pile : std::span(pileOf).subspan(next - first)) {
            yard_.move(pile, target_);
        }
        return true;
    }

    /// If nearly all the room is in one stack, another lends it objects until the two are about even.
    void splitWithLoan(int count) {
        const std::vector<Part> sides = sideStacks(target_);
        const int borrower = sides.back().stack;
        const int lender = sides[sides.size() - 2].stack;
        const int otherRoom = yard_.sideRoom(borrower, target_);
        const int loan = 5 * otherRoom < count ? count / 2 - otherRoom : 0;
        for (int moved = 0; moved < loan; ++moved) {
            yard_.move(lender, borrower);
        }
        split(target_, count);
        for (int moved = 0; moved < loan; ++moved) {
            yard_.move(borrower, lender);
        }
    }

    /// As even as the room allows, lowest goal heights first. Only that part may wait on the target.
    [[nodiscard]] std::vector<Part> chooseParts(int source, int count) const {
        std::vector<Part> parts = sideStacks(source);
        auto piles = static_cast<int>(parts.size()) + (source == target_ ? 0 : 1);
        for (Part& part : parts) {
            part.size = std::min(part.size, (count + piles - 1) / piles);
            count -= part.size;
            --piles;
        }
        parts.insert(parts.begin(), {target_, count});
        std::erase_if(parts, [](Part part) { return part.size == 0; });
        return parts;
    }

    void split(int source, int count) {
        const std::vector<Part> parts = chooseParts(source, count);
        const int first = yard_.settled(target_);
        std::vector<int> pileOf;
        for (const Part part : parts) {
            pileOf.insert(pileOf.end(), part.size, part.stack);
        }
        for (int dealt = 0; dealt < count; ++dealt) {
            yard_.move(source, pileOf[yard_.goalHeight(yard_.stacks()[source].back()) - first]);
        }
        for (const Part part : parts) {
            sort(part.stack, part.size);
        }
    }

    Yard& yard_;
    int target_;
};

} // namespace

void sortInPlace(Yard& yard, int stack) {
    PileSorter(yard, stack).sort(stack, yard.height(stack));
}

} // namespace poppush
