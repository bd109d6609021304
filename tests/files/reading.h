// What the tests of the readers share.
#pragma once

#include "app/files/instances/instance_file.h"

#include <QFile>

namespace poppush {

inline constexpr auto versionOnePath = POPPUSH_TEST_DATA "/version-1.poppush";

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

template <class Action>
QString refusalOf(Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

/// A notice a line.
inline QString noticesOf(const QByteArray& bytes) {
    QStringList notices;
    parseInstanceFile(bytes, &notices);
    return notices.join('\n');
}

} // namespace poppush
