// Names on a line of the typed form: how they are parted and quoted, for the reader and the writer alike.
#pragma once

#include <QString>

#include <functional>

namespace poppush {

/// Calls `take` for each name, and the part of the line that spells it, up to the end of the line or a
/// comment. Throws InputError.
void readTypedNames(QStringView line,
                    const std::function<void(const QString& name, QStringView written)>& take);

/// In quotes unless it reads back the same without them.
QString typedName(const QString& name);

/// Always in quotes, and on one line.
QString quotedText(QStringView text);
/// What the quotes hold if all of `text` is quoted, and else `text`.
QString unquotedText(QStringView text);

} // namespace poppush
