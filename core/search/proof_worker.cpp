#include "core/search/proof_worker.h"

#include <utility>

namespace poppush {
namespace {

constexpr int feedbackStepLimit = 20000;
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
    : packing_(packing), sides_(sides), run_(run), board_(problem.start),
      graphs_{DeadlockGraph(targets.forward, feedbackStepLimit),
              DeadlockGraph(targets.backward, feedbackStepLimit)},
      blockStates_(static_cast<std::size_t>(ProofFrontier::Block::capacity) * packing.wordCount()),
      probeStates_(probeBatch * packing.wordCount()) {}

void ProofWorker::expandOrigin(const ProofRound& round, int ahead) {
    expand(round, {SearchTree::root, sides_[round.direction].tree.state(SearchTree::root), ahead, {-1, -1}});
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
    const int longestWanted = run_.bestLength() - 1;
    for (int index = 0; index < block.size; ++index) {
        const ProofFrontier::Child child = block.children[index];
        if (round.key.distance + child.ahead > longestWanted) {
            continue;
        }
        const Move move{child.fromSlot / board_.capacity(), child.toSlot / board_.capacity()};
        const NodeId node = spareNode(round.direction);
        if (tree.insertAs(node, stateOf(index), hashes[index],
                          makeLink(child.parent, round.key.distance, move)) == node) {
            ++nextNode_[round.direction];
            expand(round, {node, stateOf(index), static_cast<int>(child.ahead), move});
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

void ProofWorker::expand(const ProofRound& round, const Parent& parent) {
    ++expansions_;
    packing_.unpack(parent.state, board_);
    DeadlockGraph& ahead = graphs_[round.direction];
    DeadlockGraph& behind = graphs_[opposite(round.direction)];
    ahead.load(board_, parent.ahead);
    behind.load(board_, 2 * round.key.distance + parent.ahead - round.key.level);
    stacksWithRoom_.clear();
    for (int stack = 0; stack < board_.stackCount(); ++stack) {
        if (board_.hasRoom(stack)) {
            stacksWithRoom_.push_back(stack);
        }
    }

    // On a plan of length C, a state's two levels add up to 2C. So a child that the other side has yet to
    // close matters only up to one level, and one that it has closed lies at or over another.
    const int distance = round.key.distance + 1;
    const int longestWanted = run_.bestLength() - 1;
    const int mostAhead = longestWanted - distance;
    const int highestToQueue = 2 * longestWanted - round.otherLevel;
    const int lowestToMeet = 2 * run_.lowerBound() - (round.otherLevel - 1);
    for (int from = 0; from < board_.stackCount(); ++from) {
        if (board_.height(from) == 0 || from == parent.lastMove.to) {
            continue;
        }
        ahead.lift(from);
        behind.lift(from);
        for (const int to : stacksWithRoom_) {
            if (to == from) {
                continue;
            }
            ++generated_;
            auto [leastAhead, highestAhead] = ahead.rangeAfter(to);
            if (leastAhead > mostAhead) {
                continue;
            }
            auto [leastBehind, highestBehind] = behind.rangeAfter(to);
            const auto mayQueue = [&, &least = leastAhead, &highest = highestBehind] {
                return least <= mostAhead && 2 * distance + least - highest <= highestToQueue;
            };
            if (mayQueue() && !shouldComeBefore({from, to}, parent.lastMove)) {
                leastAhead = highestAhead = ahead.valueAfter(to);
                if (mayQueue()) {
                    leastBehind = highestBehind = behind.valueAfter(to);
                }
                if (mayQueue()) {
                    queue(round, 2 * distance + leastAhead - leastBehind,
                          {parent.node,
                           static_cast<std::uint16_t>(board_.slotOf(from, board_.height(from) - 1)),
                           static_cast<std::uint16_t>(board_.slotOf(to, board_.height(to))),
                           static_cast<std::uint8_t>(leastAhead)});
                }
            }
            if (leastAhead <= mostAhead &&
                (2 * distance + highestAhead - leastBehind >= lowestToMeet || leastAhead == 0)) {
                addProbe(round, parent, {from, to});
            }
        }
        if (searchSteps() - stepsAtCheckpoint_ > stepsBetweenCheckpoints) {
            stepsAtCheckpoint_ = searchSteps();
            run_.checkpoint();
        }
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
