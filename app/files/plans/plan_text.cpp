#include "app/files/plans/plan_text.h"

#include "app/files/plans/plan_csv.h"
#include "app/files/text/csv_cells.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>

namespace poppush {
namespace {

bool beginsWithDigit(std::string_view text) {
    return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

bool beginsWithLetter(std::string_view text) {
    if (text.empty() || static_cast<unsigned char>(text.front()) < 0x80) {
        return !text.empty() && QChar::isLetter(static_cast<char32_t>(text.front()));
    }
    return textOf(text.substr(0, 4)).front().isLetter();
}

inline void dropBlanks(std::string_view& text) {
    while (!text.empty() && !isVisibleAscii(text.front())) {
        const std::size_t size = text.front() == ' ' ? 1 : blankSize(text);
        if (size == 0) {
            return;
        }
        text.remove_prefix(size);
    }
}

/// Drops the blanks after the word too. It runs several times a move, mostly on a constant word.
Q_ALWAYS_INLINE bool dropWord(std::string_view& text, std::string_view word) {
    const auto isAlike = [](char found, char wanted) {
        return found == wanted || (wanted >= 'a' && wanted <= 'z' && found == wanted - 'a' + 'A');
    };
    if (!std::ranges::equal(text.substr(0, word.size()), word, isAlike)) {
        return false;
    }
    text.remove_prefix(word.size());
    dropBlanks(text);
    return true;
}

inline void dropPunctuation(std::string_view& text) {
    dropBlanks(text);
    while (dropWord(text, ",") || dropWord(text, ";")) {
    }
}

/// From 1, as written; negative if there is none.
inline int takeStackNumber(std::string_view& text) {
    int number = -1;
    if (beginsWithDigit(text)) {
        text.remove_prefix(std::from_chars(text.data(), text.data() + text.size(), number).ptr - text.data());
        dropBlanks(text);
    }
    return number;
}

struct MoveLine {
    Move move;
    std::string_view comment; ///< With its #.
};

std::optional<MoveLine> parseMoveLine(std::string_view text) {
    static constexpr std::array<std::string_view, 8> arrows{"->", ",", ";", "-->", "–>", "=>", "→", "to"};
    const int from = takeStackNumber(text);
    if (from < 0) {
        return std::nullopt;
    }
    if (!beginsWithDigit(text) &&
        std::ranges::none_of(arrows, [&text](std::string_view arrow) { return dropWord(text, arrow); })) {
        return std::nullopt;
    }
    const int to = takeStackNumber(text);
    dropPunctuation(text);
    if (to < 0 || (!text.empty() && text.front() != '#')) {
        return std::nullopt;
    }
    return MoveLine{{from - 1, to - 1}, text};
}

/// From "# move 1: tea". Empty for any other comment.
std::string_view nameInComment(std::string_view comment) {
    const bool namesObject = dropWord(comment, "#") && dropWord(comment, "move") &&
                             takeStackNumber(comment) >= 0 && dropWord(comment, ":");
    return namesObject ? withoutBlanks(comment) : std::string_view();
}

/// Up to its comment. The # in "Move #1" begins none.
std::string_view beforeRemark(std::string_view text) {
    std::size_t mark = text.find('#');
    while (mark != std::string_view::npos && beginsWithDigit(text.substr(mark + 1))) {
        mark = text.find('#', mark + 1);
    }
    return text.substr(0, mark);
}

/// Whether a person could see a move anywhere in the text, in a notation that is read or not: two numbers
/// with an arrow or "to" between them, or two that can be stacks side by side. "Exercise 3-1", "Week 2, 6
/// moves" and dates hold none.
bool holdsMove(std::string_view text) {
    const auto digits =
        std::ranges::count_if(text, [](char letter) { return letter >= '0' && letter <= '9'; });
    if (digits < 2) {
        return false;
    }
    static const QRegularExpression move(
        R"re(\d[\s"'),\]]*+(?:[-–—=]*+[>→⇒⟶➔➜]++|to|onto|into)[\s"'(\[:=]*+(?:the\s++)?\p{L}*+[\s#-]*+\d|)re"
        R"re((?<![\d.:/-])(?:25[0-6]|2[0-4]\d|1?\d?\d)(?:[\s,;|"]++|\s++stack-?\s*+))re"
        R"re((?:25[0-6]|2[0-4]\d|1?\d?\d)(?!\d|[.:/-]\d|\s*+\p{L}+s\b)|)re"
        R"re(stack[\s-]*+\d++\s++stack[\s-]*+\d)re",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return move.match(textOf(text)).hasMatch();
}

/// Whether the line is only the two words, as in "from,to" or "From -> To".
bool isHeaderOf(std::string_view text, std::string_view first, std::string_view second) {
    const auto dropMarks = [&text] {
        do {
            dropPunctuation(text);
        } while (std::ranges::any_of(std::array{"\"", "|", "->", "→"},
                                     [&text](const char* mark) { return dropWord(text, mark); }));
        return true;
    };
    return dropMarks() && dropWord(text, first) && dropMarks() && dropWord(text, second) && dropMarks() &&
           (text.empty() || text.front() == '#');
}

class PlanLineReader {
public:
    PlanLineReader(LineStream& lines, PlanCollector& collector) : lines_(lines), collector_(collector) {}

    void run() {
        while (lines_.next()) {
            std::string_view text = lines_.line();
            dropPunctuation(text);
            if (text.empty() || text.front() == '#') {
                skipComment(text);
            } else if (const std::optional<MoveLine> found = parseMoveLine(text)) {
                add(*found);
            } else if (!readLabelledMove(text) && readAboveMoves(text)) {
                return;
            }
        }
        if (!collector_.hasMoves() && !headings_.empty()) {
            settleHeadings(/*movesFollow=*/false);
        }
    }

private:
    struct Heading {
        qint64 line = 0;
        std::string excerpt;
        bool beginsWithLetter = false;
    };

    [[noreturn]] static void refuse(qint64 line, const std::string& excerpt, const std::string& advice = {}) {
        throw UnknownNotation(line, "expected a move such as \"1 -> 3\", but found " + excerpt + advice);
    }

    void add(const MoveLine& found) {
        if (!headings_.empty()) {
            settleHeadings(/*movesFollow=*/true);
        }
        collector_.addMove(found.move, lines_.number());
        if (!found.comment.empty()) {
            collector_.checkName(nameInComment(found.comment), Naming::Likely, lines_.number());
        }
    }

    void skipComment(std::string_view text) {
        collector_.skipLine(lines_.line(), lines_.number());
        if (text.size() > 1 && beginsWithDigit(text.substr(1)) && !hasNumberedComment_) {
            hasNumberedComment_ = true;
            if (holdsMove(text)) {
                collector_.addNotice("Line " + std::to_string(lines_.number()) + ", " + quotedExcerpt(text) +
                                     ", is a comment, like every line that begins with #. If it is a move, "
                                     "remove the # and its number.");
            }
        }
    }

    /// "Plan: 3 -> 1", "Step 2: 3 -> 1" or "tea: 3 -> 1".
    bool readLabelledMove(std::string_view text) {
        const std::size_t colon = beforeRemark(text).rfind(':');
        if (colon == std::string_view::npos || !beginsWithLetter(text)) {
            return false;
        }
        const std::string_view label = withoutBlanks(text.substr(0, colon));
        const std::string_view rest = withoutBlanks(text.substr(colon + 1));
        const std::optional<MoveLine> found = parseMoveLine(rest);
        // "Date: 24, 2026" is a title.
        if (!found ||
            (std::max(found->move.from, found->move.to) >= maxStacks && !holdsMove(beforeRemark(rest))) ||
            labelHoldsMove(label)) {
            return false;
        }
        add(*found);
        collector_.checkName(label, Naming::Possible, lines_.number());
        if (collector_.noteLabel()) {
            collector_.addNotice("Line " + std::to_string(lines_.number()) +
                                 " was read as a move with the label " + quotedExcerpt(label) + ".");
        }
        return true;
    }

    /// Spares "Step 12", which may come millions of times, the slow search.
    static bool labelHoldsMove(std::string_view label) {
        constexpr std::string_view digits = "0123456789";
        return label.find_first_of(digits, label.find_first_not_of(digits, label.find_first_of(digits))) !=
                   std::string_view::npos &&
               holdsMove(label);
    }

    /// A line that is no move may be a header or a title. True if it began a table, which has then been read.
    bool readAboveMoves(std::string_view text) {
        const std::string_view content = beforeRemark(text);
        const std::string excerpt = quotedExcerpt(content);
        if (collector_.hasMoves() || hasHeader_) {
            refuse(lines_.number(), excerpt);
        }
        collector_.skipLine(lines_.line(), lines_.number());
        const bool isPlainHeader = isHeaderOf(text, "from", "to");
        // Below a plain header, rows may be written in more ways than a table's.
        if ((!isPlainHeader || isWideTable()) && readPlanTable(lines_, collector_)) {
            return true;
        }
        if (isPlainHeader) {
            hasHeader_ = true;
            headings_.clear();
            return false;
        }
        if (holdsMove(content) || isHeaderOf(text, "to", "from")) {
            refuse(lines_.number(), excerpt,
                   beginsWithLetter(text) ? "; if it is a title, put # before it" : "");
        }
        headings_.push_back({lines_.number(), excerpt, beginsWithLetter(text)});
        if (std::ssize(headings_) >= maxLinesAboveCsvHeader) {
            settleHeadings(/*movesFollow=*/false);
        }
        return false;
    }

    /// As a spreadsheet saves it, with quotes, bars or more columns.
    [[nodiscard]] bool isWideTable() const {
        const std::string_view line = lines_.line();
        return line.find_first_of("\"|") != std::string_view::npos ||
               std::ranges::count_if(line, [](char letter) {
                   return csvSeparators.find(letter) != std::string_view::npos;
               }) > 1;
    }

    /// Any lines may stand above a header, but above plain moves only one title.
    void settleHeadings(bool movesFollow) {
        const Heading& first = headings_.front();
        if (first.beginsWithLetter && headings_.size() > 1) {
            refuse(headings_[1].line, headings_[1].excerpt);
        }
        if (!first.beginsWithLetter || !movesFollow) {
            refuse(first.line, first.excerpt);
        }
        collector_.addNotice("Line " + std::to_string(first.line) + ", " + first.excerpt +
                             ", was taken for a title.");
        headings_.clear();
    }

    LineStream& lines_;
    PlanCollector& collector_;
    std::vector<Heading>
        headings_; ///< The lines so far that are no moves, until it is known what follows them.
    bool hasHeader_ = false;
    bool hasNumberedComment_ = false;
};

} // namespace

void readPlanLines(LineStream& lines, PlanCollector& collector) {
    PlanLineReader(lines, collector).run();
}

} // namespace poppush
