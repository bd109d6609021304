#include "core/teaching/puzzle.h"

#include "core/model/problem.h"
#include "core/model/random_source.h"
#include "core/model/validation.h"
#include "core/teaching/varied_puzzle.h"

#include <poppush/inspect.h>
#include <poppush/random.h>
#include <poppush/solve.h>

#include <algorithm>
#include <chrono>
#include <string>
#include <unordered_set>

namespace poppush {
namespace {

/// A climb ends after so many moves that bring it no higher.
constexpr int mostIdleMoves = 150;
/// One move in so many that lead back towards the goal is kept, to leave a local maximum.
constexpr int descentOdds = 6;

/// With more, a search is slow, and moves that the lower bound alone proves to lead away are plenty.
constexpr int mostObjectsSearchedAtOnce = 40;

/// Over all stored arrangements. It keeps a walk to about a second and 100 MB.
constexpr std::size_t mostSlotsStored = 8'000'000;

/// A board's slots in order. A string, because the standard library can hash one.
using SlotString = std::u16string;
using SlotLayer = std::vector<const SlotString*>;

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

void addNewNeighbours(const Rules& rules, Board& board, std::unordered_set<SlotString>& seen,
                      SlotLayer& layer) {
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

struct FarStart {
    Arrangement start;
    int distance = 0;
};

/// Searches breadth-first from the goal, which only small sizes allow.
/// A random arrangement that needs just `distance` moves, or if there is none, one that needs most.
/// Nothing if the arrangements are too many, or once `mustEnd` says so.
std::optional<FarStart> farStart(const Instance& instance, int distance, RandomSource& random,
                                 const std::function<bool()>& mustEnd) {
    const Problem problem(instance);
    Board board = problem.goal;
    SlotString goal;
    writeSlots(board, goal);
    std::unordered_set<SlotString> seen{goal};
    SlotLayer layer{&*seen.begin()};
    int reached = 0;
    for (; reached < distance; ++reached) {
        SlotLayer next;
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
    return FarStart{problem.arrangementOf(board), reached};
}

/// Start and goal alike, named in order: A B C, D E F. Under a match by stack: A A A, B B B.
Instance solvedPuzzle(const PuzzleRequest& request, const std::vector<int>& heights) {
    const bool namesObjects = Rules::orderMatters(request.kind.match);
    const bool hasLetters = (namesObjects ? request.objects : request.stacks) <= 26;
    NamedStacks goal(request.stacks);
    int count = 0;
    for (int stack = 0; stack < std::ssize(heights); ++stack) {
        for (int height = 0; height < heights[stack]; ++height) {
            const int index = namesObjects ? count++ : stack;
            goal[stack].push_back(hasLetters ? std::string(1, static_cast<char>('A' + index))
                                             : std::to_string(index + 1));
        }
    }
    return makeInstance(request.depth, request.kind.match, goal, goal);
}

class PuzzleSearch {
public:
    PuzzleSearch(const PuzzleRequest& request, std::stop_token stop)
        : request_(request), stop_(std::move(stop)), random_(request.seed) {}

    Puzzle run() {
        std::vector<int> heights;
        for (int left = request_.objects; left > 0; left -= request_.depth) {
            heights.push_back(std::min(left, request_.depth));
        }
        longest_.instance = solvedPuzzle(request_, heights);
        climb(longest_.instance);
        heights.clear();
        const bool sawAll = walkEveryGoal(heights, request_.objects);
        while (!sawAll && !mustEnd()) {
            climb(solvedPuzzle(request_, randomHeights()));
        }

        using enum Puzzle::Outcome;
        if (longest_.length == request_.length) {
            longest_.outcome = Made;
        } else if (sawAll) {
            longest_.outcome = NoneExists;
        } else if (stop_.stop_requested()) {
            longest_.outcome = Cancelled;
        }
        const Instance& found = longest_.instance; // Numbered afresh, as it will be when saved and opened.
        longest_.instance =
            makeInstance(found.depth, found.match, namesOf(found, found.start), namesOf(found, found.goal));
        return longest_;
    }

private:
    [[nodiscard]] bool mustEnd() const {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began_;
        return longest_.length == request_.length || stop_.stop_requested() ||
               spent.count() >= request_.timeLimitSeconds;
    }

    void offer(const Instance& instance, int length) {
        if (length > longest_.length) {
            longest_.instance = instance;
            longest_.length = length;
        }
    }

    std::vector<int> randomHeights() {
        std::vector<int> heights;
        const Instance sample =
            randomInstance(request_.stacks, request_.depth, request_.objects, random_.below(1 << 30));
        for (const Stack& stack : sample.goal) {
            heights.push_back(static_cast<int>(stack.size()));
        }
        std::ranges::sort(heights, std::greater());
        return heights;
    }

    /// Of a start that is known to need at most `most` moves. Nothing without a proof.
    [[nodiscard]] std::optional<int> provenLength(const Instance& instance, int most, bool maySearch) const {
        if (lowerBound(instance) == most) {
            return most;
        }
        if (!maySearch) {
            return std::nullopt;
        }
        const SolveResult result = solve(instance, puzzleProofOptions(), stop_);
        return result.optimal ? std::optional(result.lowerBound) : std::nullopt;
    }

    /// The length changes by at most one a move, so the climb cannot pass over the one that is wanted.
    void climb(Instance instance) {
        const Rules rules(instance);
        rules.require({Property::OneGoalState, Property::ReversibleMoves}, "the puzzle maker");
        int length = 0;
        int highest = 0;
        for (int idle = 0; idle < mostIdleMoves && !mustEnd(); ++idle) {
            const Move move{random_.below(request_.stacks), random_.below(request_.stacks)};
            if (rules.whyIllegal(instance.start, move)) {
                continue;
            }
            rules.apply(instance.start, move);
            const bool maySearch = request_.objects <= mostObjectsSearchedAtOnce || idle > mostIdleMoves / 2;
            const std::optional<int> next = provenLength(instance, length + 1, maySearch);
            if (!next || (*next < length && random_.below(descentOdds) != 0)) {
                rules.apply(instance.start, {move.to, move.from});
                continue;
            }
            length = *next;
            if (length > highest) {
                highest = length;
                idle = 0;
                offer(instance, length);
            }
        }
    }

    /// Names and the order of the stacks make no difference, so falling heights stand for all goals. These
    /// begin with `heights`. Returns whether every one was walked through.
    bool walkEveryGoal(std::vector<int>& heights, int objectsLeft) {
        if (mustEnd()) {
            return false;
        }
        if (objectsLeft == 0) {
            Instance instance = solvedPuzzle(request_, heights);
            const auto found = farStart(instance, request_.length, random_, [this] { return mustEnd(); });
            if (found) {
                instance.start = found->start;
                offer(instance, found->distance);
            }
            return found.has_value();
        }
        const int stacksLeft = request_.stacks - static_cast<int>(heights.size());
        const int tallest = std::min(objectsLeft, heights.empty() ? request_.depth : heights.back());
        for (int height = tallest; height * stacksLeft >= objectsLeft; --height) {
            heights.push_back(height);
            if (!walkEveryGoal(heights, objectsLeft - height)) {
                return false;
            }
            heights.pop_back();
        }
        return true;
    }

    PuzzleRequest request_;
    std::stop_token stop_;
    RandomSource random_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    Puzzle longest_;
};

} // namespace

RandomKind puzzleKindOf(const Instance& instance) {
    if (isPapersKind(instance)) {
        return {instance.match};
    }
    RandomKind kind{instance.match, instance.rule, instance.depths};
    const Rules rules(instance);
    const std::vector<ObjectId> firsts = firstCopies(instance);
    std::vector<int> copies(firsts.size());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        kind.freeObjects += rules.isFree(object) ? 1 : 0;
        kind.copies = std::max(kind.copies, rules.isFree(object) ? 1 : ++copies[firsts[object]]);
    }
    return kind;
}

Puzzle makePuzzle(const PuzzleRequest& request, const std::stop_token& stop) {
    if (request.length < 1) {
        throw InputError("a puzzle must need at least 1 move");
    }
    const RandomKind& kind = request.kind;
    if (!traitsOf(kind.match).fixesStacks || kind != RandomKind{kind.match}) {
        return makeVariedPuzzle(request, stop);
    }
    validateSize(request.stacks, request.depth, request.objects);
    return PuzzleSearch(request, stop).run();
}

} // namespace poppush
