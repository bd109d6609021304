// The crane exercise of courses on search: the height, the start, and a goal in which X is any contents.
#include "app/files/instances/foreign/forms.h"
#include "app/files/text/text_lines.h"

#include <algorithm>

namespace poppush::foreign {
namespace {

/// "(B, A); (C); X". Nothing for any other line.
std::optional<std::vector<QStringView>> craneStacksIn(QStringView line) {
    std::vector<QStringView> stacks;
    for (; !line.isEmpty() && stacks.size() <= maxCells; line = withoutSeparators(line)) {
        const bool isAny = line.front().toUpper() == 'X' && (line.size() == 1 || isSeparator(line[1]));
        const QStringView stack = line.first(isAny ? 1 : line.indexOf(')') + 1);
        if (!isAny && (stack.isEmpty() || stack.lastIndexOf('(') != 0)) {
            return std::nullopt;
        }
        stacks.push_back(stack);
        line = line.sliced(stack.size());
    }
    return stacks;
}

bool isAnyContents(const Cell& cell) {
    return !cell.isName && cell.text.compare(u"X", Qt::CaseInsensitive) == 0;
}

Side craneSide(Role role, const std::vector<QStringView>& stacks, qint64 line) {
    requireFewStacks(stacks.size(), line);
    Side side{role, line};
    std::size_t cells = 0;
    for (const QStringView stack : stacks) {
        const bool isAny = stack.size() == 1;
        if (isAny && role == Role::Start) {
            throw LineError(line, "X stands for any contents, which only the goal can have");
        }
        side.piles.push_back(isAny ? Pile{{"...", line}} : namesIn(stack, line));
        requireFewCells(cells += side.piles.back().size(), line);
    }
    return side;
}

/// Some write "(X)" for X.
void openBracketedStacks(const Side& start, Side& goal) {
    if (std::ranges::none_of(start.piles,
                             [](const Pile& pile) { return std::ranges::any_of(pile, isAnyContents); })) {
        for (Pile& pile : goal.piles) {
            if (!pile.empty() && isAnyContents(pile.back())) {
                pile.back().text = "...";
            }
        }
    }
}

} // namespace

std::optional<Sketch> readCrane(QStringView text, Guesser& guesser) {
    Sketch sketch;
    std::vector<std::pair<QStringView, qint64>> found; // The height, the start, the goal and one more.
    for (TextLines lines(text); lines.next() && found.size() < 4 && !sketch.heading.isTooLong();) {
        const QStringView content = withoutComment(lines.line());
        const bool isHeight = std::ranges::all_of(content, [](QChar digit) { return digit.isDigit(); });
        if (!isFillerLine(content) && (isHeight || !found.empty())) {
            found.emplace_back(content, lines.number());
        } else if (content.startsWith('(') && content.contains(';')) {
            found = {{{}, 0}, {content, lines.number()}};
        } else if (found.empty()) {
            sketch.heading.add(lines.line());
        }
    }
    const auto start = found.size() < 2 ? std::nullopt : craneStacksIn(found[1].first);
    if (!start || start->size() < 2) {
        return std::nullopt;
    }
    guesser.claim("the crane exercise");
    guesser.note("The exercise's own costs include the crane's travel. Here, only moves are counted.");
    if (found[0].second != 0) {
        takeSetting(sketch, Role::Depth, found[0].first.toString(), found[0].second);
    }
    sketch.sides.push_back(craneSide(Role::Start, *start, found[1].second));
    if (found.size() > 2) {
        const auto& [written, line] = found[2];
        const auto goal = craneStacksIn(written);
        if (!goal) {
            throw LineError(line,
                            R"(expected a goal such as "(A, C); (); X", but found )" + excerptOf(written));
        }
        sketch.sides.push_back(craneSide(Role::Goal, *goal, line));
        openBracketedStacks(sketch.sides.front(), sketch.sides.back());
    }
    if (found.size() > 3) {
        guesser.guess("The text from line " + std::to_string(found[3].second) + " on was passed over.");
    }
    sketch.isMatchStated = true;
    sketch.order = Confidence::Fixed;
    return sketch;
}

} // namespace poppush::foreign
