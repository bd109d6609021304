#include "app/files/instances/foreign/table_rows.h"

#include "app/files/instances/typed_names.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>

namespace poppush::foreign {
namespace {

bool isRuleLine(QStringView line) {
    const auto isStroke = [](QChar sign) {
        return QStringView(u"-=_–—~>→↓").contains(sign) ||
               (sign.unicode() >= 0x2500 && sign.unicode() < 0x2580);
    };
    const auto isPart = [&](QChar sign) {
        return isStroke(sign) || isBlank(sign) || QStringView(u"+|:").contains(sign);
    };
    const auto isTwoStrokes = [&](QChar left, QChar right) { return isStroke(left) && isStroke(right); };
    return line == u"→" || line == u"↓" ||
           (std::ranges::all_of(line, isPart) &&
            (std::ranges::adjacent_find(line, isTwoStrokes) != line.end() || line.contains(u":-") ||
             line.contains(u"|-")));
}

/// Without Markdown's emphasis and a spreadsheet's quotes.
Cell cellOf(QStringView text, qint64 line) {
    text = withoutBlanks(text);
    for (const QStringView mark : {QStringView(u"**"), QStringView(u"`")}) {
        if (text.size() > 2 * mark.size() && text.startsWith(mark) && text.endsWith(mark)) {
            text = text.sliced(mark.size()).chopped(mark.size());
        }
    }
    Cell cell{withPlainSpaces(text), line};
    if (text.startsWith('"') && text.count('"') == 2 && text.endsWith('"')) {
        atLine(line, [&] { cell.text = unquotedText(text); });
        cell.isWhole = true;
    }
    return cell;
}

/// Calls `take` with the place of each character that is not between double quotes.
template <class Take>
void forEachUnquoted(QStringView text, Take take) {
    const bool hasPairs = text.count('"') % 2 == 0;
    bool isQuoted = false;
    for (qsizetype place = 0; place < text.size(); ++place) {
        isQuoted = isQuoted != (hasPairs && text[place] == '"');
        if (!isQuoted) {
            take(place);
        }
    }
}

QStringView withoutRemark(QStringView text) {
    qsizetype end = text.size();
    forEachUnquoted(text, [&](qsizetype place) {
        const bool isRemark = text[place] == '#' && place > 0 && text[place - 1] == ' ' &&
                              (place + 1 == text.size() || !text[place + 1].isDigit());
        end = isRemark ? std::min(end, place) : end;
    });
    return text.contains('|') ? text : text.first(end);
}

/// At the strongest separator in it.
Row rowOf(QStringView written, qint64 line) {
    constexpr QStringView separators = u"|\t;,";
    Row row{line, written};
    if (const QStringView item = withoutBlanks(written); item.startsWith(u"- [")) {
        written = item.sliced(2); // As YAML lists lists.
    }
    qsizetype strongest = separators.size() - 1;
    forEachUnquoted(written, [&](qsizetype place) {
        const qsizetype rank = separators.indexOf(written[place]);
        strongest = rank < 0 ? strongest : std::min(strongest, rank);
    });
    row.isGrid = strongest < 2;
    if (const QStringView bars = withoutBlanks(written); bars.startsWith('|')) {
        written = bars.sliced(1).chopped(bars.size() > 1 && bars.endsWith('|') ? 1 : 0);
    }
    qsizetype begin = 0;
    forEachUnquoted(written, [&](qsizetype place) {
        if (written[place] == separators[strongest]) {
            requireFewCells(row.cells.size(), line);
            row.cells.push_back(cellOf(written.sliced(begin, place - begin), line));
            begin = place + 1;
        }
    });
    row.cells.push_back(cellOf(written.sliced(begin), line));
    return row;
}

/// "**Start** (bottom first):"
Role roleOfLabel(QStringView label) {
    return roleOf(QStringView(label.begin(), std::ranges::find(label, QChar('('))));
}

bool isSide(Role role) {
    return role == Role::Start || role == Role::Goal;
}

bool isDigits(QStringView text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar digit) { return digit.isDigit(); });
}

/// Every other line is blank, as some editors leave a text. Gives the parity of the others.
std::optional<qint64> doubleSpacingOf(QStringView text) {
    std::array<qint64, 2> filled{};
    for (TextLines lines(text); lines.next();) {
        filled[lines.number() % 2] += lines.line().isEmpty() ? 0 : 1;
    }
    return std::ranges::min(filled) == 0 && std::ranges::max(filled) >= 4
               ? std::optional<qint64>(filled[1] > 0 ? 1 : 0)
               : std::nullopt;
}

/// Sorts the lines under the labels "start" and "goal". The first section has what comes before any.
class TableScanner {
public:
    Table scan(QStringView text) {
        static const QRegularExpression topFirst(R"(top[ -](first|to[ -]bottom|down))",
                                                 QRegularExpression::CaseInsensitiveOption);
        table_.saysTopFirst = topFirst.match(text.toString()).hasMatch();
        table_.sections.emplace_back().line = 1;
        const std::optional<qint64> parity = doubleSpacingOf(text);
        for (TextLines lines(text); lines.next();) {
            const QStringView all = lines.fromHereOn();
            const auto* end =
                std::find_if(lines.line().end(), all.end(), [](QChar next) { return next != '\t'; });
            if ((!parity || lines.number() % 2 == *parity) && !lines.line().startsWith(u"```")) {
                read(lines.line(), {all.begin(), end}, lines.number());
            }
        }
        return std::move(table_);
    }

private:
    std::vector<Row>& rows() { return table_.sections.back().rows; }

    void add(Row row) {
        requireFewCells(cellCount_ += row.cells.size() + 1, row.line);
        rows().push_back(std::move(row));
    }

    void begin(Role role, qint64 line) {
        requireFewCells(++cellCount_, line);
        sideColumns_.reset();
        table_.sections.push_back({role, line});
    }

    void read(QStringView line, QStringView written, qint64 number) {
        if (line.startsWith('#') && (line.size() == 1 || (!line[1].isDigit() && line[1] != '\t'))) {
            if (const Role role = roleOfLabel(line); isSide(role)) {
                begin(role, number);
            } else if (table_.sections.size() == 1 && table_.heading.size() <= maxHeadingLines) {
                table_.heading[number] = line;
            }
        } else if (line.isEmpty() && !written.contains('\t')) {
            add({number});
        } else if (!isRuleLine(line)) {
            readRow(rowOf(withoutRemark(written), number));
        } else if (!line.contains('|') && !line.contains('+')) {
            add({.line = number, .isRule = true});
        } else if (line.startsWith('|') || line.contains(u"|-") || line.contains(u"| -")) {
            markHeader();
        }
    }

    void markHeader() {
        const auto count = std::ssize(rows());
        if (count > 0 && rows().back().isGrid && (count == 1 || !rows()[count - 2].isGrid)) {
            rows().back().isHeader = true;
        }
    }

    void readRow(Row row) {
        if (takeSideColumns(row) || takeKeyed(row)) {
            return;
        }
        if (!sideColumns_) {
            add(std::move(row));
            return;
        }
        // What stands before both sides' columns, such as the stack's number, belongs to each.
        const auto [left, right] = *sideColumns_;
        row.cells.resize(std::max(row.cells.size(), right + 1));
        for (Cell& cell : row.cells) {
            cell.isWhole = cell.isWhole && right - left > 1;
        }
        Row first = row;
        first.cells.resize(right);
        row.cells.erase(row.cells.begin() + static_cast<qsizetype>(left),
                        row.cells.begin() + static_cast<qsizetype>(right));
        cellCount_ += first.cells.size();
        table_.sections.end()[-2].rows.push_back(std::move(first));
        add(std::move(row));
    }

    /// "Stack | Start | Goal".
    bool takeSideColumns(const Row& row) {
        const auto namesSide = [](const Cell& cell) {
            return !cell.text.isEmpty() && isSide(roleOfLabel(cell.text));
        };
        const auto left = std::ranges::find_if(row.cells, namesSide);
        const auto right =
            left == row.cells.end() ? left : std::find_if(left + 1, row.cells.end(), namesSide);
        if (right == row.cells.end() || roleOfLabel(left->text) == roleOfLabel(right->text) ||
            stackLabelOf(row.first())) {
            return false;
        }
        begin(roleOfLabel(left->text), row.line);
        begin(roleOfLabel(right->text), row.line);
        sideColumns_.emplace(left - row.cells.begin(), right - row.cells.begin());
        return true;
    }

    /// A setting or a side's label, with its value after a colon, in the next cells, or after a space.
    bool takeKeyed(Row row) {
        static const QRegularExpression keyed(
            R"(^([^:=\d(]{1,100}+(?:\([^)]{0,100}+\)\**+\s*+)?)(?:([:=])\**+|(?=\d)|$))");
        static const QRegularExpression kind(R"(^(match|rule)() (?=\w+$))",
                                             QRegularExpression::CaseInsensitiveOption);
        if (row.first() == nullptr) {
            return false;
        }
        const QString head = row.first()->text;
        const QRegularExpressionMatch match = (kind.match(head).hasMatch() ? kind : keyed).match(head);
        const Role role = match.hasMatch() ? roleOfLabel(match.capturedView(1)) : Role::None;
        if (role == Role::None) {
            return false;
        }
        row.cells.erase(row.cells.begin(), row.cells.begin() + (row.first() - row.cells.data()));
        row.cells.front().text = head.mid(match.capturedEnd()).trimmed();
        if (row.cells.front().text.isEmpty()) {
            row.cells.erase(row.cells.begin());
        }
        const bool hasColon = !match.capturedView(2).isEmpty();
        return isSide(role) ? takeLabel(role, std::move(row), hasColon) : takeSetting(role, row, hasColon);
    }

    bool takeLabel(Role role, Row rest, bool hasColon) {
        if (rest.first() == nullptr) {
            begin(role, rest.line);
            return true;
        }
        // "Goal: get the van out" is a remark.
        if (rest.cells.size() == 1 && hasColon && table_.sections.size() == 1) {
            return false;
        }
        if (table_.sections.back().role != role) {
            begin(role, rest.line);
        }
        rest.isBesideLabel = true;
        add(std::move(rest));
        return true;
    }

    bool takeSetting(Role role, const Row& rest, bool hasColon) {
        QStringList words;
        for (const Cell& cell : rest.cells) {
            if (!cell.text.isEmpty()) {
                words << (cell.isWhole && role == Role::Exit ? quotedText(cell.text) : cell.text);
            }
        }
        const QString value = words.join(role >= Role::Title ? ", " : " ");
        const bool isCount = role == Role::Stacks || role == Role::Objects;
        const bool fits =
            isCount                                     ? isDigits(value)
            : role == Role::Match || role == Role::Rule ? !value.isEmpty() && !value.contains(' ')
            : role == Role::Depth                       ? hasColon || isDigits(QStringView(value).left(1))
            : role == Role::Open                        ? isDigits(QStringView(value).left(1))
                                 : role != Role::Tubes && (hasColon || (rest.isGrid && !value.isEmpty()));
        if (fits) {
            requireFewCells(++cellCount_, rest.line);
            table_.settings.push_back({role, value, rest.line});
        }
        return fits;
    }

    Table table_;
    std::optional<std::pair<std::size_t, std::size_t>> sideColumns_;
    std::size_t cellCount_ = 0;
};

bool hasShape(const Row& row) {
    const auto label = stackLabelOf(row.first());
    return (row.isGrid && row.first() != nullptr) || isRowOfBoxes(row) ||
           (label && label->isCertain && label->number() >= 0);
}

/// Cuts before each row for which `isCut(row before, row)` holds, of the rows that have text.
template <class IsCut>
std::vector<Section> cutRows(const std::vector<Row>& rows, IsCut isCut) {
    std::vector<Section> sections;
    const Row* before = nullptr;
    for (const Row& row : rows) {
        if (row.first() != nullptr) {
            if (before == nullptr || isCut(*before, row)) {
                sections.push_back({Role::None, row.line});
            }
            before = &row;
        }
        if (!sections.empty()) {
            sections.back().rows.push_back(row);
        }
    }
    return sections;
}

/// Where no label says so, a side ends below a drawing's numbers, where the stacks' numbers begin again, or
/// at a blank line.
std::vector<Section> unlabelledSides(const std::vector<Row>& rows, bool isDrawing) {
    if (isDrawing && std::ranges::any_of(rows, isBaseLine)) {
        return cutRows(rows, [](const Row& before, const Row&) { return isBaseLine(before); });
    }
    std::vector<Section> sides = cutRows(rows, [](const Row& before, const Row& row) {
        return std::any_of(&before, &row, [](const Row& between) { return between.cells.empty(); });
    });
    if (sides.size() != 2) {
        std::vector<Section> renumbered = cutRows(rows, [](const Row& before, const Row& row) {
            const auto last = stackLabelOf(before.first());
            const auto next = stackLabelOf(row.first());
            return last && next && next->number() >= 0 && next->number() <= std::min(last->number(), 1);
        });
        if (renumbered.size() == 2) {
            return renumbered;
        }
    }
    // A spreadsheet's empty row may also be an empty stack, so it parts the sides only as a last resort.
    return sides.size() > 1
               ? sides
               : cutRows(rows, [](const Row& before, const Row& row) { return &before + 1 != &row; });
}

/// Moves the rows before `end` to the heading.
void takeHeading(Table& table, std::vector<Row>& rows, std::vector<Row>::iterator end) {
    for (auto row = rows.begin(); row != end; ++row) {
        if (row->first() != nullptr && !row->isHeader) {
            table.heading[row->line] = withoutBlanks(row->written);
        }
    }
    rows.erase(rows.begin(), end);
}

/// Above the first row that has a shape, only short words right before it are stacks too.
std::vector<Row>::iterator endOfHeading(std::vector<Row>& rows, bool isDrawing) {
    constexpr qsizetype longestBareName = 12;
    auto end = std::ranges::find_if(rows, hasShape);
    if (end == rows.end()) {
        // A drawing in bare letters begins below the last blank line above its numbers.
        const auto isBlankRow = [](const Row& row) { return row.cells.empty() && !row.isRule; };
        const auto base = isDrawing ? std::ranges::find_if(rows, isBaseLine) : rows.begin();
        return std::find_if(std::make_reverse_iterator(base), rows.rend(), isBlankRow).base();
    }
    const bool isBare = end->isGrid && !end->isHeader && !stackLabelOf(end->first());
    while (isBare && end != rows.begin() && end[-1].first() != nullptr &&
           end[-1].written.size() <= longestBareName && !end[-1].written.contains(' ')) {
        --end;
    }
    return end;
}

bool looksDrawn(const Section& section) {
    const Row* last = nullptr;
    bool isNumbered = true;
    for (int number = 1; const Row& row : section.rows) {
        if (row.first() == nullptr) {
            continue;
        }
        const auto label = stackLabelOf(row.first());
        isNumbered = isNumbered && label && (label->number() == number || label->number() == number - 1);
        if (isRowOfBoxes(row) && (row.written.count('[') > 1 || row.written.startsWith(u"   "))) {
            return true;
        }
        // Objects may be numbers too. Then only wide spacing or a rule shows a base line.
        const bool isSetOff =
            last != nullptr &&
            (isRowOfBoxes(*last) || (&row)[-1].isRule || row.written.contains(u"  ") ||
             std::ranges::any_of(last->written, [](QChar next) { return next.isLetter(); }));
        if (isSetOff && !isNumbered && isBaseLine(row)) {
            return true;
        }
        last = &row;
        ++number;
    }
    return false;
}

} // namespace

const Cell* Row::first() const {
    const auto found = std::ranges::find_if(cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
    return found == cells.end() ? nullptr : &*found;
}

std::optional<StackLabel> stackLabelOf(const Cell* cell) {
    static const QRegularExpression pattern(
        R"(^(?:[-*•] )?(?:(?:stack|pile|peg|tower|column|tube)(?:[ _#]*+(\d{1,9})| ([a-z]))\b ?(?:[:=.)]|[-–]>?(?= |$))?)"
        R"(|[s#]?(\d{1,9}) ?(?:[:=]|[.)](?= |$))|(\pL\w{0,30}) ?:|(\d{1,9})(?= |$)) *)",
        QRegularExpression::CaseInsensitiveOption);
    if (cell == nullptr) {
        return std::nullopt;
    }
    const QRegularExpressionMatch match = pattern.match(cell->text.left(64));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    constexpr int bareNumber = 5;
    return StackLabel{match.captured(match.lastCapturedIndex()).toLower(), match.capturedEnd(),
                      match.lastCapturedIndex() != bareNumber};
}

Table tableIn(QStringView text) {
    Table table = TableScanner().scan(text);
    std::vector<Section>& sections = table.sections;
    table.isDrawing = std::ranges::any_of(sections, looksDrawn);
    std::vector<Row> lead = std::move(sections.front().rows);
    sections.erase(sections.begin());
    // A label with nothing below it, and then once more, was a title.
    if (sections.size() > 2 && std::ranges::none_of(sections.front().rows, &Row::first)) {
        sections.erase(sections.begin());
    }
    const bool hasStart = std::ranges::count(sections, Role::Start, &Section::role) > 0;
    table.isPlain = sections.empty() && !table.isDrawing && std::ranges::none_of(lead, hasShape);
    takeHeading(table, lead, hasStart ? lead.end() : endOfHeading(lead, table.isDrawing));

    std::vector<Section> sides = unlabelledSides(lead, table.isDrawing);
    const std::ptrdiff_t wanted = sections.empty() ? 2 : 1;
    if (std::ssize(sides) > wanted && (table.isPlain || !sections.empty())) {
        for (auto side = sides.begin(); side != sides.end() - wanted; ++side) {
            takeHeading(table, side->rows, side->rows.end());
        }
        sides.erase(sides.begin(), sides.end() - wanted);
    }
    sections.insert(sections.begin(), sides.begin(), sides.end());
    return table;
}

} // namespace poppush::foreign
