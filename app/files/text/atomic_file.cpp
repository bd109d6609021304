#include "app/files/text/atomic_file.h"

#include <poppush/instance.h>

#include <QDir>
#include <QFileInfo>

#include <cerrno>
#include <cstring>

namespace poppush {
namespace {

[[noreturn]] void refuseWriting(const QString& cause) {
    throw InputError("cannot be written: " + cause.toStdString());
}

/// Qt has no words for a write that was cut short.
QString causeOfFailure(const QIODevice& file) {
    return errno != 0 ? QString::fromLocal8Bit(std::strerror(errno)) : file.errorString();
}

} // namespace

AtomicFile::AtomicFile(const QString& path) : QSaveFile(path) {
    const QFileInfo target(path);
    // Committing would put a file in the place of a device or a pipe.
    if (target.exists() && !target.isFile()) {
        refuseWriting(target.isDir() ? "it is a folder" : "it is not an ordinary file");
    }
    if (!target.dir().exists()) {
        refuseWriting("there is no folder " + target.path());
    }
    if (!open(QIODevice::WriteOnly)) {
        refuseWriting(errorString());
    }
}

// On a full disk, QSaveFile overlooks a write that is cut short, and a last one from its buffer.
qint64 AtomicFile::writeData(const char* data, qint64 size) {
    errno = 0;
    if (failure_.isEmpty() && QSaveFile::writeData(data, size) != size) {
        failure_ = causeOfFailure(*this);
    }
    if (failure_.isEmpty()) {
        return size;
    }
    setErrorString(failure_);
    return -1;
}

void AtomicFile::finish() {
    errno = 0;
    if (!failure_.isEmpty() || !flush() || !commit()) {
        refuseWriting(failure_.isEmpty() ? causeOfFailure(*this) : failure_);
    }
}

void writeAtomically(const QString& path, const QByteArray& bytes) {
    AtomicFile file(path);
    file.device().write(bytes);
    file.finish();
}

} // namespace poppush
