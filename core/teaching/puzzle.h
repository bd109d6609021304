// An instance whose shortest plan has a chosen length, with proof.
//
// The start climbs away from a tidy goal by random moves, and a search proves its distance at each step. If
// the climb sticks, a small size is walked through whole, which finds a puzzle or proves that there is none.
#pragma once

#include <poppush/instance.h>

#include <cstdint>
#include <stop_token>

namespace poppush {

struct PuzzleRequest {
    int stacks = 4;
    int depth = 3;
    int objects = 9;
    Match match = Match::Exact;
    int length = 8;
    std::uint64_t seed = 1;
    double timeLimitSeconds = 10;
};

struct Puzzle {
    enum class Outcome {
        Made,
        NoneExists, ///< Proven: no instance of the size needs more moves than this one.
        NoneFound,  ///< The time ran out.
        Cancelled,
    };

    Outcome outcome = Outcome::NoneFound;
    Instance instance; ///< Unless made, the longest that was found.
    int length = 0;    ///< Of its shortest plan, proven.
};

/// Blocks. Throws InputError for a bad size or a length below 1.
Puzzle makePuzzle(const PuzzleRequest& request, const std::stop_token& stop = {});

} // namespace poppush
