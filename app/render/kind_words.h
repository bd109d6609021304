// The kind of an instance in plain words, for headings, worksheets and screen readers. All text is plain.
#pragma once

#include "core/model/rules.h"

#include <poppush/plan.h>

#include <QCoreApplication>
#include <QString>

#include <span>

namespace poppush {

class KindWords {
    Q_DECLARE_TR_FUNCTIONS(KindWords)

public:
    // Whole sentences.

    /// What must hold at the end.
    static QString goal(const Instance& instance);
    /// Which moves the rule allows; empty if it allows all.
    static QString rule(const Instance& instance);
    /// How much the stacks hold.
    static QString depths(const Instance& instance);
    /// What a move is, and the three above.
    static QString task(const Instance& instance);
    /// Why the move is illegal, in the rule's terms; empty if it is legal.
    static QString refusal(const Instance& instance, const Arrangement& arrangement, Move move);

    // Phrases.

    /// "sorted stacks, smaller on larger"
    static QString brief(const Instance& instance);
    /// "9 objects in 3 stacks of depth 2 to 4"
    static QString size(const Instance& instance);
    /// "Goal: stack 2, slot 1" or "Leaves 2nd": what the object's colour says to the eye.
    static QString aimOf(const Instance& instance, ObjectId object);
    /// "van, taxi and bus", or with more than `most`, "van, taxi and 5 more".
    static QString names(const Instance& instance, std::span<const ObjectId> objects, int most = 4);
    /// "2nd"
    static QString ordinal(int number);
};

} // namespace poppush
