#include "app/render/boards/object_style.h"

#include "app/render/boards/named_colour.h"
#include "core/model/kinds.h"
#include "core/model/labels.h"

#include <algorithm>
#include <array>
#include <utility>

namespace poppush {
namespace {

QColor hueOf(int stack, const Theme& theme) {
    if (stack < std::ssize(theme.hues)) {
        return theme.hues[stack];
    }
    constexpr int goldenAngle = 137; // Keeps neighbouring stacks far apart on the colour wheel.
    return QColor::fromHsl(stack * goldenAngle % 360, 140, 112);
}

/// The theme's hues, then pale ones: a puzzle may have twice as many names, with nothing else to go by.
QColor hueOfName(int index, const Theme& theme) {
    const auto hues = static_cast<int>(theme.hues.size());
    return index / hues == 1 ? blended(theme.hues[index - hues], Qt::white, 0.58F)
                             : hueOf(index, theme).toRgb();
}

bool isFaint(const QColor& fill) {
    constexpr double leastContrast = 1.6;
    return contrast(fill, Theme().stackInside) < leastContrast ||
           contrast(fill, darkTheme().card) < leastContrast;
}

/// Invalid for an object that the goal has no wish for.
using Fills = std::vector<QColor>;

/// Its lightness falls all the way, so the order shows without the hues too.
QColor rampColour(int rank, int highest) {
    static const std::array<QColor, 4> stops{0xf9d65c, 0x4cc9a0, 0x2a7fd4, 0x5b43a6};
    const float place = 3.0F * static_cast<float>(rank - 1) / static_cast<float>(std::max(3, highest - 1));
    const int stop = std::min(2, static_cast<int>(place));
    return blended(stops[stop], stops[stop + 1], place - static_cast<float>(stop));
}

/// Each object's rank among the numbers, or its turn to leave. 0 for one that stays.
std::vector<Label> turnsOf(const Instance& instance) {
    if (!instance.exit) {
        return ranksOf(instance);
    }
    std::vector<Label> turns(instance.names.size());
    Label turn = 0;
    for (const ObjectId object : *instance.exit) {
        turns[object] = ++turn;
    }
    return turns;
}

Fills fillsByTurn(const std::vector<Label>& turns) {
    const int last = turns.empty() ? 0 : std::ranges::max(turns);
    Fills fills(turns.size());
    std::ranges::transform(turns, fills.begin(),
                           [last](int turn) { return turn > 0 ? rampColour(turn, last) : QColor(); });
    return fills;
}

bool copiesPartWays(const Instance& instance, const std::vector<ObjectId>& first) {
    std::vector<int> stackOfName(first.size(), -1);
    for (int stack = 0; stack < std::ssize(instance.goal); ++stack) {
        for (const ObjectId object : instance.goal[stack]) {
            if (const int earlier = std::exchange(stackOfName[first[object]], stack);
                earlier >= 0 && earlier != stack) {
                return true;
            }
        }
    }
    return false;
}

Fills fillsByGoal(const Instance& instance, const Theme& theme) {
    const std::vector<ObjectId> first = firstCopies(instance);
    const bool isByName = instance.rule == Rule::Same || copiesPartWays(instance, first);
    const MatchTraits& match = traitsOf(instance.match);
    Fills fills(first.size());
    int names = 0;
    int towers = 0;
    for (int stack = 0; stack < std::ssize(instance.goal); ++stack) {
        const Stack& objects = instance.goal[stack];
        const QColor hue = hueOf(match.fixesStacks ? stack : towers, theme).toRgb();
        towers += objects.empty() ? 0 : 1;
        const float shadeStep = 0.66F / static_cast<float>(std::max<qsizetype>(2, std::ssize(objects) - 1));
        for (int height = 0; height < std::ssize(objects); ++height) {
            if (QColor& fill = fills[first[objects[height]]]; !fill.isValid()) {
                fill = isByName ? hueOfName(names++, theme)
                                : blended(hue, Qt::white, match.orderMatters ? shadeStep * height : 0.33F);
            }
        }
    }
    for (std::size_t object = 0; object < first.size(); ++object) {
        fills[object] = fills[first[object]];
    }
    return fills;
}

void sizeDiscs(ObjectStyles& styles, const Instance& instance) {
    const std::vector<Label> ranks = ranksOf(instance);
    const int largest = ranks.empty() ? 0 : std::ranges::max(ranks);
    const double step = std::min(0.22, 0.76 / std::max(1, largest - 1));
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        styles[object].size = 1 - step * (largest - ranks[object]);
    }
}

} // namespace

int ObjectStyles::nextTurnIn(const Arrangement& arrangement) const {
    if (match != Match::Retrieve) {
        return 0;
    }
    int next = 0;
    for (const Stack& stack : arrangement) {
        for (const ObjectId object : stack) {
            const int turn = objects[object].turn;
            next = turn > 0 && (next == 0 || turn < next) ? turn : next;
        }
    }
    return next;
}

ObjectStyles objectStyles(const Instance& instance, const Theme& theme) {
    const QColor grey(0xc9ced6);
    QStringList names;
    for (const std::string& name : instance.names) {
        names << QString::fromStdString(name);
    }
    const std::vector<NameForks> forks = forksOf(names);
    const bool hasGoal = traitsOf(instance.match).hasGoal;
    const std::vector<Label> turns = hasGoal ? std::vector<Label>() : turnsOf(instance);
    const Fills fills = hasGoal ? fillsByGoal(instance, theme) : fillsByTurn(turns);

    ObjectStyles styles{std::vector<ObjectStyle>(instance.names.size()),
                        boardFormOf(instance),
                        instance.match,
                        instance.depths,
                        instance.open,
                        !instance.exit};
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const bool isFree = !fills[object].isValid();
        const std::optional<QColor> named = isFree ? std::nullopt : namedColour(names[object]);
        const QColor fill = named.value_or(isFree ? grey : fills[object]);
        styles[object] = {names[object],          fill,          inkOn(fill, theme),
                          named && isFaint(fill), forks[object], isFree};
        styles[object].turn = instance.match == Match::Retrieve ? turns[object] : 0;
    }
    if (styles.form == BoardForm::Discs) {
        sizeDiscs(styles, instance);
    }
    return styles;
}

} // namespace poppush
