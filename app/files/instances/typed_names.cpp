#include "app/files/instances/typed_names.h"

#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <algorithm>
#include <optional>

namespace poppush {
namespace {

bool isAmong(QChar character, std::u16string_view set) {
    return set.find(character.unicode()) != std::u16string_view::npos;
}

// Languages disagree on which quote opens and which closes, so any of a kind does both.
bool isDoubleQuote(QChar character) {
    return isAmong(character, u"\"“”„«»");
}

bool isSingleQuote(QChar character) {
    return isAmong(character, u"'‘’‚");
}

/// `rest` follows a backslash. One that starts no escape stands for itself.
QChar takeEscape(QStringView& rest) {
    QChar meaning = '\\';
    qsizetype size = 0;
    bool isHex = false;
    if (rest.startsWith('u') && rest.size() > 4) {
        const ushort code = rest.sliced(1, 4).toUShort(&isHex, 16);
        meaning = isHex ? QChar(code) : meaning;
        size = isHex ? 5 : 0;
    } else if (!rest.isEmpty() &&
               (rest.front() == '\\' || rest.front() == 'n' || isDoubleQuote(rest.front()))) {
        meaning = rest.front() == 'n' ? QChar('\n') : rest.front();
        size = 1;
    }
    rest = rest.sliced(size);
    return meaning;
}

/// `rest` begins with a double quote. Nothing if it is never closed.
std::optional<QString> takeDoubleQuoted(QStringView& rest) {
    QString text;
    for (rest = rest.sliced(1); !rest.isEmpty();) {
        const QChar character = rest.front();
        rest = rest.sliced(1);
        if (character == '"' && rest.startsWith('"')) { // As spreadsheets write a quote.
            rest = rest.sliced(1);
        } else if (isDoubleQuote(character)) {
            if (!text.isValidUtf16()) {
                throw InputError("a \\u escape gives only half of a character");
            }
            return text;
        }
        text += character == '\\' ? takeEscape(rest) : character.isSpace() ? QChar(' ') : character;
    }
    return std::nullopt;
}

/// A single quote may be an apostrophe, as in '90s. It opens a name only if another ends a word soon after.
std::optional<QString> takeSingleQuoted(QStringView& rest) {
    const qsizetype reach = std::min<qsizetype>(rest.size(), 4 * maxNameLength);
    for (qsizetype end = 1; end < reach; ++end) {
        if (isSingleQuote(rest[end]) && (end + 1 == rest.size() || isSeparator(rest[end + 1]))) {
            QString text = withPlainSpaces(rest.sliced(1, end - 1));
            rest = rest.sliced(end + 1);
            return text;
        }
    }
    return std::nullopt;
}

QString takeName(QStringView& rest) {
    const QStringView whole = rest;
    if (isDoubleQuote(rest.front())) {
        const std::optional<QString> name = takeDoubleQuoted(rest);
        if (!name) {
            throw InputError("the closing quote of " + excerptOf(whole.sliced(1)) + " is missing");
        }
        if (!rest.isEmpty() && !isSeparator(rest.front()) && rest.front() != '#') {
            throw InputError("a space or a comma must follow the closing quote of " + excerptOf(*name));
        }
        // French sets its quotes off with spaces.
        return whole.front() == u'«' ? name->trimmed() : *name;
    }
    if (const auto name = isSingleQuote(rest.front()) ? takeSingleQuoted(rest) : std::nullopt) {
        return *name;
    }
    const QStringView name(rest.begin(), std::ranges::find_if(rest, isSeparator));
    if (name.endsWith(':')) {
        throw InputError(excerptOf(name) + " needs a line of its own, or quotes if it is a name");
    }
    rest = rest.sliced(name.size());
    return name.toString();
}

/// "#1" is a name.
bool startsComment(QStringView text) {
    return text.startsWith('#') && (text.size() == 1 || !text[1].isDigit());
}

bool saysEmpty(QStringView line) {
    const QStringView word = withoutComment(line);
    const bool isAll = !line.contains('#') || startsComment(line.sliced(line.indexOf('#')));
    return isAll && ((word.size() == 1 && isAmong(word.front(), u"-–—")) ||
                     word.compare(u"(empty)", Qt::CaseInsensitive) == 0);
}

bool isPlainInName(QChar character) {
    return character.isLetterOrNumber() || character.isMark() || character.isSurrogate() ||
           (character.isSymbol() && character.unicode() >= 0x80);
}

} // namespace

void readTypedNames(QStringView line, const std::function<void(const QString&, QStringView)>& take) {
    QStringView rest = withoutSeparators(line);
    if (saysEmpty(rest)) {
        return;
    }
    if (rest.startsWith('[') && rest.indexOf(']') == rest.size() - 1) {
        rest = withoutSeparators(rest.sliced(1).chopped(1));
    }
    for (; !rest.isEmpty() && !startsComment(rest); rest = withoutSeparators(rest)) {
        const QStringView before = rest;
        const QString name = takeName(rest);
        take(name, before.chopped(rest.size()));
    }
}

QString typedName(const QString& name) {
    const bool isPlain =
        !name.isEmpty() && isPlainInName(name.front()) && std::ranges::all_of(name, [](QChar character) {
            return isPlainInName(character) || isAmong(character, u"-_.+/&'’");
        });
    return isPlain ? name : quotedText(name);
}

QString quotedText(QStringView text) {
    QString quoted = "\"";
    for (const QChar character : text) {
        if (character == '\n') {
            quoted += u"\\n";
        } else if (character == '\\' || isDoubleQuote(character)) {
            quoted.append('\\').append(character);
        } else if (character != ' ' && (isBlank(character) || character.category() == QChar::Other_Control)) {
            quoted.append(u"\\u").append(QString::number(character.unicode(), 16).rightJustified(4, '0'));
        } else {
            quoted += character;
        }
    }
    return quoted + '"';
}

QString unquotedText(QStringView text) {
    QStringView rest = text;
    const auto inside =
        !text.isEmpty() && isDoubleQuote(text.front()) ? takeDoubleQuoted(rest) : std::nullopt;
    return inside && rest.isEmpty() ? *inside : withPlainSpaces(text);
}

} // namespace poppush
