#include "app/render/comparison/reason_words.h"

#include "app/render/plans/move_words.h"

#include <poppush/inspect.h>

namespace poppush {

QString ReasonWords::fault(const Fault& fault, const ObjectStyles& styles) {
    using enum Fault::Kind;
    const QString moved = nameInSentence(styles[fault.object].name);
    const QString other = fault.other < 0 ? QString() : nameInSentence(styles[fault.other].name);
    const QString target = QString::number(fault.move.to + 1);
    const bool leaves = fault.match == Match::Retrieve;
    switch (fault.kind) {
    case TakesBack: return tr("it takes back the move before");
    case Unsettles:
        return (leaves                         ? tr("it lifts %1, which blocked nobody")
                : fault.match == Match::Sorted ? tr("it lifts %1, which was in order")
                                               : tr("it lifts %1, which was settled"))
            .arg(moved);
    case WorseFit:
        return tr("stack %1 is a better fit for %2").arg(QString::number(fault.better->to + 1), moved);
    case CoversSooner:
        return (leaves ? tr("it puts %1 over %2, which leaves sooner")
                       : tr("it puts %1 over %2, a smaller number"))
            .arg(moved, other);
    case TakesLastEmpty: return tr("it takes the only empty stack");
    case MovesAgain: return tr("it moves %1 again, which could have gone there at once").arg(moved);
    case SettlesEarly:
        return (leaves ? tr("it moves %1 too early") : tr("it settles %1 too early")).arg(moved);
    case MissesPlace:
        return traitsOf(fault.match).fixesStacks ? tr("%1 could have gone straight to its place").arg(moved)
                                                 : tr("%1 would have been in order on stack %2")
                                                       .arg(moved, QString::number(fault.better->to + 1));
    case Buries: return tr("it buries %1, which is needed next").arg(other);
    case BlocksPlace: return tr("it blocks the place of %1 in stack %2").arg(other, target);
    case CoversSupport: return tr("it puts %1 over %2, which must be placed first").arg(moved, other);
    case TakesSlot: return tr("it takes the slot in stack %1 that %2 needs next").arg(target, other);
    case CoversUnsettled: return tr("it covers %1, which still has to move").arg(other);
    case WrongStack: return tr("stack %1 is the wrong place for %2 to wait").arg(target, moved);
    case WrongObject: break;
    }
    return moved == other ? tr("it takes the %1 of stack %2, when that of stack %3 should go first")
                                .arg(moved, QString::number(fault.move.from + 1),
                                     QString::number(fault.better->from + 1))
                          : tr("it moves %1, when %2 should go first").arg(moved, other);
}

QString ReasonWords::whyImpossible(const Instance& instance) {
    const Feasibility feasibility = checkFeasibility(instance);
    return feasibility.feasible ? tr("it is proven that no legal moves lead to the goal")
                                : QString::fromStdString(feasibility.reason);
}

QString ReasonWords::purpose(const Aim& aim, Move first, const ObjectStyles& styles) {
    using enum Aim::Step;
    const QString name = nameInSentence(styles[aim.object].name);
    switch (aim.step) {
    case Settles: return tr("It settles %1.").arg(name);
    case SetsAside: return tr("It sets %1 aside for now.").arg(name);
    case Uncovers: return tr("It digs towards %1.").arg(name);
    case Clears: return tr("It clears the way for %1 in stack %2.").arg(name, QString::number(aim.stack + 1));
    case MakesRoom: break;
    }
    return tr("It makes room in stack %1.").arg(first.from + 1);
}

} // namespace poppush
