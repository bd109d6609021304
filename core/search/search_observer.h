// What A*, BHPA and the breadth-first searches tell someone who watches them. The searches are templates
// on their observer, so a run with NoObserver pays nothing for these calls.
#pragma once

#include "core/search/direction.h"

#include <poppush/plan.h>

#include <cstdint>

namespace poppush {

enum class ChildFate {
    New,
    Duplicate,  ///< Its tree has it already, and keeps the earlier way.
    BetterPath, ///< Its tree has it already, and now takes this shorter way to it.
    OverBound,  ///< IDA* cuts it off.
    OnPath,     ///< IDA* has the same state among its ancestors.
};

/// Each tree numbers its nodes from 0, in the order of reaching them. Any call may throw Interruption.
class SearchObserver {
public:
    virtual ~SearchObserver() = default;

    virtual void expanding(Direction side, std::uint32_t node) = 0;
    /// For each child of that node, in order.
    virtual void generated(Move move, std::uint32_t child, ChildFate fate) = 0;
    /// The other tree has that child too. If this makes a shorter plan, the run has it by now.
    virtual void met(std::uint32_t twin) = 0;
    /// A best-first search has put the node in its frontier.
    virtual void queued(Direction side, std::uint32_t node, int estimate, std::int64_t priority) = 0;
    /// It has taken out an entry made at `distance`, and let it go because the node is nearer by now.
    virtual void dropped(Direction side, std::uint32_t node, int distance) = 0;
};

struct NoObserver {
    void expanding(Direction /*side*/, std::uint32_t /*node*/) {}
    void generated(Move /*move*/, std::uint32_t /*child*/, ChildFate /*fate*/) {}
    void met(std::uint32_t /*twin*/) {}
    void queued(Direction /*side*/, std::uint32_t /*node*/, int /*estimate*/, std::int64_t /*priority*/) {}
    void dropped(Direction /*side*/, std::uint32_t /*node*/, int /*distance*/) {}
};

} // namespace poppush
