#include "app/session/linked_file.h"

#include "app/files/instances/instance_file.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace poppush {
namespace {

std::pair<qint64, QDateTime> sizeAndTimeOf(const QString& path) {
    const QFileInfo file(path);
    return {file.size(), file.lastModified()};
}

} // namespace

QByteArray LinkedFile::digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

QByteArray LinkedFile::digestOfFile(const QString& path) {
    QFile file(path);
    // A pipe would never end.
    const bool isReadable = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly);
    return isReadable ? digestOf(file.read(std::min(file.size(), maxFileBytes + 1))) : QByteArray();
}

void LinkedFile::check() {
    if (path_.isEmpty()) {
        return;
    }
    sizeAndTime_ = sizeAndTimeOf(path_);
    state_ = digestOfFile(path_) == digest_ ? State::Unchanged
             : QFileInfo::exists(path_)     ? State::Changed
                                            : State::Deleted;
}

void LinkedFile::checkQuickly() {
    if (!path_.isEmpty() && sizeAndTime_ != sizeAndTimeOf(path_)) {
        check();
    }
}

} // namespace poppush
