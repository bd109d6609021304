// Opening and saving: the one door between files and the rest of the program.
#pragma once

#include <poppush/instance.h>

#include <QByteArray>
#include <QString>

namespace poppush {

inline constexpr qint64 maxFileBytes = 16 * 1024 * 1024;

/// All that a saved file holds.
struct InstanceFile {
    Instance instance;
    QString title;
    QString notes;

    bool operator==(const InstanceFile&) const = default;
};

/// Throws InputError with the line or key and the cause.
InstanceFile parseInstanceFile(const QByteArray& bytes);

/// Throws InputError, also if the file cannot be read. Messages leave naming the file to the caller.
InstanceFile openInstanceFile(const QString& path);

/// The saved form, JSON.
QByteArray toJson(const InstanceFile& file);

/// Atomic: on failure the old file stays whole, and InputError says why.
void saveInstanceFile(const QString& path, const InstanceFile& file);

} // namespace poppush
