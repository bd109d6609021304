// From a file's bytes to text. Every reader starts here, so that all accept the same encodings.
#pragma once

#include <poppush/instance.h>

#include <QByteArray>
#include <QFile>
#include <QStringDecoder>
#include <QStringList>

#include <optional>
#include <string>
#include <string_view>

namespace poppush {

/// what() begins "line N: ".
class LineError : public InputError {
public:
    LineError(qint64 line, const std::string& cause);

    /// From 1.
    [[nodiscard]] qint64 line() const { return line_; }
    /// what() without the line.
    [[nodiscard]] std::string cause() const;

private:
    qint64 line_;
};

inline constexpr qint64 mebibyte = qint64{1024} * 1024;

/// These throw InputError with the cause.
void requireWithinLimit(qint64 size, qint64 limit);
void openForReading(QFile& file);

/// Reads to the end, but stops once past `limit`, so an endless input ends too. Throws InputError.
QByteArray readBytes(QIODevice& device, qint64 limit);
QByteArray readBytes(const QString& path, qint64 limit);

/// Valid UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or, with a notice,
/// Windows-1252. Throws InputError, also past `limit`.
QByteArray decodeText(const QByteArray& bytes, qint64 limit, QStringList* notices = nullptr);

/// decodeText() for a text that comes in blocks. The first block tells the encoding.
class TextDecoder {
public:
    explicit TextDecoder(QStringList* notices) : notices_(notices) {}

    /// Each block but the last has a multiple of four bytes. `linesBefore` is for messages.
    QByteArray decode(QByteArray bytes, bool isLast, qint64 linesBefore);

private:
    QByteArray fromWide(const QByteArray& bytes, bool isLast);

    QStringList* notices_;
    std::optional<QStringConverter::Encoding> encoding_;
    QStringDecoder wideDecoder_;
    QString halfCharacter_;
    QByteArray undecided_; ///< The last block's end, which may be part of a character or of a line end.
};

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Unlike QString::fromUtf8(), it keeps a U+FEFF at the front.
QString textOf(std::string_view utf8);

/// Equal but for the case of ASCII letters.
bool sameWord(std::string_view left, std::string_view right);

/// Composed (NFC), so that two spellings of one accented letter name one object.
std::string normalizedName(std::string_view name);

/// A user's text for a message: in quotes, cut short, and without control characters.
std::string quotedExcerpt(std::string_view text);

/// `notices` may be null.
void addNotice(QStringList* notices, const std::string& sentence);

} // namespace poppush
