// A beam search for yards that judges a move by the length of the greedy plan after it.
#pragma once

#include "core/best/yards/bound.h"
#include "core/best/yards/greedy.h"
#include "core/runtime/workers.h"

namespace poppush::yards {

class PlayoutBeam {
public:
    struct Shape {
        int style;
        int width;
        int stride; ///< Moves from one layer to the next. All but the first are the greedy plan's.
    };

    /// The bay has a plan. The workers and the run must outlive this.
    PlayoutBeam(Workers& workers, Run& run);

    void beginPass(Shape shape);
    [[nodiscard]] bool isPassOver() const { return layer_.empty(); }
    /// The shortest plan of this pass so far.
    [[nodiscard]] int passLength() const { return passLength_; }
    /// Goes a layer deeper, offers any better plan, and returns the work in counted microseconds.
    std::int64_t advance();

private:
    /// A whole plan. Its first depth_ moves are the node's own, and the rest is the best known way on.
    using Node = std::pmr::vector<Move>;

    struct Candidate {
        int length = Run::noPlan;
        int badCount = 0;
        std::uint64_t hash = 0;
        int parent = 0;
        Move move;
        bool followsParent = false; ///< Its way on is the parent's, and not the greedy plan.
    };

    struct Scratch {
        Bay parent;
        Bay child;
        Playout playout;
        std::unique_ptr<Bound> bound;
        std::vector<std::pair<std::int64_t, Move>> moves;
        std::int64_t otherMoves = 0;
    };

    Scratch& scratchOf(int worker);
    void restore(Scratch& scratch, const Node& node) const;
    void listMoves(Scratch& scratch, Move planned) const;
    void expand(Scratch& scratch, int parent, int part, int parts);
    [[nodiscard]] Candidate judge(Scratch& scratch, int parent, Move move) const;
    void select();
    void build(Scratch& scratch, const Candidate& candidate, Node& node) const;
    [[nodiscard]] std::int64_t work() const;

    Workers& workers_;
    Run& run_;
    Bay start_;
    int branching_; ///< Moves tried from each bay.
    Shape shape_{};
    int depth_ = 0;
    int passLength_ = 0;
    std::pmr::vector<Node> layer_;
    std::pmr::vector<Candidate> candidates_;
    std::vector<std::unique_ptr<Scratch>> scratch_;
};

} // namespace poppush::yards
