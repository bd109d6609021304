#include "app/files/text/text_lines.h"

#include "app/files/text/text_input.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

template <class Predicate>
QStringView trimmedOf(QStringView text, Predicate isUnwanted) {
    const auto* begin = std::find_if_not(text.begin(), text.end(), isUnwanted);
    const auto* end = text.end();
    while (end != begin && isUnwanted(end[-1])) {
        --end;
    }
    return {begin, end};
}

bool endsLine(QChar character) {
    const char16_t code = character.unicode();
    return code == '\n' || code == 0x85 || code == QChar::LineSeparator || code == QChar::ParagraphSeparator;
}

} // namespace

bool isBlank(QChar character) {
    const char16_t code = character.unicode();
    // Not the joiners U+200C and U+200D, which are part of Persian words and of emoji.
    return character.isSpace() || code == 0x200B || code == 0x200E || code == 0x200F || code == 0x2060 ||
           code == QChar::ByteOrderMark;
}

std::size_t blankSize(std::string_view utf8) {
    const auto bits = [utf8](std::size_t index, int mask) {
        return static_cast<unsigned char>(utf8[index]) & mask;
    };
    if (utf8.empty()) {
        return 0;
    }
    if (bits(0, 0x80) == 0) {
        return QChar::isSpace(bits(0, 0x7F)) ? 1 : 0;
    }
    if (bits(0, 0xE0) == 0xC0 && utf8.size() >= 2) {
        return isBlank(QChar(bits(0, 0x1F) << 6 | bits(1, 0x3F))) ? 2 : 0;
    }
    if (bits(0, 0xF0) == 0xE0 && utf8.size() >= 3) {
        return isBlank(QChar(bits(0, 0x0F) << 12 | bits(1, 0x3F) << 6 | bits(2, 0x3F))) ? 3 : 0;
    }
    return 0;
}

bool isSeparator(QChar character) {
    constexpr std::u16string_view otherScripts = u"，；、،؛";
    const char16_t code = character.unicode();
    return code == ',' || code == ';' || isBlank(character) ||
           (code >= 0x80 && otherScripts.find(code) != std::u16string_view::npos);
}

QStringView withoutBlanks(QStringView text) {
    return trimmedOf(text, isBlank);
}

std::string_view withoutBlanks(std::string_view utf8) {
    if (utf8.empty() || (isVisibleAscii(utf8.front()) && isVisibleAscii(utf8.back()))) {
        return utf8;
    }
    while (const std::size_t size = blankSize(utf8)) {
        utf8.remove_prefix(size);
    }
    for (std::size_t size = 1; size <= std::min<std::size_t>(utf8.size(), 3); ++size) {
        if (blankSize(utf8.substr(utf8.size() - size)) == size) {
            utf8.remove_suffix(std::exchange(size, 0));
        }
    }
    return utf8;
}

QStringView withoutSeparators(QStringView text) {
    return trimmedOf(text, isSeparator);
}

QStringView withoutComment(QStringView text) {
    return withoutSeparators({text.begin(), std::ranges::find(text, QChar('#'))});
}

QString withPlainSpaces(QStringView text) {
    QString plain = text.toString();
    std::ranges::replace_if(
        plain, [](QChar character) { return character.isSpace(); }, QChar(' '));
    return plain;
}

std::string excerptOf(QStringView text) {
    return quotedExcerpt(text.left(64).toUtf8().toStdString());
}

int countUpTo(int most, QStringView digits, const std::string& what) {
    int count = 0;
    for (const QChar digit : digits) {
        if (!digit.isDigit()) {
            count = 0;
            break;
        }
        count = std::min(count * 10 + digit.digitValue(), most + 1);
    }
    if (count == 0) {
        throw InputError(what + " must be a whole number from 1 to " + std::to_string(most) +
                         (digits.isEmpty() ? "" : ", not " + excerptOf(digits)));
    }
    if (count > most) {
        throw InputError(what + " is " + excerptOf(digits) + ", past the limit of " + std::to_string(most));
    }
    return count;
}

bool TextLines::next() {
    if (nextBegin_ >= text_.size()) {
        return false;
    }
    begin_ = nextBegin_;
    const auto* end = std::find_if(text_.begin() + begin_, text_.end(), endsLine);
    line_ = withoutBlanks({text_.begin() + begin_, end});
    nextBegin_ = end - text_.begin() + 1;
    ++number_;
    return true;
}

} // namespace poppush
