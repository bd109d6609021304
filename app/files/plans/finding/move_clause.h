// The words of one move, and which of them is the object, the source and the target.
#pragma once

#include "app/files/plans/finding/move_phrases.h"

namespace poppush::finding {

struct MoveClause {
    Sense verb = Sense::Stranger;
    std::vector<Operand> loose{}; ///< Those without a "from" or a "to".
    std::optional<Operand> from{};
    std::optional<Operand> to{};
    bool isOnto = false;     ///< "On" rather than "to", which speaks for an object below.
    bool lostTarget = false; ///< A "to" was followed by an unknown word.
    int strangers = 0;
    std::string_view stranger{};

    [[nodiscard]] bool isEmpty() const { return loose.empty() && !from && !to; }
};

/// Nothing if the clause is no move, nor half of one.
std::optional<MovePhrase> phraseOf(MoveClause clause);

} // namespace poppush::finding
