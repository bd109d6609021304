#include "app/files/plans/plan_csv.h"

#include "app/files/text/csv_cells.h"

#include <algorithm>
#include <limits>

namespace poppush {
namespace {

constexpr std::size_t noColumn = std::string_view::npos;

struct PlanColumns {
    char separator = ',';
    std::size_t from = noColumn;
    std::size_t to = noColumn;
    std::size_t number = noColumn;
    std::size_t object = noColumn;
};

std::size_t columnNamed(const CsvRow& header, std::string_view name) {
    const auto found =
        std::ranges::find_if(header.cells(), [name](std::string_view cell) { return sameWord(cell, name); });
    return found == header.cells().end() ? noColumn : found - header.cells().begin();
}

std::optional<PlanColumns> planColumnsIn(std::string_view line, qint64 number) {
    if (line.find('#') != std::string_view::npos) {
        return std::nullopt;
    }
    CsvRow header;
    for (const char separator : csvSeparators) {
        std::string_view rest = line;
        header.take(rest, separator);
        const PlanColumns columns{separator, columnNamed(header, "from"), columnNamed(header, "to"),
                                  columnNamed(header, "move"), columnNamed(header, "object")};
        if (columns.from == noColumn || columns.to == noColumn) {
            continue;
        }
        // Of two tables side by side, one would be passed over.
        if (std::ranges::count_if(header.cells(), [](std::string_view cell) {
                return sameWord(cell, "from") || sameWord(cell, "to");
            }) > 2) {
            throw LineError(number, R"(a table may have only one column "from" and one column "to")");
        }
        return columns;
    }
    return std::nullopt;
}

/// Negative if there is none. Unlike an optional, an int comes back in a register, and a plan has millions.
int numberInCell(std::string_view cell) {
    constexpr std::size_t safeDigits = 9;
    int number = 0;
    for (const char digit : cell) {
        if (digit < '0' || digit > '9' || cell.size() > safeDigits) {
            const std::optional<std::uint64_t> whole = wholeInCell(cell);
            return whole && *whole <= std::numeric_limits<int>::max() ? static_cast<int>(*whole) : -1;
        }
        number = number * 10 + (digit - '0');
    }
    return cell.empty() ? -1 : number;
}

/// The current line, which ends within quotes, and those that continue it. A stray quote must not swallow
/// moves.
std::string joinQuotedLines(LineStream& lines, const PlanColumns& columns, PlanCollector& collector) {
    constexpr int mostLines = 1000;
    const qint64 first = lines.number();
    std::string joined;
    CsvRow row;
    const auto split = [&](const std::string& text) -> const CsvRow& {
        std::string_view rest = text;
        row.take(rest, columns.separator);
        return row;
    };
    int moveCount = 0;
    do {
        std::string line(lines.line());
        const bool isLast = !joined.empty() && !split('"' + line).isUnclosed();
        joined.append(line).append("\n");
        std::erase(line, '"');
        split(line);
        moveCount +=
            numberInCell(row.cell(columns.from)) >= 0 && numberInCell(row.cell(columns.to)) >= 0 ? 1 : 0;
        if (isLast && moveCount <= 1) {
            return joined;
        }
        collector.skipLine(lines.line(), lines.number());
    } while (moveCount <= 1 && lines.number() - first < mostLines && lines.next());
    throw LineError(first, "a cell's closing quote is missing");
}

} // namespace

bool readPlanTable(LineStream& lines, PlanCollector& collector) {
    const std::optional<PlanColumns> columns = planColumnsIn(lines.line(), lines.number());
    if (!columns) {
        return false;
    }
    CsvRow row;
    std::string joined;
    int lastNumber = 0;
    bool isInOrder = true;
    while (lines.next()) {
        const qint64 line = lines.number();
        std::string_view text = lines.line();
        if (text.empty()) {
            collector.skipLine(text, line);
            continue;
        }
        row.take(text, columns->separator);
        if (row.isUnclosed()) {
            text = joined = joinQuotedLines(lines, *columns, collector);
            row.take(text, columns->separator);
        }
        const int from = numberInCell(row.cell(columns->from));
        const int to = numberInCell(row.cell(columns->to));
        if (from < 0 || to < 0) {
            if (!std::ranges::all_of(row.cells(), &std::string_view::empty)) {
                throw UnknownNotation(line,
                                      R"(expected two stack numbers under "from" and "to", but found )" +
                                          quotedExcerpt(row.cell(columns->from)) + " and " +
                                          quotedExcerpt(row.cell(columns->to)));
            }
            collector.skipLine(lines.line(), line);
            continue;
        }
        collector.addMove({from - 1, to - 1}, line);
        collector.checkName(row.cell(columns->object), Naming::Certain, line);
        if (const int number = numberInCell(row.cell(columns->number)); number >= 0) {
            isInOrder = isInOrder && number >= lastNumber;
            lastNumber = number;
        }
    }
    if (!isInOrder) {
        collector.addNotice("The moves were taken from top to bottom, but their numbers run otherwise. "
                            "If the table was sorted, sort it by \"move\" again.");
    }
    return true;
}

} // namespace poppush
