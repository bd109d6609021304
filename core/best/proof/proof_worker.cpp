#include "core/best/proof/proof_worker.h"

#include <utility>

namespace poppush {
namespace {

constexpr int proofStepLimit = 20000;
constexpr int stepsBetweenCheckpoints = 5000;
/// Probes wait in a batch while their index slots are fetched from memory.
constexpr std::size_t probeBatch = 64;

/// Of two moves on four different stacks, only the order with the lower source first is queued.
bool shouldComeBefore(Move move, Move last) {
    return move.from < last.from && move.from != last.to && move.to != last.from && move.to != last.to;
}

} // namespace

ProofWorker::ProofWorker(const Problem& problem, const Packing& packing, const BothWays<Target>& targets,
                         BothWays<ProofSide>& sides, Run& run)
    : rules_(problem.rules), packing_(packing), sides_(sides), run_(run), board_(problem.start),
      graphs_{DeadlockGraph(targets.forward, proofStepLimit),
              DeadlockGraph(targets.backward, proofStepLimit)},
      blockStates_(static_cast<std::size_t>(ProofFrontier::Block::capacity) * packing.wordCount()),
      probeStates_(probeBatch * packing.wordCount()) {}

void ProofWorker::expandOrigin(const ProofRound& round, int ahead) {
    expand(round, {SearchTree::root, sides_[round.direction].tree.state(SearchTree::root), ahead, {-1, -1}},
           filterFor(round));
    runProbes(round);
    endRound(round);
}

void ProofWorker::close(const ProofRound& round, const ProofFrontier::Block& block) {
    SearchTree& tree = sides_[round.direction].tree;
    const auto stateOf = [this](int index) {
        return &blockStates_[static_cast<std::size_t>(index) * packing_.wordCount()];
    };
    // Each loop fetches from memory what the next one reads.
    std::array<std::uint32_t, ProofFrontier::Block::capacity> hashes{};
    for (int index = 0; index < block.size; ++index) {
        prefetch(tree.state(block.children[index].parent));
    }
    for (int index = 0; index < block.size; ++index) {
        const ProofFrontier::Child child = block.children[index];
        packing_.copy(tree.state(child.parent), stateOf(index));
        packing_.transfer(stateOf(index), child.fromSlot, child.toSlot);
        hashes[index] = packing_.hash(stateOf(index));
        tree.prefetchSlot(hashes[index]);
    }
    for (int index = 0; index < block.size; ++index) {
        tree.prefetchTwin(hashes[index]);
    }
    const std::int64_t expansionsBefore = expansions_;
    const ChildFilter filter = filterFor(round);
    for (int index = 0; index < block.size; ++index) {
        const ProofFrontier::Child child = block.children[index];
        if (child.ahead - 1 > filter.mostAhead) {
            continue;
        }
        const Move move{child.fromSlot / board_.slotsPerStack(), child.toSlot / board_.slotsPerStack()};
        const NodeId node = spareNode(round.direction);
        if (tree.insertAs(node, stateOf(index), hashes[index],
                          makeLink(child.parent, round.key.distance, move)) == node) {
            ++nextNode_[round.direction];
            expand(round, {node, stateOf(index), static_cast<int>(child.ahead), move}, filter);
        }
    }
    runProbes(round);
    allGenerated_ += generated_;
    run_.countWork(expansions_ - expansionsBefore, std::exchange(generated_, 0));
    run_.checkpoint();
}

NodeId ProofWorker::spareNode(Direction direction) {
    if (nextNode_[direction] == endOfClaim_[direction]) {
        nextNode_[direction] = sides_[direction].tree.claim(claimSize);
        endOfClaim_[direction] = nextNode_[direction] + claimSize;
    }
    return nextNode_[direction];
}

/// On a plan of length C, a state's two levels add up to 2C. So a child that the other side has yet to
/// close matters only up to one level, and one that it has closed lies at or over another.
ProofWorker::ChildFilter ProofWorker::filterFor(const ProofRound& round) const {
    const int distance = round.key.distance + 1;
    const int longestWanted = run_.bestLength() - 1;
    const int lowerBound = run_.lowerBound();
    const bool mayMeet = distance + sides_[opposite(round.direction)].farthest >= lowerBound;
    return {.mostAhead = longestWanted - distance,
            .highestToQueue = 2 * longestWanted - round.otherLevel,
            .lowestToMeet =
                mayMeet ? 2 * lowerBound - (round.otherLevel - 1) : std::numeric_limits<int>::max()};
}

void ProofWorker::expand(const ProofRound& round, const Parent& parent, const ChildFilter& filter) {
    ++expansions_;
    packing_.unpack(parent.state, board_);
    DeadlockGraph& ahead = graphs_[round.direction];
    ahead.load(board_, parent.ahead);
    isBehindLoaded_ = false;
    liftedBehind_ = -1;
    stacksWithRoom_.clear();
    for (int stack = 0; stack < board_.stackCount(); ++stack) {
        if (rules_.hasRoom(board_, stack)) {
            stacksWithRoom_.push_back(stack);
        }
    }
    for (int from = 0; from < board_.stackCount(); ++from) {
        if (!rules_.canLift(board_, from) || from == parent.lastMove.to) {
            continue;
        }
        ahead.lift(from);
        for (const int to : stacksWithRoom_) {
            if (to != from && (rules_.rule() == Rule::Free || rules_.canDrop(board_, {from, to}))) {
                rateChild(round, parent, {from, to}, filter);
            }
        }
        if (searchSteps() - stepsAtCheckpoint_ > stepsBetweenCheckpoints) {
            stepsAtCheckpoint_ = searchSteps();
            run_.checkpoint();
        }
    }
}

/// Narrows the child's two values from cheap to costly, and stops once it is sure not to be queued.
inline void ProofWorker::rateChild(const ProofRound& round, const Parent& parent, Move move,
                                   const ChildFilter& filter) {
    ++generated_;
    DeadlockGraph& aheadGraph = graphs_[round.direction];
    DeadlockGraph& behindGraph = graphs_[opposite(round.direction)];
    const int twiceDistance = 2 * (round.key.distance + 1);
    const int parentBehind = 2 * round.key.distance + parent.ahead - round.key.level;
    DeadlockGraph::Range ahead = aheadGraph.rangeAfter(move.to);
    DeadlockGraph::Range behind{parentBehind - 1, parentBehind + 1};
    const auto mayQueue = [&] {
        return ahead.least <= filter.mostAhead &&
               twiceDistance + ahead.least - behind.most <= filter.highestToQueue;
    };
    if (mayQueue() && !shouldComeBefore(move, parent.lastMove)) {
        if (!std::exchange(isBehindLoaded_, true)) {
            behindGraph.load(board_, parentBehind);
        }
        if (std::exchange(liftedBehind_, move.from) != move.from) {
            behindGraph.lift(move.from);
        }
        behind = behindGraph.rangeAfter(move.to);
        if (mayQueue()) {
            ahead.least = ahead.most = aheadGraph.valueAfter(move.to);
        }
        if (mayQueue()) {
            behind.least = behind.most = behindGraph.valueAfter(move.to);
        }
        if (mayQueue()) {
            queue(round, twiceDistance + ahead.least - behind.least,
                  {parent.node,
                   static_cast<std::uint16_t>(board_.slotOf(move.from, board_.height(move.from) - 1)),
                   static_cast<std::uint16_t>(board_.slotOf(move.to, board_.height(move.to))),
                   static_cast<std::uint8_t>(ahead.least)});
        }
    }
    // The far end itself is in the other tree from the first, whatever its level.
    if (ahead.least <= filter.mostAhead &&
        (twiceDistance + ahead.most - behind.least >= filter.lowestToMeet || ahead.least == 0)) {
        addProbe(round, parent, move);
    }
}

void ProofWorker::queue(const ProofRound& round, int level, const ProofFrontier::Child& child) {
    // The clamp matters only once the heuristic has given up, and the proof with it.
    const int rise = std::clamp(level - round.key.level, 0, mostRise);
    ProofFrontier& frontier = sides_[round.direction].frontier;
    ProofFrontier::Block*& block = filling_[rise];
    if (block == nullptr) {
        block = frontier.emptyBlock();
    }
    block->children[block->size++] = child;
    if (block->size == ProofFrontier::Block::capacity) {
        frontier.add({round.key.level + rise, round.key.distance + 1}, std::exchange(block, nullptr));
    }
}

void ProofWorker::endRound(const ProofRound& round) {
    for (int rise = 0; rise <= mostRise; ++rise) {
        if (ProofFrontier::Block* block = std::exchange(filling_[rise], nullptr)) {
            sides_[round.direction].frontier.add({round.key.level + rise, round.key.distance + 1}, block);
        }
    }
}

void ProofWorker::addProbe(const ProofRound& round, const Parent& parent, Move move) {
    Word* state = &probeStates_[probes_.size() * packing_.wordCount()];
    packing_.copy(parent.state, state);
    packing_.apply(state, board_, move);
    probes_.push_back({parent.node, move, packing_.hash(state)});
    sides_[opposite(round.direction)].tree.prefetchSlot(probes_.back().hash);
    if (probes_.size() == probeBatch) {
        runProbes(round);
    }
}

void ProofWorker::runProbes(const ProofRound& round) {
    const SearchTree& own = sides_[round.direction].tree;
    const SearchTree& other = sides_[opposite(round.direction)].tree;
    for (std::size_t index = 0; index < probes_.size(); ++index) {
        const Probe& probe = probes_[index];
        const NodeId twin = other.find(&probeStates_[index * packing_.wordCount()], probe.hash);
        if (twin != noNode && round.key.distance + 1 + other.distance(twin) < run_.bestLength()) {
            Plan plan = own.planTo(probe.parent);
            plan.push_back(probe.move);
            const Plan rest = reversed(other.planTo(twin));
            plan.insert(plan.end(), rest.begin(), rest.end());
            run_.offerPlan(round.direction == Direction::Forward ? plan : reversed(plan));
        }
    }
    probes_.clear();
}

} // namespace poppush
