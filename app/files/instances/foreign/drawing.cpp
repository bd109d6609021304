// Stacks drawn with characters, where an object's place on its line tells its stack.
#include "app/files/instances/foreign/table_rows.h"
#include "app/files/text/text_lines.h"

#include <algorithm>

namespace poppush::foreign {
namespace {

struct Box {
    QStringView text;
    qsizetype middle = 0; ///< In half characters.
    qsizetype width = 0;
    bool hasBrackets = false;
};

/// Each "[A]" or bare word. Bars are walls.
std::vector<Box> boxesIn(const Row& row) {
    constexpr qsizetype tabWidth = 4;
    const auto isGap = [](QChar next) { return isBlank(next) || next == '|' || next == u'│'; };
    std::vector<Box> boxes;
    qsizetype column = 0;
    for (QStringView rest = row.written; !rest.isEmpty() && boxes.size() <= 2 * maxStacks;) {
        qsizetype size = 1;
        if (isGap(rest.front())) {
            column += rest.front() == '\t' ? tabWidth - column % tabWidth : 1;
        } else {
            const qsizetype close = rest.front() == '[' ? rest.left(4 * maxNameLength).indexOf(']') : -1;
            size = close > 0 ? close + 1 : std::ranges::find_if(rest, isGap) - rest.begin();
            boxes.push_back({close > 0 ? withoutBlanks(rest.sliced(1, close - 1)) : rest.first(size),
                             2 * column + size, size, close > 0});
            column += size;
        }
        rest = rest.sliced(size);
    }
    return boxes;
}

/// Where no numbers show the stacks, they are taken to be evenly spaced, from the leftmost box to the
/// rightmost.
std::vector<qsizetype> evenMiddles(const std::vector<Section>& sections) {
    std::map<qsizetype, qsizetype> widthAt;
    for (const Section& section : sections) {
        for (const Row& row : section.rows) {
            for (const Box& box : boxesIn(row)) {
                widthAt[box.middle] = std::max(widthAt[box.middle], box.width);
            }
        }
    }
    std::vector<qsizetype> middles;
    qsizetype pitch = 0;
    for (const auto& [middle, width] : widthAt) {
        const qsizetype gap = middles.empty() ? 0 : middle - middles.back();
        if (middles.empty() || gap >= width + widthAt.at(middles.back())) {
            pitch = pitch == 0 ? gap : std::min(pitch, gap);
            middles.push_back(middle);
        }
    }
    if (pitch > 0) {
        const qsizetype count = (middles.back() - middles.front() + pitch / 2) / pitch + 1;
        requireFewStacks(count, sections.front().line);
        middles.resize(count);
        for (qsizetype stack = 1; stack < count; ++stack) {
            middles[stack] = middles[stack - 1] + pitch;
        }
    }
    return middles;
}

std::vector<Pile> pilesAt(const std::vector<qsizetype>& middles, const Section& section, const Row* base) {
    std::vector<Pile> piles(middles.size());
    int height = 0;
    for (const Row& row : section.rows) {
        if (&row == base || row.first() == nullptr) {
            continue;
        }
        if (base != nullptr && row.line > base->line) {
            throw LineError(row.line, "expected nothing below the stacks' numbers, but found " +
                                          excerptOf(row.written));
        }
        if (++height > maxDepth || piles.empty()) {
            throw LineError(row.line,
                            "this drawing is past the limit of " + std::to_string(maxDepth) + " rows");
        }
        for (Pile& pile : piles) {
            pile.push_back({{}, row.line});
        }
        for (const Box& box : boxesIn(row)) {
            const auto nearest = std::ranges::min_element(
                middles, {}, [&](qsizetype middle) { return std::abs(middle - box.middle); });
            Cell& cell = piles[nearest - middles.begin()].back();
            if (!cell.text.isEmpty()) {
                throw LineError(row.line, "it is unclear on which stack " + excerptOf(box.text) + " stands");
            }
            cell = {withPlainSpaces(box.text), row.line, true};
        }
    }
    return piles;
}

} // namespace

bool isRowOfBoxes(const Row& row) {
    if (!withoutBlanks(row.written).startsWith('[')) {
        return false;
    }
    return std::ranges::all_of(boxesIn(row),
                               [](const Box& box) { return box.hasBrackets && !box.text.contains(','); });
}

bool isBaseLine(const Row& row) {
    const QStringView line = withoutBlanks(row.written);
    if (!line.startsWith('0') && !line.startsWith('1')) {
        return false;
    }
    const std::vector<Box> boxes = boxesIn(row);
    const int first = boxes.front().text.toInt();
    for (int wanted = first; const Box& box : boxes) {
        wanted = wanted > first + 1 && box.text == QString::number(first) ? first : wanted;
        if (box.text != QString::number(wanted++)) {
            return false;
        }
    }
    return boxes.size() > 1 && first <= 1 && !row.isGrid;
}

std::vector<Side> sidesOfDrawing(const std::vector<Section>& sections, Guesser& guesser) {
    std::vector<Side> sides;
    for (const Section& section : sections) {
        const auto rows = section.rows.rend();
        const auto base = std::find_if(section.rows.rbegin(), rows, isBaseLine);
        if (base == rows) {
            guesser.guess(
                "No numbers stand below the drawing, so it was taken to have no empty stack at its sides.");
            sides.push_back({section.role, section.line, pilesAt(evenMiddles(sections), section, nullptr)});
            continue;
        }
        const std::vector<Box> numbers = boxesIn(*base);
        std::vector<qsizetype> middles(numbers.size());
        std::ranges::transform(numbers, middles.begin(), &Box::middle);
        std::vector<Pile> piles = pilesAt(middles, section, &*base);
        const bool isPair = std::ranges::count(numbers, numbers.front().text, &Box::text) > 1;
        for (std::size_t stack = 0; stack < piles.size(); ++stack) {
            if (numbers[stack].text == numbers.front().text) {
                sides.push_back({isPair ? Role::None : section.role, section.line});
            }
            sides.back().piles.push_back(std::move(piles[stack]));
        }
    }
    return sides;
}

} // namespace poppush::foreign
