// One thread's part in a round of the proof (see proof.h): it closes the children in a block, looks for
// their children on the other side, and queues those that may yet matter.
#pragma once

#include "core/best/proof/proof_frontier.h"
#include "core/heuristics/deadlock_graph.h"
#include "core/search/direction.h"

namespace poppush {

struct ProofSide {
    ProofSide(const Packing& packing, const Board& origin, Run& run)
        : tree(packing, origin, run), frontier(run.memory()) {}

    SearchTree tree; ///< The closed states, each at its true distance.
    ProofFrontier frontier;
    int farthest = 0; ///< No closed state is at a greater distance.
};

/// What all children in a round share.
struct ProofRound {
    Direction direction;
    ProofFrontier::Key key;
    int otherLevel; ///< The other side has closed every state below this level.
};

class alignas(64) ProofWorker {
public:
    /// How many node numbers a worker claims at a time.
    static constexpr NodeId claimSize = 64;

    ProofWorker(const Problem& problem, const Packing& packing, const BothWays<Target>& targets,
                BothWays<ProofSide>& sides, Run& run);

    void expandOrigin(const ProofRound& round, int ahead);
    void close(const ProofRound& round, const ProofFrontier::Block& block);
    /// Hands the blocks that are not full to the frontier.
    void endRound(const ProofRound& round);

    /// Whether a heuristic value may have been too high, which voids all that follows.
    [[nodiscard]] bool gaveUp() const {
        return graphs_.forward.search().gaveUp() || graphs_.backward.search().gaveUp();
    }
    /// In counted microseconds.
    [[nodiscard]] std::int64_t work() const {
        return (6 * expansions_ + allGenerated_ + 2 * searchSteps()) / 13;
    }

private:
    /// A move raises the level by at most this: 2 for the distance and 1 for each heuristic.
    static constexpr int mostRise = 4;

    struct Parent {
        NodeId node;
        const Word* state;
        int ahead;
        Move lastMove;
    };

    /// Which children matter.
    struct ChildFilter {
        int mostAhead;      ///< A child with a higher heuristic cannot beat the best plan.
        int highestToQueue; ///< A child above this level is not queued.
        int lowestToMeet;   ///< A child below this level is not looked up on the other side.
    };

    struct Probe {
        NodeId parent;
        Move move;
        std::uint32_t hash;
    };

    [[nodiscard]] std::int64_t searchSteps() const {
        return graphs_.forward.search().steps() + graphs_.backward.search().steps();
    }
    [[nodiscard]] ChildFilter filterFor(const ProofRound& round) const;
    void rateChild(const ProofRound& round, const Parent& parent, Move move, const ChildFilter& filter);
    NodeId spareNode(Direction direction);
    void expand(const ProofRound& round, const Parent& parent, const ChildFilter& filter);
    void queue(const ProofRound& round, int level, const ProofFrontier::Child& child);
    void addProbe(const ProofRound& round, const Parent& parent, Move move);
    void runProbes(const ProofRound& round);

    const Rules& rules_;
    const Packing& packing_;
    BothWays<ProofSide>& sides_;
    Run& run_;
    Board board_;
    BothWays<DeadlockGraph> graphs_;
    BothWays<NodeId> nextNode_{0, 0};
    BothWays<NodeId> endOfClaim_{0, 0};
    std::array<ProofFrontier::Block*, mostRise + 1> filling_{};
    std::vector<Word> blockStates_;
    std::vector<Probe> probes_;
    std::vector<Word> probeStates_;
    std::vector<int> stacksWithRoom_;
    /// The graph back toward the origin is loaded, and its object lifted, only when a child needs it.
    bool isBehindLoaded_ = false;
    int liftedBehind_ = -1;
    std::int64_t expansions_ = 0;
    std::int64_t generated_ = 0; ///< Since the run was last told.
    std::int64_t allGenerated_ = 0;
    std::int64_t stepsAtCheckpoint_ = 0;
};

} // namespace poppush
