#include "app/files/plans/plan_csv.h"

#include "app/files/text/csv_cells.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <algorithm>
#include <limits>

namespace poppush {
namespace {

std::size_t columnNamed(const std::vector<std::string>& header, std::string_view name) {
    return std::ranges::find_if(header, [name](const std::string& cell) { return sameWord(cell, name); }) -
           header.begin();
}

bool isPlanHeader(const std::vector<std::string>& cells) {
    const std::size_t from = columnNamed(cells, "from");
    const std::size_t to = columnNamed(cells, "to");
    // Either of these is a line of the text form, whose rows may be written in more ways.
    const bool isTitle = cells.size() == 2 && from == 0;
    const bool hasComment = std::ranges::any_of(
        cells, [](const std::string& cell) { return cell.find('#') != std::string::npos; });
    return std::max(from, to) < cells.size() && !isTitle && !hasComment;
}

std::optional<int> stackInCell(std::string_view cell) {
    const std::optional<std::uint64_t> number = wholeInCell(cell);
    return number && *number <= std::numeric_limits<int>::max() ? std::optional(static_cast<int>(*number) - 1)
                                                                : std::nullopt;
}

} // namespace

std::optional<Plan> parseCsvPlan(std::string_view text, QStringList* notices) {
    std::string_view rest = text;
    const std::optional<char> separator = skipToCsvHeader(rest, isPlanHeader);
    if (!separator) {
        return std::nullopt;
    }
    const std::vector<std::string> header = takeCsvRow(rest, *separator);
    const std::size_t fromColumn = columnNamed(header, "from");
    const std::size_t toColumn = columnNamed(header, "to");
    const std::size_t numberColumn = columnNamed(header, "move");
    Plan plan;
    std::uint64_t lastNumber = 0;
    bool isInOrder = true;
    while (!rest.empty()) {
        const std::string_view above = text.substr(0, text.size() - rest.size());
        const std::vector<std::string> cells = takeCsvRow(rest, *separator);
        if (std::ranges::all_of(cells, &std::string::empty)) {
            continue;
        }
        const auto cell = [&](std::size_t column) {
            return column < std::min(cells.size(), header.size()) ? std::string_view(cells[column])
                                                                  : std::string_view();
        };
        const std::optional<int> from = stackInCell(cell(fromColumn));
        const std::optional<int> to = stackInCell(cell(toColumn));
        if (!from || !to) {
            throw LineError(1 + std::ranges::count(above, '\n'),
                            "expected two stack numbers under \"from\" and \"to\", but found " +
                                quotedExcerpt(cell(fromColumn)) + " and " + quotedExcerpt(cell(toColumn)));
        }
        plan.push_back({*from, *to});
        if (const std::optional<std::uint64_t> number = wholeInCell(cell(numberColumn))) {
            isInOrder = isInOrder && *number >= lastNumber;
            lastNumber = *number;
        }
    }
    if (!isInOrder) {
        addNotice(notices, "The moves were taken from top to bottom, but their numbers run otherwise. "
                           "If the table was sorted, sort it by \"move\" again.");
    }
    return plan;
}

} // namespace poppush
