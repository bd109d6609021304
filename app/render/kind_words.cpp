#include "app/render/kind_words.h"

#include "app/render/boards/board_shape.h"
#include "app/render/fitted_name.h"
#include "app/render/quantities.h"

#include <algorithm>

namespace poppush {
namespace {

QString shownName(const Instance& instance, ObjectId object) {
    return isolatedName(QString::fromStdString(instance.names[object]));
}

QString listed(QStringList items) {
    const QString last = items.empty() ? QString() : items.takeLast();
    return items.empty() ? last : KindWords::tr("%1 and %2").arg(items.join(", "), last);
}

QString openStackWords(const Instance& instance) {
    if (instance.open.empty()) {
        return {};
    }
    QStringList numbers;
    for (const int stack : instance.open) {
        numbers << QString::number(stack + 1);
    }
    const QString where = numbers.size() == instance.stackCount() ? KindWords::tr("any stack")
                          : numbers.size() > 8                    ? KindWords::tr("the open stacks")
                          : numbers.size() > 1 ? KindWords::tr("stacks %1").arg(listed(numbers))
                                               : KindWords::tr("stack %1").arg(numbers.front());
    return (instance.match == Match::Exact ? KindWords::tr(" All others may end on top, in %1.")
                                           : KindWords::tr(" All others may end in %1."))
        .arg(where);
}

/// One of those that leave next.
std::optional<ObjectId> nextToLeave(const Rules& rules, const Arrangement& arrangement) {
    const Label next = rules.nextOut(arrangement);
    for (ObjectId object = 0; object < rules.objectCount(); ++object) {
        if (rules.labelOf(object) == next) {
            return object;
        }
    }
    return std::nullopt;
}

} // namespace

QString KindWords::goal(const Instance& instance) {
    const bool isWhole = instance.open.empty();
    switch (instance.match) {
    case Match::Exact:
        return isWhole ? tr("Every object must end exactly where the goal shows it.")
                       : tr("The goal’s objects must end exactly where it shows them.") +
                             openStackWords(instance);
    case Match::ByStack:
        return isWhole ? tr("Every object must end in its goal stack, at any height.")
                       : tr("The goal’s objects must end in their stacks, at any height.") +
                             openStackWords(instance);
    case Match::Anywhere:
        return tr("Build the goal’s stacks, each in its order. Their positions do not matter.");
    case Match::Sorted: return tr("Sort every stack, so that no number lies on a smaller one.");
    case Match::Retrieve: break;
    }
    if (instance.exit && instance.exit->size() <= 1) {
        return instance.exit->empty() ? tr("No one has to leave.")
                                      : tr("Get %1 out. It leaves by itself once it is on top.")
                                            .arg(names(instance, *instance.exit));
    }
    return (instance.exit ? tr("Get %1 out, in that order.").arg(names(instance, *instance.exit, 8))
                          : tr("Get all out, the smallest number first.")) +
           tr(" Each leaves by itself once it is next and on top.");
}

QString KindWords::rule(const Instance& instance) {
    switch (instance.rule) {
    case Rule::Smaller: return tr("An object may go only on a larger number, or into an empty stack.");
    case Rule::Same: return tr("An object may go only on one of the same name, or into an empty stack.");
    case Rule::Blockers: return tr("Only what lies above the next to leave may move.");
    case Rule::Free: break;
    }
    return {};
}

QString KindWords::depths(const Instance& instance) {
    if (boardFormOf(instance) == BoardForm::Blocks) {
        return tr("A stack may be of any height.");
    }
    if (instance.depths.empty()) {
        return tr("A stack holds at most %1.").arg(Quantities::objects(instance.depth));
    }
    if (instance.stackCount() > 12) {
        return tr("The stacks hold from %1 to %2, as drawn.")
            .arg(Quantities::number(std::ranges::min(instance.depths)), Quantities::objects(instance.depth));
    }
    QStringList numbers;
    for (const int depth : instance.depths) {
        numbers << QString::number(depth);
    }
    return tr("In order, the stacks hold at most %1 objects.").arg(listed(numbers));
}

QString KindWords::task(const Instance& instance) {
    QStringList sentences{
        tr("A move takes the top object of one stack and puts it on another that has room."),
        depths(instance), rule(instance), goal(instance)};
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString KindWords::refusal(const Instance& instance, const Arrangement& arrangement, Move move) {
    const Rules rules(instance);
    const std::optional<Violation> violation = rules.whyIllegal(arrangement, move);
    if (!violation) {
        return {};
    }
    const auto topOf = [&](int stack) { return shownName(instance, arrangement[stack].back()); };
    switch (*violation) {
    case Violation::NoSuchStack: return tr("There is no such stack.");
    case Violation::SameStack: return tr("A move must go to another stack.");
    case Violation::SourceEmpty: return tr("Stack %1 is empty.").arg(move.from + 1);
    case Violation::TargetFull: return tr("Stack %1 is full.").arg(move.to + 1);
    case Violation::NotSmaller:
        return tr("%1 may not go on %2: only on a larger number, or into an empty stack.")
            .arg(topOf(move.from), topOf(move.to));
    case Violation::NotSame:
        return tr("%1 may not go on %2: only on its like, or into an empty stack.")
            .arg(topOf(move.from), topOf(move.to));
    case Violation::NotBlocking: break;
    }
    const std::optional<ObjectId> next = nextToLeave(rules, arrangement);
    return next ? tr("Only what lies above %1 may move, as it leaves next.").arg(shownName(instance, *next))
                : tr("Nothing may move once all have left.");
}

QString KindWords::brief(const Instance& instance) {
    QStringList parts;
    switch (instance.match) {
    case Match::Exact: parts << tr("exact places"); break;
    case Match::ByStack: parts << tr("by stack"); break;
    case Match::Anywhere: parts << tr("stacks in any positions"); break;
    case Match::Sorted: parts << tr("sorted stacks"); break;
    case Match::Retrieve: parts << tr("out in order"); break;
    }
    if (!instance.open.empty()) {
        parts << tr("partial goal");
    }
    switch (instance.rule) {
    case Rule::Smaller: parts << tr("smaller on larger"); break;
    case Rule::Same: parts << tr("like on like"); break;
    case Rule::Blockers: parts << tr("only blockers move"); break;
    case Rule::Free: break;
    }
    return parts.join(", ");
}

QString KindWords::size(const Instance& instance) {
    const QString deepest = Quantities::number(instance.depth);
    return tr("%1 in %2 stacks of depth %3")
        .arg(Quantities::objects(instance.objectCount()), Quantities::number(instance.stackCount()),
             instance.depths.empty()
                 ? deepest
                 : tr("%1 to %2").arg(Quantities::number(std::ranges::min(instance.depths)), deepest));
}

QString KindWords::aimOf(const Instance& instance, ObjectId object) {
    if (instance.match == Match::Sorted) {
        return tr("Goal: on no smaller number");
    }
    if (instance.match == Match::Retrieve) {
        if (!instance.exit) {
            return tr("Leaves after all smaller numbers");
        }
        const auto turn = std::ranges::find(*instance.exit, object);
        return turn == instance.exit->end()
                   ? tr("Stays")
                   : tr("Leaves %1").arg(ordinal(static_cast<int>(turn - instance.exit->begin()) + 1));
    }
    QStringList places; // Any copy may take any of them.
    for (int stack = 0; stack < std::ssize(instance.goal); ++stack) {
        const Stack& wanted = instance.goal[stack];
        for (int height = 0; height < std::ssize(wanted); ++height) {
            if (instance.names[wanted[height]] != instance.names[object]) {
                continue;
            }
            places << (instance.match == Match::Exact ? tr("stack %1, slot %2").arg(stack + 1).arg(height + 1)
                       : instance.match == Match::ByStack ? tr("stack %1").arg(stack + 1)
                       : height == 0                      ? tr("at the bottom")
                                     : tr("on %1").arg(shownName(instance, wanted[height - 1])));
        }
    }
    places.removeDuplicates();
    return places.empty() ? tr("Free: it may end in any open stack")
                          : tr("Goal: %1").arg(places.join(tr(", or ")));
}

QString KindWords::names(const Instance& instance, std::span<const ObjectId> objects, int most) {
    const bool isCut = std::ssize(objects) > most;
    QStringList items;
    for (const ObjectId object : isCut ? objects.first(most - 1) : objects) {
        items << shownName(instance, object);
    }
    if (isCut) {
        items << tr("%1 more").arg(Quantities::number(std::ssize(objects) - items.size()));
    }
    return listed(items);
}

QString KindWords::ordinal(int number) {
    const int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return (last == 1   ? tr("%1st")
            : last == 2 ? tr("%1nd")
            : last == 3 ? tr("%1rd")
                        : tr("%1th"))
        .arg(number);
}

} // namespace poppush
