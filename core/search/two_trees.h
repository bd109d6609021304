// What the paper's searches share: a tree from the start, a tree from the goal, and the step that expands
// a node of one and looks for its children in the other. A one-way search never grows the goal's tree,
// and where the goal is not one board, it asks the rules about each child instead.
#pragma once

#include "core/search/search_observer.h"
#include "core/search/search_tree.h"

#include <array>
#include <utility>

namespace poppush {

class TwoTrees {
public:
    /// Unless it `reopens`, a shorter way to a known state counts as a duplicate.
    explicit TwoTrees(Run& run, bool reopens = true);
    TwoTrees(const TwoTrees&) = delete;
    TwoTrees& operator=(const TwoTrees&) = delete;
    ~TwoTrees() { reportCounts(); }

    [[nodiscard]] const SearchTree& tree(Direction direction) const { return trees_[direction]; }
    void setFrontierSize(std::int64_t size) { frontierSize_ = size; }

    /// Tries the moves in order of source, then destination. Calls `reached(child, board)` for each child
    /// that is new or now nearer to the origin, and offers the run a plan where the trees meet.
    template <class Observer, class Reached>
    void expand(Direction direction, NodeId node, Observer& observer, Reached reached) {
        observer.expanding(direction, node);
        SearchTree& own = trees_[direction];
        const Link link = own.link(node);
        packing_.unpack(own.state(node), board_);
        ++expanded_;
        // One object moved twice in a row could have gone there in one move, unless others left between.
        const int justMoved =
            node == SearchTree::root || rules_.hasExits() ? -1 : static_cast<int>(link.lastStack);
        int waiting = 0;
        for (int from = 0; from < board_.stackCount(); ++from) {
            if (!rules_.canLift(board_, from) || from == justMoved) {
                continue;
            }
            for (int to = 0; to < board_.stackCount(); ++to) {
                if (rules_.canDrop(board_, {from, to})) {
                    prepareChild(direction, node, {from, to}, waiting++);
                }
                if (waiting == batchSize) {
                    storeChildren(direction, node, std::exchange(waiting, 0), observer, reached);
                }
            }
        }
        storeChildren(direction, node, waiting, observer, reached);
    }

private:
    /// Children wait in a batch while their index slots are fetched from memory.
    static constexpr int batchSize = 32;

    struct Child {
        Move move;
        std::uint32_t hash = 0;
    };

    Word* childState(int place) {
        return &childStates_[static_cast<std::size_t>(place) * packing_.wordCount()];
    }

    void prepareChild(Direction direction, NodeId parent, Move move, int place) {
        Word* state = childState(place);
        if (rules_.hasExits()) [[unlikely]] {
            packAfterExits(state, move);
        } else {
            packing_.copy(trees_[direction].state(parent), state);
            packing_.apply(state, board_, move);
        }
        children_[place] = {move, packing_.hash(state)};
        trees_.forward.prefetchSlot(children_[place].hash);
        trees_.backward.prefetchSlot(children_[place].hash);
    }

    template <class Observer, class Reached>
    void storeChildren(Direction direction, NodeId parent, int count, Observer& observer, Reached& reached) {
        SearchTree& own = trees_[direction];
        own.reserve(count);
        const int distance = own.distance(parent) + 1;
        for (int place = 0; place < count; ++place) {
            const auto [move, hash] = children_[place];
            const Link link = makeLink(parent, distance, move);
            const auto [child, isNew] = own.insert(childState(place), hash, link);
            if (!isNew && (own.distance(child) <= distance || !reopens_)) {
                observer.generated(move, child, ChildFate::Duplicate);
                continue;
            }
            own.relink(child, link);
            observer.generated(move, child, isNew ? ChildFate::New : ChildFate::BetterPath);
            if (!goalIsOneBoard_) [[unlikely]] {
                packing_.unpack(childState(place), child_);
                if (rules_.isGoal(child_)) {
                    meet(direction, child, SearchTree::root);
                    observer.met(SearchTree::root);
                }
                reached(child, child_);
                continue;
            }
            if (const NodeId twin = trees_[opposite(direction)].find(childState(place), hash);
                twin != noNode) {
                meet(direction, child, twin);
                observer.met(twin);
            }
            board_.apply(move);
            reached(child, board_);
            board_.undo(move);
        }
        generated_ += count;
        if (generated_ >= childrenBetweenCheckpoints_) {
            reportCounts();
            run_.checkpoint();
        }
    }

    void packAfterExits(Word* state, Move move);
    void meet(Direction direction, NodeId node, NodeId twin);
    void reportCounts();

    Run& run_;
    Rules rules_; ///< A copy, which spares the inner loop a pointer.
    Packing packing_;
    BothWays<SearchTree> trees_;
    Board board_;
    Board child_;
    bool goalIsOneBoard_;
    bool reopens_;
    std::array<Child, batchSize> children_;
    std::vector<Word> childStates_;
    int childrenBetweenCheckpoints_;
    int expanded_ = 0;
    int generated_ = 0;
    std::int64_t frontierSize_ = 0;
};

} // namespace poppush
