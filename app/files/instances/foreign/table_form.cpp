// A row or a column for each stack.
#include "app/files/instances/foreign/forms.h"
#include "app/files/instances/foreign/table_rows.h"
#include "app/files/instances/typed_line.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace poppush::foreign {
namespace {

using Sections = std::vector<Section>;

template <class Predicate>
bool anyRow(const Sections& sections, Predicate holds) {
    return std::ranges::any_of(
        sections, [&](const Section& section) { return std::ranges::any_of(section.rows, holds); });
}

/// From the character `from` on.
void appendNames(Pile& pile, const Cell& cell, qsizetype from = 0) {
    if (cell.isWhole && from == 0 && !cell.text.isEmpty()) {
        pile.push_back(cell);
        return;
    }
    std::ranges::move(namesIn(QStringView(cell.text).mid(from), cell.line), std::back_inserter(pile));
    requireFewCells(pile.size(), cell.line);
}

/// "Stack | Bottom | Top": a header above rows that are stacks.
bool isCaptionRow(const Row& row) {
    static const QRegularExpression caption(
        R"(^(stacks?|piles?|pegs?|#|no\.?|nr\.?|number)( (no\.?|number|#))?$)",
        QRegularExpression::CaseInsensitiveOption);
    return row.first() != nullptr && row.cells.size() > 1 && caption.match(row.first()->text).hasMatch();
}

/// The columns that "1 | 2 | 3" or "Level | Stack 1 | Stack 2" names. None for any other row.
std::vector<std::size_t> columnsNamedBy(const Row& row) {
    std::vector<std::size_t> columns;
    int next = -1;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const Cell& cell = row.cells[column];
        const auto label = stackLabelOf(&cell);
        if (label && label->size == cell.text.size() &&
            (label->isCertain || (columns.empty() ? label->number() <= 1 : label->number() == next))) {
            columns.push_back(column);
            next = label->number() + 1;
        } else if (!cell.text.isEmpty() && column > 0) {
            return {};
        }
    }
    return columns.size() > 1 ? columns : std::vector<std::size_t>();
}

std::vector<const Row*> filledRows(const Section& section) {
    std::vector<const Row*> rows;
    for (const Row& row : section.rows) {
        if (row.first() != nullptr) {
            rows.push_back(&row);
        }
    }
    return rows;
}

/// The row, at the top or the foot, that names the stacks if they are columns.
const Row* columnHeaderOf(const Section& section) {
    const std::vector<const Row*> rows = filledRows(section);
    if (rows.empty()) {
        return nullptr;
    }
    const bool isNamedAbove = !columnsNamedBy(*rows.front()).empty();
    if (!isNamedAbove && !columnsNamedBy(*rows.back()).empty()) {
        return rows.back();
    }
    return isNamedAbove || rows.front()->isHeader ? rows.front() : nullptr;
}

struct Numbering {
    bool isCertain = false; ///< Some row begins like "Stack 1" or "1:".
    bool fits = true;       ///< Each row begins with a number above the last.
    bool isUnbroken = true; ///< They count up from 0 or 1.
};

Numbering numberingOf(const Sections& sections) {
    Numbering numbering;
    for (const Section& section : sections) {
        int last = -1;
        for (const Row* row : filledRows(section)) {
            if (row->isHeader || isCaptionRow(*row)) {
                continue;
            }
            const auto label = stackLabelOf(row->first());
            const int number = label ? label->number() : -1;
            numbering.isCertain =
                numbering.isCertain || (label && label->isCertain && columnsNamedBy(*row).empty());
            numbering.fits = numbering.fits && number > last;
            numbering.isUnbroken =
                numbering.isUnbroken && (number == last + 1 || (last == -1 && number == 1));
            last = number;
        }
    }
    return numbering;
}

/// Objects rest on something: in a row on the one before, in a drawn column on the one below.
struct Gravity {
    bool holdsInRows = true;
    bool holdsInColumns = true;
};

Gravity gravityIn(const Sections& sections) {
    const auto isFilled = [](const Row& row, std::size_t column) {
        return column < row.cells.size() && !row.cells[column].text.isEmpty();
    };
    Gravity gravity;
    for (const Section& section : sections) {
        const std::vector<const Row*> rows = filledRows(section);
        std::optional<std::size_t> lastIndent;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const Row& row = *rows[index];
            const auto indent = static_cast<std::size_t>(row.first() - row.cells.data());
            gravity.holdsInRows =
                gravity.holdsInRows && std::exchange(lastIndent, indent).value_or(indent) == indent;
            for (std::size_t column = indent; column < row.cells.size(); ++column) {
                if (isFilled(row, column)) {
                    gravity.holdsInRows =
                        gravity.holdsInRows && (column == indent || isFilled(row, column - 1));
                    gravity.holdsInColumns = gravity.holdsInColumns &&
                                             (index + 1 == rows.size() || isFilled(*rows[index + 1], column));
                }
            }
        }
    }
    return gravity;
}

bool chooseColumns(const Sections& sections, const Numbering& numbering, Guesser& guesser) {
    if (!anyRow(sections, [](const Row& row) { return row.cells.size() > 1; })) {
        return false;
    }
    const Row* header = columnHeaderOf(sections.front());
    const bool isNumbered = numbering.isCertain || (numbering.fits && numbering.isUnbroken);
    if (header != nullptr && std::ranges::all_of(sections, columnHeaderOf)) {
        const std::vector<std::size_t> named = columnsNamedBy(*header);
        const bool isCertain = !named.empty() && stackLabelOf(&header->cells[named.back()])->isCertain;
        return guesser.choose(Layout::Columns,
                              isCertain || (!isNumbered && (!named.empty() || !isCaptionRow(*header))),
                              Confidence::Likely);
    }
    if (numbering.isCertain) {
        return false;
    }
    const Gravity gravity = gravityIn(sections);
    const bool isGrid = anyRow(sections, [](const Row& row) { return row.isGrid; });
    const bool bothHold = isGrid && !isNumbered && gravity.holdsInRows && gravity.holdsInColumns;
    return guesser.choose(Layout::Columns, !isNumbered && !gravity.holdsInRows,
                          bothHold ? Confidence::Even : Confidence::Likely);
}

void takeColumns(Sketch& sketch, const Section& section) {
    const Row* header = columnHeaderOf(section);
    std::vector<const Row*> rows = filledRows(section);
    const bool isHeaderOnTop = header != nullptr && header == rows.front();
    std::erase(rows, header);
    std::vector<std::size_t> columns =
        header != nullptr ? columnsNamedBy(*header) : std::vector<std::size_t>();
    for (const Row* row : columns.empty() ? filledRows(section) : std::vector<const Row*>()) {
        while (columns.size() < row->cells.size()) {
            columns.push_back(columns.size());
        }
    }
    requireFewStacks(columns.size(), section.line);
    requireFewCells(columns.empty() ? 0 : (columns.back() + 1) * rows.size(), section.line);
    Side& side =
        sketch.sides.emplace_back(Side{section.role, section.line, std::vector<Pile>(columns.size())});
    for (const Row* row : rows) {
        for (std::size_t column = columns.front(); column < std::max(row->cells.size(), columns.back() + 1);
             ++column) {
            const Cell cell = column < row->cells.size() ? row->cells[column] : Cell{{}, row->line};
            const auto stack = std::ranges::lower_bound(columns, column);
            if (stack != columns.end() && *stack == column) {
                Pile& pile = side.piles[stack - columns.begin()];
                cell.text.isEmpty() ? pile.push_back(cell) : appendNames(pile, cell);
            } else if (!cell.text.isEmpty()) {
                throw LineError(row->line, excerptOf(cell.text) + " is in no stack's column");
            }
        }
    }
    // In one row, each cell lists a whole stack. Below a header, a list may well begin with the bottom.
    sketch.isTopFirst = sketch.isTopFirst || rows.size() > 1;
    sketch.order = isHeaderOnTop && rows.size() > 1 ? Confidence::Even : sketch.order;
}

Pile pileOfRow(const Row& row, const std::optional<StackLabel>& label) {
    Pile pile;
    for (const Cell* first = row.first(); const Cell& cell : row.cells) {
        appendNames(pile, cell, label && &cell == first ? label->size : 0);
    }
    return pile;
}

/// Numbers give a stack's place. Names take theirs in the order of their first use.
void takeLabelledRows(Sketch& sketch, const Sections& sections, Guesser& guesser) {
    const bool isFromZero = anyRow(sections, [](const Row& row) {
        const auto label = stackLabelOf(row.first());
        return label && label->number() == 0;
    });
    if (isFromZero) {
        guesser.note("The text counts stacks from 0, so its stack 0 is stack 1 here.");
    }
    QStringList names;
    std::size_t stackCount = 0;
    for (const Section& section : sections) {
        Side& side = sketch.sides.emplace_back(Side{section.role, section.line});
        std::map<std::size_t, qint64> lineOf;
        for (const Row* row : filledRows(section)) {
            const auto label = stackLabelOf(row->first());
            if (row->isHeader || isCaptionRow(*row)) {
                continue;
            }
            if (!label || (stackCount > 0 && (label->number() < 0) == names.isEmpty())) {
                throw LineError(row->line, R"(expected a stack such as "1: a b", but found )" +
                                               excerptOf(withoutBlanks(row->written)));
            }
            if (label->number() < 0 && !names.contains(label->name)) {
                names << label->name;
            }
            const std::size_t stack =
                names.isEmpty() ? label->number() - (isFromZero ? 0 : 1) : names.indexOf(label->name);
            requireFewStacks(stack + 1, row->line);
            if (const auto [first, isNew] = lineOf.try_emplace(stack, row->line); !isNew) {
                throw LineError(row->line,
                                "this stack appears twice, first on line " + std::to_string(first->second));
            }
            stackCount = std::max(stackCount, stack + 1);
            side.piles.resize(stackCount);
            side.piles[stack] = pileOfRow(*row, label);
        }
    }
    for (Side& side : sketch.sides) {
        side.piles.resize(stackCount);
    }
}

/// A blank line among the rows is an empty stack. So is one before them, unless every side has it.
void takeBareRows(Sketch& sketch, const Sections& sections, Guesser& guesser) {
    const bool isSetOff = std::ranges::all_of(sections, [](const Section& section) {
        return !section.rows.empty() && section.rows.front().cells.empty();
    });
    for (const Section& section : sections) {
        Side& side = sketch.sides.emplace_back(Side{section.role, section.line});
        const std::vector<const Row*> filled = filledRows(section);
        for (const Row& row : section.rows) {
            const bool isSpare = row.cells.empty() && (filled.empty() || &row > filled.back() ||
                                                       (isSetOff && &row == section.rows.data()));
            if (row.isRule || row.isHeader || isSpare || isCaptionRow(row)) {
                continue;
            }
            if (row.first() == nullptr) {
                guesser.guess("A blank row was taken for an empty stack.");
            }
            side.piles.push_back(pileOfRow(row, std::nullopt));
            requireFewStacks(side.piles.size(), row.line);
        }
    }
}

bool chooseNumbered(const Sections& sections, const Numbering& numbering, Guesser& guesser) {
    if (numbering.isCertain || !numbering.fits) {
        return numbering.isCertain;
    }
    const bool hasWords = anyRow(sections, [](const Row& row) {
        return std::ranges::any_of(row.cells, [](const Cell& cell) {
            return std::ranges::any_of(cell.text, [](QChar next) { return next.isLetter(); });
        });
    });
    // Objects that are numbers would hardly repeat the stacks' numbers.
    QStringList words;
    for (const Row* row : filledRows(sections.front())) {
        for (const Cell& cell : pileOfRow(*row, std::nullopt)) {
            words << cell.text.split(' ', Qt::SkipEmptyParts);
        }
    }
    const bool isEven = !hasWords && numbering.isUnbroken && words.removeDuplicates() == 0;
    return guesser.choose(Layout::Numbered, hasWords || numbering.isUnbroken,
                          isEven ? Confidence::Even : Confidence::Likely);
}

/// "start: A B | C |": the side's one row has a cell for each stack.
bool takeSidesOnOneLine(Sketch& sketch, const Sections& sections) {
    if (!std::ranges::all_of(sections, [](const Section& section) {
            const std::vector<const Row*> rows = filledRows(section);
            return rows.size() == 1 && rows.front()->cells.size() > 1 &&
                   (rows.front()->isBesideLabel || rows.front()->written.contains('|'));
        })) {
        return false;
    }
    for (const Section& section : sections) {
        Side& side = sketch.sides.emplace_back(Side{section.role, section.line});
        for (const Cell& cell : filledRows(section).front()->cells) {
            side.piles.push_back(namesIn(cell.text, cell.line));
        }
    }
    return true;
}

/// Without any sign that these lines are stacks, the two sides must at least spell the same.
bool areAnagrams(const Sections& sections) {
    const auto lettersOf = [](const Section& section) {
        std::map<QChar, qint64> counts;
        for (const Row& row : section.rows) {
            const QString text = row.written.toString().remove("empty", Qt::CaseInsensitive);
            for (const QChar letter : text) {
                if (letter.isLetterOrNumber()) {
                    ++counts[letter];
                }
            }
        }
        return counts;
    };
    return sections.size() == 2 && !lettersOf(sections[0]).empty() &&
           lettersOf(sections[0]) == lettersOf(sections[1]);
}

bool holdsStacks(const Table& table, const Guesser& guesser) {
    const Sections& sections = table.sections;
    if (!anyRow(sections, [](const Row& row) { return row.first() != nullptr; })) {
        return false;
    }
    const bool mayLackGoal = guesser.overrides().match ||
                             std::ranges::count(table.settings, Role::Match, &Table::Setting::role) > 0;
    if (sections.size() == 1 && mayLackGoal) {
        return true;
    }
    return table.isPlain ? areAnagrams(sections)
                         : table.isDrawing || sections.size() > 1 || sections[0].role != Role::None;
}

} // namespace

std::optional<Sketch> readTable(QStringView text, Guesser& guesser) {
    Table table = tableIn(text);
    Sections& sections = table.sections;
    if (!holdsStacks(table, guesser)) {
        return std::nullopt;
    }
    const bool isGrid = anyRow(sections, [](const Row& row) { return row.isGrid; });
    guesser.claim(table.isDrawing ? "a drawing of stacks" : isGrid ? "a table of stacks" : "lines of stacks");
    sections.resize(std::min<std::size_t>(sections.size(), 3)); // A third is refused in the end.
    Sketch sketch;
    for (const auto& [line, words] : table.heading) {
        if (isMisspeltKind(words)) {
            throw LineError(line, R"(expected "match:" or "rule:", but found )" + excerptOf(words));
        }
        sketch.heading.add(words);
    }
    for (const auto& [role, value, line] : table.settings) {
        takeSetting(sketch, role, value, line);
    }
    sketch.isTopFirst = table.saysTopFirst;
    if (table.isDrawing) {
        sketch.sides = sidesOfDrawing(sections, guesser);
        sketch.isTopFirst = true;
        sketch.order = Confidence::Fixed;
    } else if (!takeSidesOnOneLine(sketch, sections)) {
        const Numbering numbering = numberingOf(sections);
        if (chooseColumns(sections, numbering, guesser)) {
            for (const Section& section : sections) {
                takeColumns(sketch, section);
            }
        } else if (chooseNumbered(sections, numbering, guesser)) {
            takeLabelledRows(sketch, sections, guesser);
        } else {
            takeBareRows(sketch, sections, guesser);
        }
    }
    return sketch;
}

} // namespace poppush::foreign
