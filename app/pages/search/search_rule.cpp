#include "app/pages/search/search_rule.h"

namespace poppush {

QString SearchRule::formula(double weight) {
    return weight == 1 ? tr("f = g + h") : tr("f = g + %L1·h, rounded down").arg(weight);
}

QString SearchRule::whatIsNext(const SearchKind& kind, double weight) {
    switch (kind.order) {
    case SearchKind::Order::LeastF:
        return tr("Expand the state with the least %1. On a tie, the least h; then the one added last.")
            .arg(formula(weight));
    case SearchKind::Order::LeastH:
        return tr("Expand the state with the least h. On a tie, the least g; then the one added last.");
    case SearchKind::Order::DeepestWithinBound:
        return tr("Each round begins afresh at the start, with a bound on f = g + h. The first bound is the "
                  "start's h. "
                  "Expand the state on top of the search's own stack, where states wait.");
    case SearchKind::Order::Oldest: break;
    }
    return tr("Expand the state that has waited longest.");
}

QStringList SearchRule::childrenAndEnd(const SearchKind& kind) {
    if (kind.hasRounds()) {
        return {tr("Skip a child that is on the path already, and cut off one whose f is over the bound. The "
                   "rest go on "
                   "the stack, the first on top."),
                tr("Stop at a child that is the goal and within the bound. When the stack is empty, the "
                   "least f that "
                   "was cut off is the next bound."),
                tr("No other state is remembered. One that is met again keeps its name here.")};
    }
    if (kind.order == SearchKind::Order::LeastF) {
        return {tr("A known state is added again only with a smaller g. Its old entry stays in the "
                   "frontier until its turn, and is then dropped."),
                kind.fromBothEnds
                    ? tr("A child that the other tree has gives a plan. Stop when one frontier has no f "
                         "below the best plan's length.")
                    : tr("A child that is the goal gives a plan. Stop when the frontier has no f below "
                         "the best plan's length.")};
    }
    return {tr("A known state is never added again."),
            kind.fromBothEnds ? tr("Stop after the expansion that generates a state of the other tree.")
                              : tr("Stop after the expansion that generates the goal.")};
}

QStringList SearchRule::inFull(const SearchKind& kind, double weight, const Rules& rules) {
    QStringList points;
    if (kind.fromBothEnds) {
        points
            << (kind.takesHeuristic()
                    ? tr("Each turn goes to the side with the smaller frontier; on a tie, the start's.")
                    : tr("The side with the smaller frontier expands a whole layer; on a tie, the start's."));
    }
    points << whatIsNext(kind, weight);
    const QString order = tr("Try the legal moves by source stack, then destination: 1→2, 1→3, 2→1, …");
    points << order + ' ' +
                  (rules.hasExits() ? tr("After each, all leave whose turn has come.")
                                    : tr("Skip the object that has just moved."));
    points << childrenAndEnd(kind);
    const bool ruleReadsNames = rules.rule() == Rule::Smaller || rules.rule() == Rule::Same;
    if (rules.match() == Match::ByStack && !ruleReadsNames) {
        points << tr("Objects with the same goal stack count as equal.");
    } else if (rules.labelCount() < rules.objectCount()) {
        points
            << (rules.isFreeLabel(static_cast<Label>(rules.labelCount())) && !ruleReadsNames
                    ? tr("Copies of a name count as equal, and so do all objects that the goal leaves free.")
                    : tr("Copies of a name count as equal."));
    }
    if (!rules.offers({Property::OneGoalState})) {
        points << tr("Many states may be goals, so each child is tested.");
    }
    if (!rules.offers({Property::ReversibleMoves})) {
        points << (kind.hasRounds() ? tr("A state without a legal move is a dead end. If a round cuts "
                                         "nothing off and finds no goal, no plan exists.")
                                    : tr("A state without a legal move is a dead end. If the frontier runs "
                                         "empty before a goal "
                                         "is found, no plan exists."));
    }
    return points;
}

QString SearchRule::inBrief(const SearchTrace& trace) {
    const QString order =
        trace.kind.hasRounds()  ? tr("Depth first while f = g + h is within the bound.")
        : trace.kind.isGreedy() ? tr("Least h; then least g; then added last.")
        : trace.kind.takesHeuristic()
            ? tr("Least %1; then least h; then added last.").arg(formula(trace.options.weight))
            : tr("First in, first out.");
    const QString moves = trace.instance.match == Match::Retrieve
                              ? tr("Moves by source, then destination; then all leave who can.")
                              : tr("Moves by source, then destination; no object twice in a row.");
    const QString rule = order + ' ' + moves;
    return trace.kind.fromBothEnds ? tr("Smaller frontier, the start's on a tie. %1").arg(rule) : rule;
}

} // namespace poppush
