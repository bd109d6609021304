#include "app/files/text_input.h"

#include <poppush/instance.h>

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>

namespace poppush {
namespace {

void requireWithinLimit(qint64 size, qint64 limit) {
    constexpr qint64 mebibyte = 1024 * 1024;
    if (size > limit) {
        throw InputError("the file is past the limit of " + std::to_string(limit / mebibyte) + " MiB");
    }
}

QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Every form begins with an ASCII character, which has one zero byte in UTF-16.
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

QByteArray toUtf8(const QByteArray& bytes) {
    const QStringConverter::Encoding encoding = encodingOf(bytes);
    if (encoding == QStringConverter::Utf8) {
        return bytes.startsWith("\xEF\xBB\xBF") ? bytes.sliced(3) : bytes;
    }
    const bool isUtf16 = encoding == QStringConverter::Utf16BE || encoding == QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding);
    const QString text = decoder(bytes);
    if (bytes.size() % (isUtf16 ? 2 : 4) != 0 || decoder.hasError() || !text.isValidUtf16()) {
        throw InputError(std::string("the file is damaged or cut short: it is not valid ") + decoder.name());
    }
    return text.toUtf8();
}

void requireUtf8Text(const QByteArray& text) {
    if (text.contains('\0')) {
        throw InputError("this is not a text file: it holds zero bytes");
    }
    if (text.isValidUtf8()) {
        return;
    }
    qint64 line = 1;
    for (qsizetype begin = 0, end = 0; (end = text.indexOf('\n', begin)) >= 0; begin = end + 1, ++line) {
        if (!QByteArrayView(text).sliced(begin, end - begin).isValidUtf8()) {
            break;
        }
    }
    throwAtLine(line, "the text is not valid UTF-8; save the file as UTF-8");
}

} // namespace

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

QByteArray readBytes(const QString& path, qint64 limit) {
    if (path.isEmpty()) {
        throw InputError("the file name is empty");
    }
    if (QFileInfo(path).isDir()) {
        throw InputError("this is a folder, not a file");
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("cannot be read: " + file.errorString().toStdString());
    }
    requireWithinLimit(file.size(), limit);
    return readBytes(file, limit);
}

QByteArray decodeText(const QByteArray& bytes, qint64 limit) {
    requireWithinLimit(bytes.size(), limit);
    QByteArray text = toUtf8(bytes);
    if (text.contains('\r')) {
        text.replace("\r\n", "\n").replace('\r', '\n');
    }
    requireUtf8Text(text);
    return text;
}

std::string normalizedName(std::string_view name) {
    // Composing is quadratic in a run of accents, and a name this long is refused in any form.
    constexpr std::size_t longestComposable = 16 * maxNameLength;
    const bool isAscii = std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; });
    if (isAscii || name.size() > longestComposable) {
        return std::string(name);
    }
    return QString::fromUtf8(name.data(), std::ssize(name))
        .normalized(QString::NormalizationForm_C)
        .toStdString();
}

std::string quotedExcerpt(std::string_view text) {
    constexpr std::size_t mostBytes = 40;
    std::size_t size = std::min(text.size(), mostBytes);
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80) {
        ++size;
    }
    std::string excerpt(text.substr(0, size));
    std::ranges::replace_if(
        excerpt, [](unsigned char byte) { return byte < ' ' || byte == 127; }, '?');
    return '"' + excerpt + (size < text.size() ? "...\"" : "\"");
}

void throwAtLine(qint64 line, const std::string& cause) {
    throw InputError("line " + std::to_string(line) + ": " + cause);
}

} // namespace poppush
