// Text that is not Unicode. Bytes do not name their code page, so only one is tried: Windows-1252, and only
// where the words then look Western European.
#pragma once

#include <QByteArray>
#include <QStringList>

namespace poppush {

/// `bytes` are not valid UTF-8. Returns UTF-8 and adds a notice, or throws LineError.
QByteArray decodeCodePage(const QByteArray& bytes, qint64 linesBefore, QStringList* notices);

} // namespace poppush
