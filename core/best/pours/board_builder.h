// Makes the boards of a pour search: the first from the problem, and each later one from its parent.
#pragma once

#include "core/best/pours/digs.h"
#include "core/best/pours/disorder.h"
#include "core/best/pours/layers.h"

namespace poppush {

class BoardBuilder {
public:
    /// Puts the start into layer 0.
    BoardBuilder(const Board& start, const Board& goal, const Disorder& disorder, const Digs& digs,
                 PourLayers& layers);

    [[nodiscard]] int objectCount() const { return objects_; }

    /// Adds the cells of the poured objects, and changes the node and the two top cells to match.
    void apply(Pour pour, PourNode& node, int& source, int& target);

    /// Adds the candidate's board to the layer of `moves`.
    const PourNode& build(int moves, const PourCandidate& candidate);

private:
    const Disorder& disorder_;
    const Digs& digs_;
    PourLayers& layers_;
    Cells& cells_;
    int stacks_;
    int objects_ = 0;
};

} // namespace poppush
