// What a text says of moves, before it is known how it counts or where the objects are.
#pragma once

#include "app/files/plans/finding/plan_words.h"

namespace poppush::finding {

/// A word that names an object or a place. It may be either, as "3" and "B" often are.
struct Operand {
    enum class Kind { Either, Stack, Object, Table, Outside };

    Kind kind = Kind::Either;
    ObjectId object = noObject;
    int number = -1;
    int letter = -1; ///< The stack, from 0, that a letter or "left" stands for.
    std::string_view text{};

    [[nodiscard]] bool isOnlyObject() const {
        return kind == Kind::Object || (object != noObject && number < 0 && kind == Kind::Either);
    }
};

struct MovePhrase {
    std::optional<Operand> object{};
    std::optional<Operand> from{};
    std::optional<Operand> to{};
    bool leaves = false;
    bool hasVerb = false;
    bool isBare = false;         ///< No word or arrow says that it is a move.
    bool isTriple = false;       ///< Three bare numbers, of which the object may be the last.
    int shape = 0;               ///< Equal for phrases that are built alike.
    int ordinal = -1;            ///< Its number in the list, if it has one.
    int line = 0;                ///< From 1.
    int lastLine = 0;            ///< Of the second half, if there is one.
    std::string_view stranger{}; ///< An unknown word where the object's name could be.
};

/// In the order of the text. A phrase may be half a move, as "pick up A" is. In the lines that `isDrawing`
/// marks, a phrase needs a word or an arrow.
std::vector<MovePhrase> findMovePhrases(const PlanWords& words, const std::vector<bool>& isDrawing);

} // namespace poppush::finding
