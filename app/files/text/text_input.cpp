#include "app/files/text/text_input.h"

#include "app/files/text/code_page.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <utility>

namespace poppush {
namespace {

QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Every form is rich in ASCII, whose characters have one zero byte in UTF-16, always on the same side.
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    for (qsizetype index = 0; index < sample; ++index) {
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more >= 2 && more >= sample / 16 && more > 8 * fewer) {
        return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

/// How many bytes at the end of a block may mean something else once the next block is known.
qsizetype undecidedSize(std::string_view text) {
    if (text.ends_with('\r') || text.ends_with('\x1A')) {
        return text.ends_with("\r\r") ? 2 : 1;
    }
    for (std::size_t size = 1; size <= std::min<std::size_t>(text.size(), 3); ++size) {
        if (static_cast<unsigned char>(text[text.size() - size]) >= 0xC0) {
            return static_cast<qsizetype>(size);
        }
    }
    return 0;
}

/// "\r\r\n" is one line end too: it comes of converting a Windows file for Windows again.
void unifyLineEnds(QByteArray& text) {
    std::string_view rest(text.data(), text.size());
    char* written = text.data();
    while (!rest.empty()) {
        const bool isReturn = rest.front() == '\r';
        const std::size_t size = !isReturn                    ? 1
                                 : rest.starts_with("\r\r\n") ? 3
                                 : rest.starts_with("\r\n")   ? 2
                                                              : 1;
        *written++ = isReturn ? '\n' : rest.front();
        rest.remove_prefix(size);
    }
    text.truncate(written - text.constData());
}

} // namespace

LineError::LineError(qint64 line, const std::string& cause)
    : InputError("line " + std::to_string(line) + ": " + cause), line_(line) {}

std::string LineError::cause() const {
    const std::string message = what();
    return message.substr(message.find(": ") + 2);
}

void requireWithinLimit(qint64 size, qint64 limit) {
    if (size > limit) {
        throw InputError("the file is past the limit of " + std::to_string(limit / mebibyte) + " MiB");
    }
}

QByteArray readBytes(QIODevice& device, qint64 limit) {
    constexpr qint64 chunk = 64 * 1024;
    QByteArray bytes;
    for (qint64 count = 1; count > 0;) {
        const qsizetype size = bytes.size();
        bytes.resize(size + chunk);
        count = device.read(bytes.data() + size, chunk);
        if (count < 0) {
            throw InputError("cannot be read: " + device.errorString().toStdString());
        }
        bytes.resize(size + count);
        requireWithinLimit(bytes.size(), limit);
    }
    return bytes;
}

void openForReading(QFile& file) {
    if (file.fileName().isEmpty()) {
        throw InputError("the file name is empty");
    }
    if (QFileInfo(file).isDir()) {
        throw InputError("this is a folder, not a file");
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("cannot be read: " + file.errorString().toStdString());
    }
}

QByteArray readBytes(const QString& path, qint64 limit) {
    QFile file(path);
    openForReading(file);
    requireWithinLimit(file.size(), limit);
    return readBytes(file, limit);
}

QByteArray TextDecoder::decode(QByteArray bytes, bool isLast, qint64 linesBefore) {
    const bool isFirst = !encoding_;
    if (isFirst) {
        encoding_ = encodingOf(bytes);
        wideDecoder_ = QStringDecoder(*encoding_);
    }
    QByteArray text = *encoding_ == QStringConverter::Utf8 ? std::move(bytes) : fromWide(bytes, isLast);
    if (!undecided_.isEmpty()) {
        text.prepend(undecided_);
    }
    undecided_ = text.last(isLast ? 0 : undecidedSize(viewOf(text)));
    text.chop(undecided_.size());
    if (text.contains('\0')) {
        throw InputError("this is not a text file: it holds zero bytes");
    }
    if (text.contains('\r')) {
        unifyLineEnds(text);
    }
    if (isLast && text.endsWith('\x1A')) { // The end-of-file mark that Windows' copy command appends.
        text.chop(1);
    }
    if (!text.isValidUtf8()) {
        return decodeCodePage(text, linesBefore, std::exchange(notices_, nullptr));
    }
    qsizetype marks = 0;
    while (isFirst && QByteArrayView(text).sliced(marks).startsWith("\xEF\xBB\xBF")) {
        marks += 3;
    }
    text.remove(0, marks);
    return text;
}

QByteArray TextDecoder::fromWide(const QByteArray& bytes, bool isLast) {
    const bool isUtf16 = encoding_ == QStringConverter::Utf16BE || encoding_ == QStringConverter::Utf16LE;
    QString text = wideDecoder_(bytes);
    text.prepend(halfCharacter_);
    halfCharacter_ = text.last(!isLast && !text.isEmpty() && text.back().isHighSurrogate() ? 1 : 0);
    text.chop(halfCharacter_.size());
    if (bytes.size() % (isUtf16 ? 2 : 4) != 0 || wideDecoder_.hasError() || !text.isValidUtf16()) {
        throw InputError(std::string("the file is damaged or cut short: it is not valid ") +
                         wideDecoder_.name());
    }
    return text.toUtf8();
}

QByteArray decodeText(const QByteArray& bytes, qint64 limit, QStringList* notices) {
    requireWithinLimit(bytes.size(), limit);
    return TextDecoder(notices).decode(bytes, true, 0);
}

QString textOf(std::string_view utf8) {
    return QString::fromStdString(std::string(1, ' ').append(utf8)).remove(0, 1);
}

bool sameWord(std::string_view left, std::string_view right) {
    const auto lower = [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : +letter;
    };
    return std::ranges::equal(left, right, {}, lower, lower);
}

std::string normalizedName(std::string_view name) {
    // Composing is quadratic in a run of accents, and a name this long is refused in any form.
    constexpr std::size_t longestComposable = 16 * maxNameLength;
    const bool isAscii = std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; });
    if (isAscii || name.size() > longestComposable) {
        return std::string(name);
    }
    return textOf(name).normalized(QString::NormalizationForm_C).toStdString();
}

std::string quotedExcerpt(std::string_view text) {
    constexpr std::size_t mostBytes = 40;
    std::size_t size = std::min(text.size(), mostBytes);
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80) {
        ++size;
    }
    std::string excerpt(text.substr(0, size));
    std::ranges::replace(excerpt, '\t', ' ');
    std::ranges::replace_if(
        excerpt, [](unsigned char byte) { return byte < ' ' || byte == 127; }, '?');
    return '"' + excerpt + (size < text.size() ? "...\"" : "\"");
}

void addNotice(QStringList* notices, const std::string& sentence) {
    if (notices != nullptr) {
        notices->append(QString::fromStdString(sentence));
    }
}

} // namespace poppush
