// Container bays, as the benchmarks of pre-marshalling and block relocation have them.
#include "app/files/instances/foreign/forms.h"
#include "app/files/instances/typed_line.h"
#include "app/files/text/text_lines.h"
#include "core/model/kinds.h"
#include "core/model/wording.h"

#include <QRegularExpression>

#include <algorithm>

namespace poppush::foreign {
namespace {

/// Room to work in, by the custom of the benchmarks that give no tiers.
constexpr int spareTiers = 2;

/// Nothing unless all words are whole numbers.
std::optional<Pile> numbersIn(QStringView text, qint64 line) {
    Pile numbers;
    for (text = withoutSeparators(text); !text.isEmpty(); text = withoutSeparators(text)) {
        const QStringView word(text.begin(), std::ranges::find_if(text, isSeparator));
        const auto number = wholeNumberIn(word.left(32).toUtf8().toStdString());
        if (!number) {
            return std::nullopt;
        }
        requireFewCells(numbers.size(), line);
        numbers.push_back({QString::number(*number), line, true, true});
        text = text.sliced(word.size());
    }
    return numbers;
}

int countIn(const Cell& cell) {
    return static_cast<int>(std::clamp<qint64>(cell.text.toLongLong(), -1, 1'000'000'000));
}

/// Whether the row is a count and so many priorities, which zeros may follow.
bool isCountedRow(const Pile& row) {
    const int count = countIn(row.front());
    return count >= 0 && count < std::ssize(row) &&
           std::all_of(row.begin() + count + 1, row.end(),
                       [](const Cell& cell) { return cell.text == u"0"; });
}

/// The benchmarks' own programs read number after number, whatever the lines.
std::optional<std::vector<Pile>> rowsByCount(const std::vector<Pile>& rows) {
    std::vector<Pile> recut;
    int missing = 0;
    for (const Pile& row : rows) {
        for (const Cell& cell : row) {
            if (missing-- == 0) {
                missing = countIn(cell);
                recut.emplace_back();
            }
            recut.back().push_back(cell);
        }
    }
    return missing == 0 ? std::optional(recut) : std::nullopt;
}

int containersIn(const std::vector<Pile>& rows) {
    std::size_t count = 0;
    for (const Pile& row : rows) {
        count += isCountedRow(row) ? countIn(row.front()) : row.size() - 1;
    }
    return static_cast<int>(count);
}

void takeHeader(Sketch& sketch, Pile header, const std::vector<Pile>& rows, Guesser& guesser) {
    const qint64 line = header.front().line;
    if (header.size() == 3) {
        if (countIn(header[0]) != std::ssize(rows) && countIn(header[1]) == std::ssize(rows)) {
            std::swap(header[0], header[1]);
            guesser.guess(
                "The first line was taken to give the tiers before the stacks, since only that fits.");
        }
        takeSetting(sketch, Role::Depth, header[1].text, line);
    }
    sketch.objectCount = countIn(header.back());
    if (countIn(header[0]) > std::ssize(rows) && *sketch.objectCount > containersIn(rows)) {
        throw LineError(rows.back().front().line,
                        "the bay ends after " + counted(static_cast<int>(rows.size()), "stack") +
                            ", but line " + std::to_string(line) + " says " + header[0].text.toStdString());
    }
    takeSetting(sketch, Role::Stacks, header[0].text, line);
}

std::optional<Sketch> readPlainBay(QStringView text, Guesser& guesser) {
    Sketch sketch;
    std::vector<Pile> rows;
    std::size_t cells = 0;
    QStringView stray;
    qint64 strayLine = 0;
    for (TextLines lines(text); lines.next() && strayLine == 0 && !sketch.heading.isTooLong();) {
        const QStringView content = withoutComment(lines.line());
        const bool isFiller = content.isEmpty() || isFillerLine(content);
        if (auto numbers = isFiller ? std::nullopt : numbersIn(content, lines.number())) {
            requireFewCells(cells += numbers->size(), lines.number());
            rows.push_back(std::move(*numbers));
        } else if (rows.empty() && (isFiller || roleOf(content) != Role::Start)) {
            sketch.heading.add(lines.line());
        } else if (!isFiller) {
            stray = content;
            strayLine = lines.number();
        }
    }
    if (rows.size() < 2 || rows.front().size() < 2 || rows.front().size() > 3) {
        return std::nullopt;
    }
    const Pile header = rows.front();
    rows.erase(rows.begin());
    const auto agreements = [&header](const std::vector<Pile>& stacks) {
        return (countIn(header[0]) == std::ssize(stacks) ? 1 : 0) +
               (countIn(header.back()) == containersIn(stacks) ? 1 : 0);
    };
    if (auto recut = rowsByCount(rows); recut && agreements(*recut) == 2) {
        rows = std::move(*recut);
    }
    const auto miscounted = std::ssize(rows) - std::ranges::count_if(rows, isCountedRow);
    if (miscounted > 0 && (2 * miscounted > std::ssize(rows) || agreements(rows) == 0)) {
        return std::nullopt;
    }
    guesser.claim("a container bay");
    if (strayLine != 0) {
        throw LineError(strayLine,
                        "expected a stack's count and its priorities, but found " + excerptOf(stray));
    }
    Side& side = sketch.sides.emplace_back(Side{Role::Start, header.front().line});
    for (const Pile& row : rows) {
        if (!isCountedRow(row)) {
            throw LineError(row.front().line, "the stack's count is " + row.front().text.toStdString() +
                                                  ", but it lists " +
                                                  counted(static_cast<int>(row.size()) - 1, "container"));
        }
        side.piles.emplace_back(row.begin() + 1, row.begin() + 1 + countIn(row.front()));
    }
    takeHeader(sketch, header, rows, guesser);
    return sketch;
}

struct BayLabel {
    Role role;
    QStringView value;
    qint64 line;
};

void placeBayStacks(Sketch& sketch, const std::vector<std::pair<StackLine, qint64>>& stacks,
                    Guesser& guesser) {
    const bool isFromZero =
        std::ranges::any_of(stacks, [](const auto& stack) { return stack.first.number == u"0"; });
    if (isFromZero) {
        guesser.note("The text counts stacks from 0, so its stack 0 is stack 1 here.");
    }
    Side& side = sketch.sides.emplace_back(Side{Role::Start, stacks.front().second});
    std::map<std::size_t, qint64> lineOf;
    for (const auto& [stack, line] : stacks) {
        const std::size_t number = stack.number.left(9).toUInt() + (isFromZero ? 1 : 0);
        requireFewStacks(number, line);
        const auto priorities = numbersIn(stack.names, line);
        if (!priorities || number == 0) {
            throw LineError(line, "a container's priority is a whole number, but the stack has " +
                                      excerptOf(withoutBlanks(stack.names)));
        }
        if (const auto [first, isNew] = lineOf.try_emplace(number, line); !isNew) {
            throw LineError(line, "this stack appears twice, first on line " + std::to_string(first->second));
        }
        if (priorities->size() > static_cast<std::size_t>(maxDepth)) {
            throw LineError(line, "this stack is past the limit of " + counted(maxDepth, "container"));
        }
        side.piles.resize(std::max(side.piles.size(), number));
        side.piles[number - 1] = *priorities;
    }
}

std::optional<Sketch> readLabelledBay(QStringView text, Guesser& guesser) {
    Sketch sketch;
    std::vector<BayLabel> labels;
    std::vector<std::pair<StackLine, qint64>> stacks;
    for (TextLines lines(text); lines.next();) {
        const QStringView content = withoutComment(lines.line());
        const QStringView key(content.begin(), std::ranges::find_if(content, [](QChar character) {
                                  return character == ':' || character == '=' || character.isDigit();
                              }));
        const QStringView value = withoutSeparators(
            content.mid(key.size() + (content.contains(':') || content.contains('=') ? 1 : 0)));
        const Role role = content.isEmpty() ? Role::None : roleOf(key);
        if (const auto stack = asStackLine(content)) {
            stacks.emplace_back(*stack, lines.number());
        } else if (role == Role::Depth || role == Role::Stacks || role == Role::Objects) {
            labels.push_back({role, value, lines.number()});
        } else if ((role != Role::None && role < Role::Title) ||
                   (!stacks.empty() && !isFillerLine(content))) {
            return std::nullopt;
        } else if (stacks.empty()) {
            sketch.heading.add(lines.line());
        }
        if (sketch.heading.isTooLong() || labels.size() + stacks.size() > maxCells) {
            return std::nullopt;
        }
    }
    const auto isNumbers = [](const auto& stack) {
        return numbersIn(stack.first.names, stack.second).has_value();
    };
    const auto repeatsFirst = [&](const auto& stack) { return stack.first.number == stacks[0].first.number; };
    if (labels.empty() || 2 * std::ranges::count_if(stacks, isNumbers) <= std::ssize(stacks) ||
        std::ranges::count_if(stacks, repeatsFirst) > 1) {
        return std::nullopt;
    }
    guesser.claim("a container bay");
    for (const auto& [role, value, line] : labels) {
        takeSetting(sketch, role, value.toString(), line);
    }
    placeBayStacks(sketch, stacks, guesser);
    return sketch;
}

void guessTiers(Sketch& sketch, Guesser& guesser) {
    static const QRegularExpression named(R"((?:^|[/\\])cpmp_\d+_(\d{1,3})_[^/\\]*$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const std::vector<Pile>& piles = sketch.sides.front().piles;
    const int tallest = static_cast<int>(std::ranges::max_element(piles, {}, &Pile::size)->size());
    const int tiers = named.match(guesser.fileName()).captured(1).toInt();
    const bool isNamed = tiers >= std::max(tallest, 1) && tiers <= maxDepth;
    sketch.draft.depths = {isNamed ? tiers : std::min(tallest + spareTiers, maxDepth)};
    guesser.guess("No tiers are given, so the depth was taken to be " +
                  std::to_string(sketch.draft.depths.front()) +
                  (isNamed ? ", from the file's name." : ", the tallest stack plus 2."));
}

} // namespace

std::optional<Sketch> readBay(QStringView text, Guesser& guesser) {
    std::optional<Sketch> sketch = readPlainBay(text, guesser);
    if (!sketch) {
        sketch = readLabelledBay(text, guesser);
    }
    if (!sketch) {
        return sketch;
    }
    sketch->order = Confidence::Fixed;
    sketch->draft.match = Match::Sorted;
    sketch->isMatchStated = true;
    if (!guesser.overrides().match) {
        guesser.guess(
            "The goal was taken to be sorted stacks (pre-marshalling). For block relocation, choose "
            "the match retrieve.");
    }
    if (sketch->draft.depths.empty() && guesser.overrides().depths.empty()) {
        guessTiers(*sketch, guesser);
    }
    return sketch;
}

} // namespace poppush::foreign
