#include "app/files/plans/finding/move_clause.h"

#include <algorithm>

namespace poppush::finding {
namespace {

std::optional<Operand> takeLast(std::vector<Operand>& operands) {
    if (operands.empty()) {
        return std::nullopt;
    }
    const Operand last = operands.back();
    operands.pop_back();
    return last;
}

/// "A to 3", "1 -> 3", "disk 2 from A to C", "2: A 1 -> 3".
std::optional<MovePhrase> phraseWithRoles(MoveClause& clause) {
    MovePhrase phrase{.from = clause.from, .to = clause.to};
    std::vector<Operand>& loose = clause.loose;
    if (clause.isOnto && phrase.to && phrase.to->kind == Operand::Kind::Either &&
        phrase.to->object != noObject) {
        phrase.to->kind = Operand::Kind::Object;
    }
    if (!phrase.from && !loose.empty()) {
        const Operand& last = loose.back();
        // In "3 to stack 2" and "3 onto 2", what moves is the object 3.
        const bool isObject =
            last.isOnlyObject() || (last.kind == Operand::Kind::Either && last.object != noObject &&
                                    phrase.to->kind != Operand::Kind::Either && loose.size() == 1);
        if (!isObject || (loose.size() > 1 && loose[loose.size() - 2].isOnlyObject())) {
            phrase.from = takeLast(loose);
        }
    }
    phrase.object = takeLast(loose);
    if (loose.size() > 1 ||
        (clause.verb == Sense::Stranger && clause.strangers > 0 && !phrase.from && !phrase.object)) {
        return std::nullopt;
    }
    phrase.ordinal = loose.empty() ? -1 : loose.front().number;
    return phrase;
}

/// "(unstack a b)", "pop 1", "(put-down a)", "push A 2".
std::optional<MovePhrase> halfOfAMove(MoveClause& clause) {
    std::vector<Operand>& loose = clause.loose;
    if (loose.size() > 2) {
        return std::nullopt;
    }
    MovePhrase phrase;
    if (loose.size() == 2 || !loose.back().isOnlyObject()) {
        (clause.verb == Sense::LiftVerb ? phrase.from : phrase.to) = takeLast(loose);
    } else if (clause.verb == Sense::DropVerb && !clause.lostTarget) {
        phrase.to = {Operand::Kind::Table};
    }
    phrase.object = takeLast(loose);
    return phrase;
}

/// "(2, 0)", "Q 3 1", "3 1 Q", "1,Q,3,1", "(move a b c)".
std::optional<MovePhrase> phraseByPosition(MoveClause& clause) {
    std::vector<Operand>& loose = clause.loose;
    MovePhrase phrase{.isBare = clause.verb == Sense::Stranger};
    if (loose.size() > 3 && loose[0].isOnlyObject() && !loose[1].isOnlyObject() && !phrase.isBare) {
        loose.resize(3); // A planner lists all of an action's parameters.
    }
    const auto objects = std::ranges::count_if(loose, &Operand::isOnlyObject);
    if (loose.size() < 2 || loose.size() > 4 || (phrase.isBare && objects > 1) ||
        (loose.size() == 2 && !loose[0].isOnlyObject() && loose[1].isOnlyObject())) {
        return std::nullopt;
    }
    if (objects == 1 && loose.back().isOnlyObject()) {
        std::rotate(loose.end() - 3, loose.end() - 1, loose.end());
    }
    phrase.isTriple = loose.size() == 3 && objects == 0;
    phrase.to = takeLast(loose);
    if (!loose.back().isOnlyObject() || (loose.size() > 1 && loose[loose.size() - 2].number < 0) ||
        (loose.size() > 1 && loose[loose.size() - 2].isOnlyObject())) {
        phrase.from = takeLast(loose);
    }
    phrase.object = takeLast(loose);
    phrase.ordinal = loose.empty() ? -1 : loose.front().number;
    return phrase;
}

} // namespace

std::optional<MovePhrase> phraseOf(MoveClause clause) {
    if (clause.isEmpty()) {
        return std::nullopt;
    }
    const auto operands = static_cast<int>(clause.loose.size());
    std::optional<MovePhrase> phrase;
    if (clause.verb == Sense::LeaveVerb && !clause.to) {
        phrase = {.from = clause.from, .leaves = true};
        if (operands > 0) {
            (clause.loose.front().kind == Operand::Kind::Stack ? phrase->from : phrase->object) =
                clause.loose.front();
        }
    } else if (clause.verb == Sense::ToTableVerb) {
        phrase = {.to = Operand{Operand::Kind::Table}};
        phrase->from = operands > 1 ? takeLast(clause.loose) : clause.from;
        phrase->object = takeLast(clause.loose);
    } else if (clause.from || clause.to) {
        phrase = phraseWithRoles(clause);
    } else if (clause.verb == Sense::LiftVerb || clause.verb == Sense::DropVerb) {
        phrase = halfOfAMove(clause);
    } else if (clause.verb == Sense::MoveVerb && clause.lostTarget) {
        phrase = {.object = clause.loose.back()};
    } else {
        phrase = phraseByPosition(clause);
    }
    if (phrase) {
        phrase->shape = operands + 8 * std::min(clause.strangers, 2);
        phrase->stranger = clause.stranger;
    }
    return phrase;
}

} // namespace poppush::finding
