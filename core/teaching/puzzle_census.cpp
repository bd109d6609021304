#include "core/teaching/puzzle_census.h"

#include "core/model/problem.h"

#include <string>
#include <unordered_set>

namespace poppush {
namespace {

/// Over all stored arrangements. It keeps a walk to about a second and 100 MB.
constexpr std::size_t mostSlotsStored = 8'000'000;

/// A board's slots in order. A string, because the standard library can hash one.
using SlotString = std::u16string;
using Layer = std::vector<const SlotString*>;

void writeSlots(const Board& board, SlotString& text) {
    text.clear();
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = 0; height < board.slotsPerStack(); ++height) {
            text.push_back(board.at(stack, height));
        }
    }
}

void readSlots(const SlotString& text, Board& board) {
    board.assign([next = text.begin()]() mutable { return static_cast<Label>(*next++); });
}

Arrangement objectsOn(const Board& board, const Problem& problem) {
    std::vector<Stack> unplaced(problem.labelCount + 1);
    for (ObjectId object = 0; object < problem.objectCount; ++object) {
        unplaced[problem.labelOf[object]].push_back(object);
    }
    Arrangement arrangement(board.stackCount());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (const Label label : board.labels(stack)) {
            arrangement[stack].push_back(unplaced[label].back());
            unplaced[label].pop_back();
        }
    }
    return arrangement;
}

void addNewNeighbours(const Rules& rules, Board& board, std::unordered_set<SlotString>& seen, Layer& layer) {
    SlotString text;
    for (const Move move : rules.legalMoves(board)) {
        if (seen.size() * board.slotCount() > mostSlotsStored) {
            return;
        }
        board.apply(move);
        writeSlots(board, text);
        board.undo(move);
        if (const auto [place, isNew] = seen.insert(text); isNew) {
            layer.push_back(&*place);
        }
    }
}

} // namespace

std::optional<FarStart> farStart(const Instance& instance, int distance, RandomSource& random,
                                 const std::function<bool()>& mustEnd) {
    const Problem problem(instance);
    Board board = problem.goal;
    SlotString goal;
    writeSlots(board, goal);
    std::unordered_set<SlotString> seen{goal};
    Layer layer{&*seen.begin()};
    int reached = 0;
    for (; reached < distance; ++reached) {
        Layer next;
        for (const SlotString* text : layer) {
            readSlots(*text, board);
            addNewNeighbours(problem.rules, board, seen, next);
            if (seen.size() * board.slotCount() > mostSlotsStored || mustEnd()) {
                return std::nullopt;
            }
        }
        if (next.empty()) {
            break;
        }
        layer = std::move(next);
    }
    readSlots(*layer[random.below(static_cast<int>(layer.size()))], board);
    return FarStart{objectsOn(board, problem), reached};
}

} // namespace poppush
