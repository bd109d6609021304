// CSV as spreadsheets leave it: with any of their separators, quotes, and numbers in the user's locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace poppush {

/// Takes one row off the front of `text`. Its cells have no quotes, and no blanks at their ends.
std::vector<std::string> takeCsvRow(std::string_view& text, char separator);

/// Also "1,234,567", "1 234" and "12.00". Nothing for "1.23E+09", which has lost digits.
std::optional<std::uint64_t> wholeInCell(std::string_view cell);

/// Not negative. A decimal comma is taken too.
std::optional<double> realInCell(std::string_view cell);

} // namespace poppush
