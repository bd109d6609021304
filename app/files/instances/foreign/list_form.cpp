// Lists of stacks from a program's source or output, and ball-sort levels.
#include "app/files/instances/foreign/forms.h"
#include "app/files/instances/foreign/literals.h"
#include "app/files/instances/typed_names.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>

namespace poppush::foreign {
namespace {

bool isFlatList(const Literal& value) {
    return value.isList() && std::ranges::none_of(value.items, &Literal::isList);
}

bool startsWithLetter(const QString& text) {
    return !text.isEmpty() && text.front().isLetter();
}

bool hasKeys(const Literal& value) {
    return std::ranges::any_of(value.items, [](const Literal& item) { return !item.key.isEmpty(); });
}

/// The list of a stack's objects: the value itself, or the only list in a record such as {"balls": [...]}.
const Literal* contentsOf(const Literal& stack) {
    if (!hasKeys(stack)) {
        return isFlatList(stack) ? &stack : nullptr;
    }
    const auto list = std::ranges::find_if(stack.items, &Literal::isList);
    const bool isOnly = std::ranges::count_if(stack.items, &Literal::isList) == 1;
    return isOnly && isFlatList(*list) ? &*list : nullptr;
}

bool namesSide(Role role) {
    return role == Role::Start || role == Role::Goal || role == Role::Tubes;
}

/// A list of lists. Under a side's name, a list of words such as ["CA", "", "B"] will do.
bool isArrangement(const Literal& value, Role role) {
    const auto isStack = [&](const Literal& item) {
        const Role own = item.key.isEmpty() ? Role::None : roleOf(item.key);
        return own == Role::None && (item.isList() ? contentsOf(item) != nullptr : namesSide(role));
    };
    if (value.items.empty() || !std::ranges::all_of(value.items, isStack)) {
        return false;
    }
    // "[A] [B]" is a row of a drawing, and "Stack 1: [A] [B]" a stack.
    return !value.isUnbracketed || (namesSide(role) && value.isBesideKey) ||
           std::ranges::any_of(value.items, [](const Literal& item) { return item.items.size() > 1; });
}

struct KeyedValue {
    Role role;
    const Literal* value;
};

class ListFinder {
public:
    void find(const std::vector<Literal>& values, bool isOutermost) {
        for (const Literal& value : values) {
            const Role role = roleIn(value, isOutermost);
            if (isArrangement(value, role) && (isOutermost || !isFlatList(value) || namesSide(role))) {
                // A flat list on a line below "start:" is only the first of its stacks.
                if (!isFlatList(value) || !isOutermost || value.isBesideKey) {
                    arrangements.push_back({role, &value});
                }
            } else if (isSetting(value, role)) {
                settings.push_back({role, &value});
            } else if (value.isList() && !isFlatList(value) && namesSide(role) && !hasKeys(value) &&
                       !value.isUnbracketed) {
                misshapen = misshapen != nullptr ? misshapen : &value;
            } else if (value.isList() && (hasKeys(value) || !isFlatList(value))) {
                findWithin(value, role);
            } else if (!value.key.isEmpty()) {
                unused.push_back(&value);
            }
        }
    }

    std::vector<KeyedValue> arrangements;
    std::vector<KeyedValue> settings;
    std::vector<const Literal*> unused;
    const Literal* misshapen = nullptr;

private:
    /// Not what a program works out, as in "depth = depth + 1".
    static bool isSetting(const Literal& value, Role role) {
        if (value.isList()) {
            return isFlatList(value) && (role == Role::Depth || role == Role::Open || role == Role::Exit);
        }
        const bool isCount = role == Role::Depth || role == Role::Stacks || role == Role::Objects;
        return role >= Role::Depth &&
               (!isCount || value.kind == Literal::Kind::Text || !startsWithLetter(value.text));
    }

    /// Prose may lead up to a list, but a setting needs a plain key.
    static Role roleIn(const Literal& value, bool isOutermost) {
        if (value.key.isEmpty()) {
            return Role::None;
        }
        const Role lenient = roleOf(value.key, true);
        if (namesSide(lenient) && value.isList()) {
            return isOutermost || !isFlatList(value) ? lenient : roleOf(value.key);
        }
        // "const depth", "self.depth".
        const qsizetype last = std::max(value.key.lastIndexOf(' '), value.key.lastIndexOf('.'));
        const Role strict = roleOf(value.key);
        return strict != Role::None || !isOutermost ? strict : roleOf(QStringView(value.key).mid(last + 1));
    }

    /// {"start": {"stacks": [...]}} hands its role down.
    void findWithin(const Literal& value, Role role) {
        const std::size_t before = arrangements.size();
        find(value.items, false);
        if ((role == Role::Start || role == Role::Goal) && arrangements.size() == before + 1) {
            arrangements.back().role = role;
        }
    }
};

Pile pileOf(const Literal& stack) {
    if (!stack.isList()) {
        return namesIn(stack.text, stack.line);
    }
    const std::vector<Literal>& items = contentsOf(stack)->items;
    Pile pile;
    pile.reserve(items.size());
    for (const Literal& item : items) {
        pile.push_back({item.text.trimmed(), item.line, item.kind == Literal::Kind::Text});
    }
    return pile;
}

/// The stacks of a dictionary go by their keys, which the sides may list in different orders.
class KeyedStacks {
public:
    explicit KeyedStacks(const std::vector<KeyedValue>& sides) {
        for (const KeyedValue& side : sides) {
            for (const Literal& stack : side.value->items) {
                if (!stack.key.isEmpty() && !keys_.contains(stack.key)) {
                    keys_ << stack.key;
                    requireFewStacks(keys_.size(), stack.line);
                }
            }
        }
        if (std::ranges::all_of(keys_, [](const QString& key) { return key.front().isDigit(); })) {
            std::ranges::stable_sort(keys_, {}, [](const QString& key) { return key.toInt(); });
        }
    }

    [[nodiscard]] std::vector<Pile> pilesOf(const Literal& side) const {
        requireFewStacks(side.items.size(), side.line);
        std::vector<Pile> piles(hasKeys(side) ? keys_.size() : 0);
        for (const Literal& stack : side.items) {
            Pile& pile = stack.key.isEmpty() ? piles.emplace_back() : piles[keys_.indexOf(stack.key)];
            if (!pile.empty()) {
                throw LineError(stack.line, "the stack " + excerptOf(stack.key) + " appears twice");
            }
            pile = pileOf(stack);
        }
        return piles;
    }

private:
    QStringList keys_;
};

void takeListSettings(Sketch& sketch, const ListFinder& found, Guesser& guesser) {
    for (const auto& [role, value] : found.settings) {
        QStringList words;
        for (const Literal& item : value->items) {
            words << quotedText(item.text);
        }
        takeSetting(sketch, role, value->isList() ? words.join(' ') : value->text, value->line);
    }
    if (found.unused.empty()) {
        return;
    }
    std::string keys;
    constexpr std::size_t mostListed = 5;
    for (std::size_t index = 0; index < std::min(found.unused.size(), mostListed); ++index) {
        keys.append(keys.empty() ? "" : ", ").append(excerptOf(found.unused[index]->key));
    }
    guesser.guess("Passed over: " + keys + (found.unused.size() > mostListed ? " and more." : "."));
}

Sketch ballSortSketch(Guesser& guesser) {
    guesser.note("A move takes one ball, onto its own colour or into an empty tube.");
    Sketch sketch;
    sketch.draft.match = Match::Anywhere;
    sketch.draft.rule = Rule::Same;
    sketch.isMatchStated = true;
    return sketch;
}

/// The number of tubes, then a line of letters for each full one.
std::optional<Sketch> readTubeLines(QStringView text, Guesser& guesser) {
    TextLines lines(withoutBlanks(text));
    const int tubes = lines.next() ? lines.line().toInt() : 0;
    Side side{Role::Start, 1};
    std::map<QChar, qsizetype> balls;
    qsizetype size = 0;
    while (std::ssize(side.piles) <= std::min(tubes, maxStacks) && lines.next()) {
        const QStringView letters = lines.line();
        if (std::exchange(size, letters.size()) != letters.size() && !side.piles.empty()) {
            return std::nullopt;
        }
        side.piles.push_back({{letters.toString(), lines.number()}});
        std::ranges::for_each(letters, [&balls](QChar letter) { ++balls[letter]; });
    }
    const auto fillsTube = [size](const auto& colour) {
        return colour.first.isLetter() && colour.second == size;
    };
    if (size < 2 || side.piles.size() < 2 || std::ssize(side.piles) > tubes || tubes > maxStacks ||
        !std::ranges::all_of(balls, fillsTube)) {
        return std::nullopt;
    }
    guesser.claim("a ball-sort level");
    Sketch sketch = ballSortSketch(guesser);
    side.piles.resize(tubes);
    sketch.sides = {side};
    return sketch;
}

bool hasNestedBrackets(QStringView text) {
    static const QRegularExpression nested(R"([\[({=]\s*+[\[({]|\{\s*+['"][^\n:]{0,64}+:\s*+\[)");
    return nested.match(text.toString()).hasMatch();
}

} // namespace

std::optional<Sketch> readLists(QStringView text, Guesser& guesser) {
    std::vector<Literal> values;
    try {
        values = literalsIn(text);
    } catch (const LineError&) {
        if (hasNestedBrackets(text)) {
            guesser.claim("lists of stacks");
        }
        throw;
    }
    ListFinder found;
    found.find(values, true);
    if (found.arrangements.empty() && found.misshapen == nullptr) {
        return readTubeLines(text, guesser);
    }
    const auto has = [&](Role role) {
        return std::ranges::count(found.arrangements, role, &KeyedValue::role) > 0;
    };
    const bool isBallSort = has(Role::Tubes);
    guesser.claim(isBallSort ? "a ball-sort level" : "lists of stacks");
    if (found.misshapen != nullptr) {
        throw LineError(found.misshapen->line,
                        excerptOf(found.misshapen->key) + " must be a list of stacks, each a list of names");
    }
    if (isBallSort || (has(Role::Start) && has(Role::Goal))) {
        std::erase_if(found.arrangements, [&](const KeyedValue& side) {
            if (!namesSide(side.role)) {
                found.unused.push_back(side.value);
            }
            return !namesSide(side.role);
        });
    }
    Sketch sketch = isBallSort ? ballSortSketch(guesser) : Sketch();
    takeListSettings(sketch, found, guesser);
    found.arrangements.resize(std::min<std::size_t>(found.arrangements.size(), 3));
    const KeyedStacks stacks(found.arrangements);
    for (const auto& [role, value] : found.arrangements) {
        const Role side = role == Role::Tubes ? Role::Start : namesSide(role) ? role : Role::None;
        sketch.sides.push_back({side, value->line, stacks.pilesOf(*value)});
    }
    return sketch;
}

} // namespace poppush::foreign
