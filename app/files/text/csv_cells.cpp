#include "app/files/text/csv_cells.h"

#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace poppush {
namespace {

template <class Number>
std::optional<Number> plainNumber(std::string_view text) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

void trim(std::string& cell) {
    const auto isPlain = [](char letter) { return letter > ' ' && letter <= '~'; };
    if (!cell.empty() && !(isPlain(cell.front()) && isPlain(cell.back()))) {
        cell = withoutBlanks(textOf(cell)).toString().toStdString();
    }
}

} // namespace

std::vector<std::string> takeCsvRow(std::string_view& text, char separator) {
    constexpr std::size_t mostCells = 16384; // A spreadsheet's limit. A file of commas would fill the memory.
    std::vector<std::string> cells(1);
    bool isQuoted = false;
    bool mayOpenQuote = true; // Within a cell, as in 5" tall, a quote is a letter like any other.
    while (!text.empty()) {
        const char letter = text.front();
        text.remove_prefix(1);
        if (letter == '"' && (isQuoted || mayOpenQuote)) {
            isQuoted = !isQuoted;
            mayOpenQuote = true;
        } else if (!isQuoted && letter == '\n') {
            break;
        } else if (!isQuoted && letter == separator && cells.size() < mostCells) {
            cells.emplace_back();
            mayOpenQuote = true;
        } else {
            cells.back() += letter;
            mayOpenQuote = mayOpenQuote && letter == ' ';
        }
    }
    std::ranges::for_each(cells, trim);
    return cells;
}

std::optional<char> skipToCsvHeader(std::string_view& text,
                                    bool (*isHeader)(const std::vector<std::string>&)) {
    constexpr int mostLinesAbove = 50;
    for (int line = 0; line < mostLinesAbove && !text.empty(); ++line) {
        const std::string_view first = text.substr(0, text.find('\n'));
        for (const char separator : {',', ';', '\t', '|'}) {
            std::string_view row = first;
            if (isHeader(takeCsvRow(row, separator))) {
                return separator;
            }
        }
        text.remove_prefix(std::min(first.size() + 1, text.size()));
    }
    return std::nullopt;
}

std::optional<std::uint64_t> wholeInCell(std::string_view cell) {
    if (const auto plain = plainNumber<std::uint64_t>(cell)) {
        return plain;
    }
    if (cell.empty()) {
        return std::nullopt;
    }
    static const QRegularExpression formatted(
        R"(^([1-9]\d{0,2}(?:([,.'’ \x{A0}\x{202F}])\d{3})(?:\2\d{3})*|\d+)(?:[.,]0{1,2})?$)");
    static const QRegularExpression notDigit(R"(\D)");
    return plainNumber<std::uint64_t>(
        formatted.match(textOf(cell)).captured(1).remove(notDigit).toStdString());
}

std::optional<double> realInCell(std::string_view cell) {
    std::string text(cell);
    std::ranges::replace(text, ',', '.');
    const auto value = plainNumber<double>(text);
    return value && std::isfinite(*value) && *value >= 0 ? value : std::nullopt;
}

std::string csvTextCell(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    const bool looksLikeFormula =
        first != std::string_view::npos && text.find_first_of("=+-@\t\r", first) == first;
    std::string cell = looksLikeFormula ? "'" : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    // Some spreadsheets part cells at semicolons or blanks too.
    return text.find_first_of("\",; \t\r\n") == std::string_view::npos ? cell : '"' + cell + '"';
}

} // namespace poppush
