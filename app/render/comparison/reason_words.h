// The reasons for and against a move, alike in Practice and in Compare's review.
#pragma once

#include "app/render/boards/object_style.h"
#include "core/analysis/move_reasons.h"

#include <QCoreApplication>

namespace poppush {

class ReasonWords {
    Q_DECLARE_TR_FUNCTIONS(ReasonWords)

public:
    /// "it buries C, which is needed next"
    static QString fault(const Fault& fault, const ObjectStyles& styles);
    /// Of the first move towards the aim: "It digs towards C."
    static QString purpose(const Aim& aim, Move first, const ObjectStyles& styles);
    /// For an instance that is proven impossible, a clause as in Feasibility.
    static QString whyImpossible(const Instance& instance);
};

} // namespace poppush
