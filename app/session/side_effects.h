// What an edit changed beyond what was asked for, in sentences for a notice. Each compares the instance
// before an edit with the one after it.
#pragma once

#include "app/session/edits.h"

#include <QStringList>

namespace poppush {

class SideEffects {
    Q_DECLARE_TR_FUNCTIONS(SideEffects)

public:
    /// Of adding or naming objects on `side`.
    static QStringList ofPlacing(const Instance& before, const Instance& after, Side side);
    /// Of other depths, or another number of stacks.
    static QStringList ofResizing(const Instance& before, const Instance& after);
    static QStringList ofNewKind(const Instance& before, const Instance& after);
    /// Of an edit that leaves no stack open.
    static QStringList ofClosing(const Instance& before, const Instance& after);
};

} // namespace poppush
