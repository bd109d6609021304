#include "app/files/instances/foreign/literals.h"

#include "app/files/instances/foreign/sketch.h"
#include "app/files/instances/typed_names.h"
#include "app/files/text/text_lines.h"

#include <algorithm>

namespace poppush::foreign {
namespace {

constexpr QStringView openers = u"[({";
constexpr QStringView closers = u"])}";
constexpr int maxLiteralNesting = 16;

bool isLineEnd(QChar character) {
    return character == '\n' || character == QChar::LineSeparator || character == QChar::ParagraphSeparator;
}

bool isAssignment(QChar character) {
    return character == ':' || character == '=';
}

bool endsWord(QChar character) {
    return isLineEnd(character) || isAssignment(character) || openers.contains(character) ||
           closers.contains(character) || character == '#' || (isSeparator(character) && !isBlank(character));
}

class LiteralScanner {
public:
    explicit LiteralScanner(QStringView text) : rest_(text) {}

    std::vector<Literal> scan() {
        std::vector<Literal> found;
        QString key;
        bool isAssigned = false;
        for (qint64 keyLine = 0; skipBlanks(true);) {
            const QChar next = rest_.front();
            if (openers.contains(next)) {
                found.push_back(takeListsOnLine());
                // A type or a remark, as in "start: list[str] =" or "Start (bottom first):".
                if (skipBlanks(false) && isAssignment(rest_.front())) {
                    found.pop_back();
                    continue;
                }
                found.back().isBesideKey = found.back().line == keyLine;
                found.back().key = std::exchange(key, {});
                isAssigned = false;
            } else if (endsWord(next)) {
                isAssigned = isAssignment(next);
                key = isAssigned ? key : QString();
                rest_ = rest_.sliced(1);
            } else if (Literal value = takeScalar(); isAssigned && value.line == keyLine) {
                // A function's name may come between a key and its list.
                if (!skipBlanks(false) || !openers.contains(rest_.front())) {
                    value.key = std::exchange(key, {});
                    found.push_back(std::move(value));
                }
                isAssigned = false;
            } else {
                key = value.text;
                keyLine = value.line;
                isAssigned = false;
            }
        }
        return found;
    }

private:
    /// Also comments. False at the end of the text, or of the line unless `crossesLines`.
    bool skipBlanks(bool crossesLines) {
        while (!rest_.isEmpty()) {
            if (rest_.front() == '#' || rest_.startsWith(u"//")) {
                rest_ = {std::ranges::find_if(rest_, isLineEnd), rest_.end()};
                continue;
            }
            if (!isBlank(rest_.front())) {
                return true;
            }
            if (isLineEnd(rest_.front()) && !crossesLines) {
                return false;
            }
            line_ += isLineEnd(rest_.front()) ? 1 : 0;
            rest_ = rest_.sliced(1);
        }
        return false;
    }

    /// With its quotes. Empty if none begins here, or it is not closed on its line.
    QStringView quotedAhead() {
        constexpr QStringView singles = u"'‘’‚";
        constexpr QStringView doubles = u"\"“”„«»";
        const QStringView quotes = singles.contains(rest_.front()) ? singles : doubles;
        if (!quotes.contains(rest_.front()) || line_ == unclosedLine_) {
            return {};
        }
        for (qsizetype end = 1; end < rest_.size() && !isLineEnd(rest_[end]); ++end) {
            if (rest_[end] == '\\' && end + 1 < rest_.size() && !isLineEnd(rest_[end + 1])) {
                ++end;
            } else if (rest_.front().unicode() < 0x80 ? rest_[end] == rest_.front()
                                                      : quotes.contains(rest_[end])) {
                return rest_.first(end + 1);
            }
        }
        unclosedLine_ = line_;
        return {};
    }

    Literal takeScalar() {
        requireFewCells(++count_, line_);
        Literal value{Literal::Kind::Word, line_};
        if (rest_.startsWith(u"u'")) { // As Python 2 prints text.
            rest_ = rest_.sliced(1);
        }
        QStringView written = quotedAhead();
        if (written.isEmpty()) {
            written = {rest_.begin(), std::find_if(rest_.begin() + 1, rest_.end(), endsWord)};
            value.text = withPlainSpaces(withoutBlanks(written));
        } else {
            value.kind = Literal::Kind::Text;
            const QStringView inside = written.sliced(1).chopped(1);
            atLine(line_, [&] {
                value.text = written.front() == '"' && inside.contains('\\')
                                 ? unquotedText(written)
                                 : withPlainSpaces(inside).replace("\\'", "'");
            });
        }
        rest_ = rest_.sliced(written.size());
        return value;
    }

    Literal takeList(int nesting) {
        requireFewCells(++count_, line_);
        if (nesting > maxLiteralNesting) {
            throw LineError(line_,
                            "the lists are nested past the limit of " + std::to_string(maxLiteralNesting));
        }
        const QChar opener = rest_.front();
        const QChar closer = closers[openers.indexOf(opener)];
        Literal list{Literal::Kind::List, line_};
        QString key;
        for (rest_ = rest_.sliced(1); skipBlanks(true) && !closers.contains(rest_.front());) {
            if (openers.contains(rest_.front()) || !endsWord(rest_.front())) {
                Literal item = openers.contains(rest_.front()) ? takeList(nesting + 1) : takeScalar();
                if (item.kind == Literal::Kind::Word && rest_.startsWith('(')) {
                    continue; // A function's name.
                }
                item.key = std::exchange(key, {});
                list.items.push_back(std::move(item));
                continue;
            }
            if (isAssignment(rest_.front()) && !list.items.empty() && !list.items.back().isList()) {
                key = list.items.back().text;
                list.items.pop_back();
            }
            rest_ = rest_.sliced(1);
        }
        if (!rest_.startsWith(closer)) {
            throw LineError(rest_.isEmpty() ? list.line : line_, "the " + excerptOf(QString(opener)) +
                                                                     " on line " + std::to_string(list.line) +
                                                                     " has no " + excerptOf(QString(closer)));
        }
        rest_ = rest_.sliced(1);
        // A function's brackets around one list of lists.
        if (opener == '(' && list.items.size() == 1 && list.items.front().key.isEmpty() &&
            std::ranges::any_of(list.items.front().items, &Literal::isList)) {
            return std::move(list.items.front());
        }
        return list;
    }

    Literal takeListsOnLine() {
        Literal row{Literal::Kind::List, line_};
        do {
            row.items.push_back(takeList(0));
            if (skipBlanks(false) && (isSeparator(rest_.front()) || rest_.front() == '|')) {
                rest_ = rest_.sliced(1);
            }
        } while (skipBlanks(false) && openers.contains(rest_.front()));
        row.isUnbracketed = true;
        return row.items.size() == 1 ? std::move(row.items.front()) : std::move(row);
    }

    QStringView rest_;
    qint64 line_ = 1;
    qint64 unclosedLine_ = 0; ///< Looking for a closing quote there again would take quadratic time.
    std::size_t count_ = 0;
};

} // namespace

std::vector<Literal> literalsIn(QStringView text) {
    return LiteralScanner(text).scan();
}

} // namespace poppush::foreign
