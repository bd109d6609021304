#include "app/files/text/code_page.h"

#include "app/files/text/text_input.h"

#include <algorithm>

namespace poppush {
namespace {

bool isHighByte(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// Zero for a byte that Windows-1252 leaves unused.
char16_t fromWindows1252(char byte) {
    constexpr std::u16string_view from0x80(u"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ", 32);
    const auto code = static_cast<unsigned char>(byte);
    return code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80] : code;
}

/// The size of the UTF-8 character at a high byte; 0 if there is none.
qsizetype utf8SizeAt(QByteArrayView bytes, qsizetype index) {
    const auto lead = static_cast<unsigned char>(bytes[index]);
    const qsizetype size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    const bool mayBe = lead >= 0xC2 && index + size <= bytes.size() && (bytes[index + 1] & 0xC0) == 0x80;
    return mayBe && bytes.sliced(index, size).isValidUtf8() ? size : 0;
}

qint64 lineAt(const QByteArray& bytes, qsizetype index) {
    return 1 + std::count(bytes.begin(), bytes.begin() + index, '\n');
}

/// Windows-1252 forms valid UTF-8 only by rare chance, as in É”. Much of it means a damaged UTF-8 file.
void refuseDamagedUtf8(const QByteArray& bytes, qint64 linesBefore) {
    qsizetype characters = 0;
    qsizetype strays = 0;
    qsizetype firstStray = 0;
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        if (!isHighByte(bytes[index])) {
            continue;
        }
        if (const qsizetype size = utf8SizeAt(bytes, index); size > 0) {
            ++characters;
            index += size - 1;
        } else if (strays++ == 0) {
            firstStray = index;
        }
    }
    if (characters >= strays || bytes.startsWith("\xEF\xBB\xBF")) {
        throw LineError(
            linesBefore + lineAt(bytes, firstStray),
            "the text is not valid UTF-8, though other parts are; retype it and save the file as UTF-8");
    }
}

/// Signs such as ² and ¶ count, since other scripts' letters show as them.
bool isInWord(QChar character) {
    const char16_t code = character.unicode();
    return character.isLetter() || (code > 0xA0 && code <= 0xFF && code != u'«' && code != u'»');
}

/// Western words mix accented letters with plain ones. Cyrillic, Greek or Chinese ones have no plain letter.
bool looksWestern(QStringView text) {
    qsizetype inForeignWords = 0;
    qsizetype inWesternWords = 0;
    qsizetype plain = 0;
    qsizetype accented = 0;
    const auto endWord = [&] {
        (accented >= 2 && accented > 3 * plain ? inForeignWords : inWesternWords) += accented;
        plain = accented = 0;
    };
    for (const QChar character : text) {
        if (isInWord(character)) {
            ++(character.unicode() < 0x80 ? plain : accented);
        } else {
            endWord();
        }
    }
    endWord();
    return inForeignWords <= inWesternWords && !text.contains(QChar());
}

} // namespace

QByteArray decodeCodePage(const QByteArray& bytes, qint64 linesBefore, QStringList* notices) {
    refuseDamagedUtf8(bytes, linesBefore);
    QString text(bytes.size(), Qt::Uninitialized);
    std::ranges::transform(bytes, text.begin(), fromWindows1252);

    const qsizetype first = std::ranges::find_if(bytes, isHighByte) - bytes.begin();
    const qint64 line = linesBefore + lineAt(bytes, first);
    if (!looksWestern(text)) {
        throw LineError(line, "the text is not UTF-8, and its bytes do not tell which code page it is in; "
                              "save the file as UTF-8");
    }
    const qsizetype begin = std::max(text.lastIndexOf('\n', first) + 1, first - 15);
    const QString sample = text.mid(begin, 30).section('\n', 0, 0).trimmed();
    addNotice(notices, "The file is not UTF-8, so it was read as Windows-1252 (Western European). If " +
                           quotedExcerpt(sample.toStdString()) + " on line " + std::to_string(line) +
                           " looks wrong, save the file as UTF-8.");
    return text.toUtf8();
}

} // namespace poppush
