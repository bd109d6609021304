#include "app/files/experiment_cells.h"

#include "app/files/text_input.h"
#include "app/files/text_lines.h"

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
        } else if (!isQuoted && letter == separator) {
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

std::optional<std::uint64_t> wholeInCell(std::string_view cell) {
    if (const auto plain = plainNumber<std::uint64_t>(cell)) {
        return plain;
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

} // namespace poppush
