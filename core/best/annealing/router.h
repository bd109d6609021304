// Finds the fewest moves for one object while all the others move as they are told.
//
// The object is taken out of the plan, and may wait between any two others in any stack. It must leave before
// what it rests on is taken, and cannot stay in a stack that the others fill. At any moment, resting on top
// of a stack costs either the least cost of all tops or one move more. So a number and a set of stacks
// describe all tops, and a step of the others takes constant time.
#pragma once

#include "core/best/annealing/stretch.h"
#include "core/model/random_source.h"

#include <memory>

namespace poppush {

class Router {
public:
    /// Heights count the other objects only.
    struct Request {
        std::span<const int> heights;
        Stretch::MovedObject places;
        int endStackHeight = 0; ///< After the last step.
        int object = 0;
        bool endsAtAnyHeight = false;
        int mostMoves = 0;
    };

    static std::unique_ptr<Router> create(int stacks, int depth);
    virtual ~Router() = default;

    /// Adds a shortest route, chosen at random, to the steps of the others. False if all are too long.
    virtual bool insert(std::vector<Stretch::Step>& steps, const Request& request, RandomSource& random) = 0;

    /// About the time spent so far between uncovering objects and burying them, where the work lies.
    [[nodiscard]] virtual std::int64_t nanoseconds() const = 0;
};

} // namespace poppush
