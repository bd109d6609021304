#include "app/pages/search/search_rule.h"

#include "core/model/rules.h"

namespace poppush {

QString SearchRule::formula(double weight) {
    return weight == 1 ? tr("f = g + h") : tr("f = g + %L1·h, rounded down").arg(weight);
}

QStringList SearchRule::inFull(const SearchKind& kind, double weight, Match match) {
    QStringList points;
    if (kind.fromBothEnds) {
        points
            << (kind.isBestFirst
                    ? tr("Each turn goes to the side with the smaller frontier; on a tie, the start's.")
                    : tr("The side with the smaller frontier expands a whole layer; on a tie, the start's."));
    }
    points << (kind.isBestFirst
                   ? tr("Expand the state with the least %1. On a tie, the least h; then the one added last.")
                         .arg(formula(weight))
                   : tr("Expand the state that has waited longest."));
    points << tr("Try moves by source stack, then destination: 1→2, 1→3, 2→1, … Skip the object that has "
                 "just moved.");
    if (kind.isBestFirst) {
        points << tr("A known state is added again only with a smaller g. Its old entry stays in the "
                     "frontier until its turn, and is then dropped.");
        points << (kind.fromBothEnds
                       ? tr("A child that the other tree has gives a plan. Stop when one frontier has no f "
                            "below the best plan's length.")
                       : tr("A child that is the goal gives a plan. Stop when the frontier has no f below "
                            "the best plan's length."));
    } else {
        points << tr("A known state is never added again.");
        points << (kind.fromBothEnds
                       ? tr("Stop after the expansion that generates a state of the other tree.")
                       : tr("Stop after the expansion that generates the goal."));
    }
    if (!Rules::orderMatters(match)) {
        points << tr("Objects with the same goal stack count as equal.");
    }
    return points;
}

QString SearchRule::inBrief(const SearchTrace& trace) {
    const QString order =
        trace.kind.isBestFirst
            ? tr("Least %1; then least h; then added last.").arg(formula(trace.options.weight))
            : tr("First in, first out.");
    const QString moves = tr("Moves by source, then destination; no object twice in a row.");
    const QString rule = order + ' ' + moves;
    return trace.kind.fromBothEnds ? tr("Smaller frontier, the start's on a tie. %1").arg(rule) : rule;
}

} // namespace poppush
