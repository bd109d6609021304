// The English words that programs and people print around a plan. Any other word is a stranger.
#pragma once

#include <cstdint>
#include <string_view>

namespace poppush::finding {

enum class Sense : std::uint8_t {
    Stranger,
    StackNoun,
    ObjectNoun,
    Scenery, ///< May stand in a drawing of stacks, as "empty" and "top" do.
    Filler,
    Table,
    Left,
    Middle,
    Right,
    From,
    To, ///< Also an arrow.
    Onto,
    MoveVerb,
    ToTableVerb,
    LiftVerb,
    DropVerb,
    LeaveVerb,
};

/// In any case.
Sense senseOf(std::string_view word);

} // namespace poppush::finding
