// CSV as spreadsheets leave it: with any of their separators, quotes, and numbers in the user's locale.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace poppush {

/// The separators that spreadsheets write, the likeliest first.
inline constexpr std::string_view csvSeparators = ",;\t|";

/// Without it at a file's start, Excel does not take the file for UTF-8. Scripts would take it for text.
inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
enum class CsvMark { None, ForSpreadsheets };

inline std::string_view bytesOf(CsvMark mark) {
    return mark == CsvMark::ForSpreadsheets ? byteOrderMark : std::string_view();
}

inline constexpr int maxLinesAboveCsvHeader = 50;

/// Splits row after row, without allocating for each.
class CsvRow {
public:
    /// Takes one row off the front of `text`, which must outlive the cells.
    void take(std::string_view& text, char separator);

    /// They have no quotes around them, and no blanks at their ends.
    [[nodiscard]] const std::vector<std::string_view>& cells() const { return cells_; }
    /// Empty past the last cell.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells_.size() ? cells_[column] : std::string_view();
    }
    /// Whether the text ended within quotes.
    [[nodiscard]] bool isUnclosed() const { return isUnclosed_; }

private:
    std::string_view takeQuotedCell(std::string_view& text, char separator);

    std::vector<std::string_view> cells_;
    std::deque<std::string> rewritten_; ///< Cells that are no plain part of the text.
    bool isUnclosed_ = false;
};

/// Takes one row off the front of `text`. Its cells have no quotes, and no blanks at their ends.
std::vector<std::string> takeCsvRow(std::string_view& text, char separator);

/// Drops a title, or a spreadsheet's "sep=" line, up to the header. Returns its separator, if there is one.
std::optional<char> skipToCsvHeader(std::string_view& text,
                                    bool (*isHeader)(const std::vector<std::string>&));

/// Also "1,234,567", "1 234" and "12.00". Nothing for "1.23E+09", which has lost digits.
std::optional<std::uint64_t> wholeInCell(std::string_view cell);

/// Not negative. A decimal comma is taken too.
std::optional<double> realInCell(std::string_view cell);

/// For writing. Text that a spreadsheet would take for a formula gets an apostrophe before it.
std::string csvTextCell(std::string_view text);

} // namespace poppush
