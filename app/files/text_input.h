// From a file's bytes to text. Every reader starts here, so that all accept the same encodings.
#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <string>
#include <string_view>

namespace poppush {

/// Reads to the end, but stops once past `limit`, so an endless input ends too. Throws InputError.
QByteArray readBytes(QIODevice& device, qint64 limit);
QByteArray readBytes(const QString& path, qint64 limit);

/// Valid UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32. A legacy code
/// page cannot be told from the bytes, so it is refused. Throws InputError, also past `limit`.
QByteArray decodeText(const QByteArray& bytes, qint64 limit);

/// Composed (NFC), so that two spellings of one accented letter name one object.
std::string normalizedName(std::string_view name);

/// A user's text for a message: in quotes, cut short, and without control characters.
std::string quotedExcerpt(std::string_view text);

[[noreturn]] void throwAtLine(qint64 line, const std::string& cause);

} // namespace poppush
