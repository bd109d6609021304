// The rule that a search follows, in words. resources/docs/methods.md has it too.
#pragma once

#include "core/model/rules.h"
#include "core/teaching/search_trace.h"

#include <QCoreApplication>
#include <QStringList>

namespace poppush {

class SearchRule {
    Q_DECLARE_TR_FUNCTIONS(SearchRule)

public:
    /// All that someone needs who repeats the search by hand, a paragraph for each point.
    static QStringList inFull(const SearchKind& kind, double weight, const Rules& rules);
    /// The order of the frontier and of the moves, in one line.
    static QString inBrief(const SearchTrace& trace);

private:
    static QString formula(double weight);
    static QString whatIsNext(const SearchKind& kind, double weight);
    static QStringList childrenAndEnd(const SearchKind& kind);
};

} // namespace poppush
