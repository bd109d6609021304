// The words of a sketch: keys, settings and names.
#include "app/files/instances/foreign/sketch.h"
#include "app/files/instances/kind_words.h"
#include "app/files/instances/typed_ambiguity.h"
#include "app/files/instances/typed_names.h"
#include "app/files/text/text_lines.h"
#include "core/model/wording.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace poppush::foreign {
namespace {

/// None for a word that only goes along with another.
const QHash<QString, Role>& rolesByWord() {
    static const QHash<QString, Role> roles = [] {
        QHash<QString, Role> table;
        const auto add = [&table](Role role, const QString& words) {
            for (const QString& word : words.split(' ')) {
                table.insert(word, role);
            }
        };
        add(Role::Start, "start starting initial init begin beginning before source current");
        add(Role::Goal, "goal target final end finish after desired wanted");
        add(Role::Tubes, "tubes bottles flasks vials");
        add(Role::Depth, "depth depths height heights capacity capacities cap tiers");
        add(Role::Stacks, "stacks width piles pegs towers");
        add(Role::Objects, "objects containers blocks items");
        add(Role::Match, "match");
        add(Role::Rule, "rule");
        add(Role::Open, "open");
        add(Role::Exit, "exit");
        add(Role::Title, "title name");
        add(Role::Notes, "notes description");
        add(Role::None, "the of per state configuration config arrangement position layout board stack tube "
                        "bottle max maximum limit number num no n count");
        return table;
    }();
    return roles;
}

bool isBracketOrComma(QChar character) {
    return QStringView(u"[](){}\t").contains(character) || (isSeparator(character) && !isBlank(character));
}

} // namespace

Role roleOf(QStringView key, bool isLenient) {
    static const QRegularExpression word(R"(\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+)");
    constexpr qsizetype longest = 100;
    if (key.size() > longest && !isLenient) {
        return Role::None;
    }
    // "Size" alone may as well count stacks or objects.
    static const QRegularExpression size(R"(^(max)?[ _]?(tube|bottle|stack)[ _]?size$)",
                                         QRegularExpression::CaseInsensitiveOption);
    Role role = Role::None;
    if (key.size() <= longest && size.match(key.toString()).hasMatch()) {
        return Role::Depth;
    }
    for (auto words = word.globalMatch(key.right(longest).toString()); words.hasNext();) {
        const auto found = rolesByWord().find(words.next().captured().toLower());
        if (found == rolesByWord().end()) {
            if (!isLenient) {
                return Role::None;
            }
        } else if (*found != Role::None && (role == Role::None || *found < role)) {
            role = *found; // So "goal stacks" is the goal.
        }
    }
    return role;
}

void takeSetting(Sketch& sketch, Role role, const QString& value, qint64 line) {
    InstanceDraft& draft = sketch.draft;
    const auto takeEach = [&](const auto& take) {
        readTypedNames(value, [&](const QString& word, QStringView /*written*/) { take(word); });
    };
    const auto stateOnce = [line](qint64& stated, const std::string& what) {
        if (const qint64 first = std::exchange(stated, line); first != 0) {
            throw InputError(what + " is stated twice, first on line " + std::to_string(first));
        }
    };
    atLine(line, [&] {
        switch (role) {
        case Role::Depth:
            stateOnce(draft.lines.depths, "the depth");
            draft.depths = parseDepths(value, "the depth");
            break;
        case Role::Stacks: sketch.stackCount = countUpTo(maxStacks, value, "the number of stacks"); break;
        case Role::Objects: sketch.objectCount = value.toInt(); break;
        case Role::Match:
            draft.match = parseMatch(value.toStdString(), "the match");
            sketch.isMatchStated = true;
            break;
        case Role::Rule:
            stateOnce(draft.lines.rule, "the rule");
            draft.rule = parseRule(value.toStdString(), "the rule");
            break;
        case Role::Open:
            stateOnce(draft.lines.open, "which stacks are open");
            takeEach([&](const QString& word) {
                draft.open.push_back(countUpTo(maxStacks, word, "an open stack's number") - 1);
            });
            break;
        case Role::Exit:
            stateOnce(draft.lines.exit, "the exit order");
            draft.exit.emplace().growTo(1);
            takeEach([&](const QString& name) { draft.exit->add(0, name.toStdString(), line); });
            break;
        case Role::Title: sketch.title = value; break;
        case Role::Notes: sketch.notes = value; break;
        case Role::None:
        case Role::Start:
        case Role::Goal:
        case Role::Tubes: break;
        }
    });
}

bool isFreeSlot(const Cell& cell) {
    const auto isSign = [](QChar sign) { return QStringView(u"_-–—.·/ ").contains(sign); };
    return !cell.isName &&
           (readsLikeEmpty(cell.text) || (cell.text != u"..." && std::ranges::all_of(cell.text, isSign)));
}

Pile namesIn(QStringView text, qint64 line) {
    static const QRegularExpression quoted(R"((?<![\w'’])(?:["“„«](?:[^"“”„«»\\]|\\.){0,256}+["“”»]|)"
                                           R"(['‘][^'‘’]{0,256}+['’](?!\w)))");
    Pile names;
    const auto add = [&](QString name, bool isQuoted) {
        requireFewCells(names.size(), line);
        if (!name.isEmpty()) {
            names.push_back({std::move(name), line, isQuoted, isQuoted});
        }
    };
    const auto addUnquoted = [&](QStringView rest) {
        while (!rest.isEmpty()) {
            const QStringView name(rest.begin(), std::ranges::find_if(rest, isBracketOrComma));
            add(withPlainSpaces(withoutBlanks(name)), false);
            rest = rest.mid(name.size() + 1);
        }
    };
    qsizetype done = 0;
    for (auto matches = quoted.globalMatch(text.toString()); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        addUnquoted(text.sliced(done, match.capturedStart() - done));
        atLine(line, [&] {
            readTypedNames(match.capturedView(), [&](const QString& name, QStringView) { add(name, true); });
        });
        done = match.capturedEnd();
    }
    addUnquoted(text.sliced(done));
    return names;
}

void requireFewCells(std::size_t count, qint64 line) {
    if (count > maxCells) {
        throw LineError(line, "this is far past the limit of " + counted(maxObjects, "object"));
    }
}

void requireFewStacks(std::size_t count, qint64 line) {
    if (count > static_cast<std::size_t>(maxStacks)) {
        throw LineError(line, "this is past the limit of " + counted(maxStacks, "stack"));
    }
}

} // namespace poppush::foreign
