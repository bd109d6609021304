// What a check of a heuristic has found, in words. All is plain text.
#pragma once

#include "core/teaching/heuristic_check.h"

#include <QCoreApplication>

namespace poppush {

class CheckWords {
    Q_DECLARE_TR_FUNCTIONS(CheckWords)

public:
    /// "Admissible, but not consistent"
    static QString headline(const HeuristicCheck& check);
    /// Which states that rests on.
    static QString basis(const HeuristicCheck& check);
    static QString fault(const Overestimate& overestimate);
    static QString fault(const EstimateDrop& drop);
    static QString estimate(double value);
    /// "3 moves", or "at most 3 moves".
    static QString movesLeft(const Overestimate& overestimate);
    /// How a search ended: "9 moves, shortest".
    static QString outcome(const SolveResult& result);
};

} // namespace poppush
