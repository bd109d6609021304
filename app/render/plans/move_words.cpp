#include "app/render/plans/move_words.h"

#include "app/render/fitted_name.h"
#include "app/render/kind_words.h"
#include "app/render/quantities.h"

#include <QTextBoundaryFinder>

#include <cmath>

namespace poppush {
namespace {

using PhaseKind = PhaseOutline::Kind;

QString counted(int index) {
    return Quantities::number(index + 1);
}

int moveAt(double position) {
    return static_cast<int>(std::ceil(position)) - 1;
}

/// Cuts between whole characters.
QString shortened(const QString& name, int longest) {
    if (name.size() <= longest) {
        return name;
    }
    QTextBoundaryFinder characters(QTextBoundaryFinder::Grapheme, name);
    QList<qsizetype> ends;
    while (characters.toNextBoundary() >= 0) {
        ends << characters.position();
    }
    const int kept = std::max(1, longest / 2);
    return ends.size() <= std::max(longest, 2 * kept)
               ? name
               : name.left(ends[kept - 1]) + u'…' + name.mid(ends[ends.size() - kept - 1]);
}

/// Follows the pops of the stack that a move leaves, to the first move there that settles or is a push.
int endOfDigging(const Timeline& timeline, int index) {
    const int source = timeline.step(index).move.from;
    int next = timeline.step(index).nextAtSource;
    while (next >= 0 && timeline.step(next).move.from == source && !timeline.step(next).settles) {
        next = timeline.step(next).nextAtSource;
    }
    return next;
}

bool hasOwnGoal(const Timeline& timeline, ObjectId object) {
    return traitsOf(timeline.rules().match()).hasGoal && !timeline.rules().isFree(object);
}

} // namespace

QString nameInSentence(const QString& name) {
    return !name.isEmpty() && name.front().isDigit() ? MoveWords::tr("object %1").arg(isolatedName(name))
                                                     : isolatedName(name);
}

QString MoveWords::nameIn(int index, int longest) const {
    return nameInSentence(shortened(timeline_.styles()[timeline_.step(index).object].name, longest));
}

QString MoveWords::caption(int index, int longestName) const {
    const Move move = timeline_.step(index).move;
    return tr("Move %1 of %2: %3 from stack %4 to stack %5")
        .arg(counted(index), Quantities::number(timeline_.length()), nameIn(index, longestName),
             counted(move.from), counted(move.to));
}

QString MoveWords::reason(int index) const {
    const QString freed = timeline_.rules().hasExits() ? effectOnLeaving(index) : effect(index);
    const QString first = index == 0 ? leaving(0) : QString();
    const QString words = freed.isEmpty() ? destination(index) : destination(index) + ' ' + freed;
    return first.isEmpty() ? words : words + tr(" Before the move, %1.").arg(first);
}

QString MoveWords::destination(int index) const {
    const Timeline::Step& step = timeline_.step(index);
    const Rules& rules = timeline_.rules();
    const bool isFree = rules.isFree(step.object);
    if (rules.hasExits() && step.settles) {
        return step.nextOfObject < 0 ? tr("Put where it is in no one’s way.")
                                     : tr("In no one’s way, until move %1.").arg(counted(step.nextOfObject));
    }
    const QString arrival = rules.match() == Match::Sorted ? tr("To a place in order")
                            : isFree                       ? tr("To an open stack")
                                                           : tr("To its goal");
    if (step.nextOfObject < 0) {
        return step.settles ? tr("%1, where it stays.").arg(arrival) : tr("Parked, and not moved again.");
    }
    if (QString part = partInPhase(index); !part.isEmpty()) {
        return part;
    }
    const QString next = counted(step.nextOfObject);
    if (step.settles) {
        return tr("%1, but only until move %2.").arg(arrival, next);
    }
    const bool leavesGoal = step.unsettles && !isFree && traitsOf(rules.match()).hasGoal;
    return (leavesGoal ? tr("Leaves its goal, and is parked until move %1.") : tr("Parked until move %1."))
        .arg(next);
}

/// What Poly-LSR means by the move, if its phase tells. The object must move again.
QString MoveWords::partInPhase(int index) const {
    const PhaseOutline* outline = timeline_.outlineOf(index);
    if (outline == nullptr || outline->buffer < 0) {
        return {};
    }
    const Timeline::Step& step = timeline_.step(index);
    const QString next = counted(step.nextOfObject);
    const StackRoles roles = timeline_.rolesIn(index);
    const StackRole set = roles.setOf(step.object);
    const bool isLeft = set == StackRole::Left;
    if (set != StackRole::None && timeline_.phaseOf(step.nextOfObject) != timeline_.phaseOf(index)) {
        if (roles.of(step.move.to) == set) {
            return isLeft ? tr("Rests in the left half, where it belongs.")
                          : tr("Rests in the right half, where it belongs.");
        }
        if (outline->kind == PhaseKind::Reorder) {
            return isLeft ? tr("Joins the top block, which will cross to the left half.")
                          : tr("Joins the top block, which will cross to the right half.");
        }
    }
    if (step.move.from == outline->stack) {
        return tr("Dealt onto one of two piles, until move %1.").arg(next);
    }
    if (step.move.to == outline->stack) {
        return tr("Poured back into its stack, until move %1.").arg(next);
    }
    return step.move.to == outline->buffer ? tr("Waits in the buffer until move %1.").arg(next) : QString();
}

QString MoveWords::effect(int index) const {
    const int source = timeline_.step(index).move.from;
    const int next = timeline_.step(index).nextAtSource;
    if (next < 0) {
        return {};
    }
    const int end = endOfDigging(timeline_, index);
    if (end >= 0 && timeline_.step(end).settles &&
        timeline_.step(end).object != timeline_.step(index).object &&
        hasOwnGoal(timeline_, timeline_.step(end).object)) {
        const QString words =
            timeline_.step(end).move.to == source
                ? (end == next ? tr("It frees the goal place of %1, which arrives in move %2.")
                               : tr("It helps to clear the goal place of %1, which arrives in move %2."))
                : (end == next ? tr("It uncovers %1, which goes to its goal in move %2.")
                               : tr("It helps to dig out %1, which goes to its goal in move %2."));
        return words.arg(nameIn(end), counted(end));
    }
    if (timeline_.step(next).move.from == source) {
        return tr("It uncovers %1, which leaves in move %2.").arg(nameIn(next), counted(next));
    }
    return timeline_.step(next).object == timeline_.step(index).object
               ? QString()
               : tr("Its place goes to %1 in move %2.").arg(nameIn(next), counted(next));
}

QString MoveWords::leaving(int moves, int mostNames) const {
    const std::span<const Departure> departures = timeline_.departuresAfter(moves);
    if (departures.empty()) {
        return {};
    }
    if (departures.size() == 1) {
        return tr("%1 leaves")
            .arg(nameInSentence(shortened(timeline_.styles()[departures.front().object].name, 24)));
    }
    if (std::ssize(departures) > mostNames) {
        return tr("%1 leave").arg(Quantities::objects(std::ssize(departures)));
    }
    std::vector<ObjectId> objects(departures.size());
    std::ranges::transform(departures, objects.begin(), &Departure::object);
    return (timeline_.styles().namesTellTurns ? tr("objects %1 leave") : tr("%1 leave"))
        .arg(KindWords::names(timeline_.instance(), objects, mostNames));
}

std::optional<ObjectId> MoveWords::dugOut(int index) const {
    const auto next = timeline_.departureBeyond(index);
    if (!next || next->first.from.stack != timeline_.step(index).move.from) {
        return std::nullopt;
    }
    // It must lie there already.
    for (int later = index; later < next->second; ++later) {
        if (timeline_.step(later).object == next->first.object) {
            return std::nullopt;
        }
    }
    return next->first.object;
}

QString MoveWords::effectOnLeaving(int index) const {
    if (const QString gone = leaving(index + 1); !gone.isEmpty()) {
        return tr("Then %1.").arg(gone);
    }
    const std::optional<ObjectId> next = dugOut(index);
    return next ? tr("It helps to dig out %1, which leaves after move %2.")
                      .arg(nameInSentence(shortened(timeline_.styles()[*next].name, 24)),
                           Quantities::number(timeline_.departureBeyond(index)->second))
                : QString();
}

QString MoveWords::leavingSoFar(int moves) const {
    const auto leavers =
        std::ranges::count_if(timeline_.styles(), [](const ObjectStyle& style) { return style.turn > 0; });
    const QString gone = leaving(moves);
    const QString count =
        tr("Out: %1 of %2.").arg(Quantities::number(timeline_.goneAfter(moves)), Quantities::number(leavers));
    if (moves == 0) {
        return gone.isEmpty() ? count : tr("With no move, %1.").arg(gone);
    }
    return gone.isEmpty() ? count : tr("With the last move, %1. %2").arg(gone, count);
}

QString MoveWords::briefReason(int index) const {
    const Timeline::Step& step = timeline_.step(index);
    if (timeline_.rules().hasExits()) {
        if (QString gone = leaving(index + 1, 1); !gone.isEmpty()) {
            return gone;
        }
        const std::optional<ObjectId> next = dugOut(index);
        return next ? tr("digs for %1").arg(isolatedName(shortened(timeline_.styles()[*next].name, 8)))
                    : tr("makes way");
    }
    if (step.settles) {
        return hasOwnGoal(timeline_, step.object)           ? tr("to its goal")
               : timeline_.rules().match() == Match::Sorted ? tr("in order")
                                                            : tr("put aside");
    }
    const int next = step.nextAtSource;
    const bool uncovers = next >= 0 && timeline_.step(next).move.from == step.move.from;
    return uncovers && timeline_.step(next).settles ? tr("uncovers %1").arg(nameIn(next, 8)) : tr("parked");
}

QString MoveWords::captionAt(double position, int longestName) const {
    const int length = timeline_.length();
    if (length == 0) {
        return tr("The start");
    }
    if (position <= 0) {
        return tr("The start: %1 to go").arg(Quantities::moves(length));
    }
    if (position < length) {
        return caption(moveAt(position), longestName);
    }
    return (timeline_.reachesGoal() ? tr("Goal reached in %1") : tr("Short of the goal after %1"))
        .arg(Quantities::moves(length));
}

QString MoveWords::reasonAt(double position) const {
    if (position > 0 && position < timeline_.length()) {
        return reason(moveAt(position));
    }
    if (timeline_.rules().hasExits()) {
        return leavingSoFar(position > 0 ? timeline_.length() : 0);
    }
    return tr("Settled objects: %1 of %2.")
        .arg(Quantities::number(position > 0 ? timeline_.settledAtEnd() : timeline_.settledAtStart()),
             Quantities::number(timeline_.instance().objectCount()));
}

QString MoveWords::phaseAt(double position) const {
    const Phase* current = timeline_.phaseOf(std::max(0, moveAt(position)));
    return current == nullptr ? QString()
                              : phase(static_cast<int>(current - timeline_.phases().data()),
                                      position >= current->firstMove + current->moveCount);
}

QString MoveWords::phase(int phase, bool isDone) const {
    const Phase& named = timeline_.phases()[phase];
    QString name = QString::fromStdString(named.name).simplified();
    const PhaseOutline* outline = timeline_.outlineOf(named.firstMove);
    if (outline != nullptr && outline->kind == PhaseKind::Sort) {
        name = tr("%1 by dealing it onto two piles and pouring them back").arg(name);
    } else if (outline != nullptr && outline->kind == PhaseKind::PutBack) {
        name = tr("%1, which was lent to make room").arg(name);
    }
    return (isDone ? tr("Phase %1 of %2, done: %3") : tr("Phase %1 of %2: %3"))
        .arg(counted(phase), Quantities::number(std::ssize(timeline_.phases())), name);
}

QString MoveWords::briefPhase(int phase) const {
    const Phase& named = timeline_.phases()[phase];
    const PhaseOutline* outline = timeline_.outlineOf(named.firstMove);
    if (outline == nullptr) {
        return QString::fromStdString(named.name).simplified();
    }
    switch (outline->kind) {
    case PhaseKind::Pour: return tr("Pour");
    case PhaseKind::Build: return tr("Build %1").arg(counted(outline->stack));
    case PhaseKind::PutBack: return tr("Put back");
    case PhaseKind::EmptyBuffer: return tr("Empty");
    case PhaseKind::Reorder: return tr("Reorder");
    case PhaseKind::Consolidate: return tr("Consolidate");
    case PhaseKind::Sort: return tr("Sort %1").arg(counted(outline->stack));
    case PhaseKind::RaiseGuests: return tr("Raise");
    case PhaseKind::ReturnLoan: return tr("Return");
    case PhaseKind::FillBuffer: return tr("Fill");
    }
    return {};
}

} // namespace poppush
