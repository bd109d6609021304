#include "app/document/recovery.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace poppush {
namespace {

constexpr auto copySuffix = ".poppush";
constexpr auto pathSuffix = ".path";
constexpr auto lockSuffix = ".lock";

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + copySuffix);
    QFile::remove(stem + pathSuffix);
}

bool tryToLock(QLockFile& lock) {
    lock.setStaleLockTime(0); // Only its owner's death frees a lock, never its age.
    return lock.isLocked() || lock.tryLock();
}

} // namespace

RecoveryKeeper::RecoveryKeeper(Document& document)
    : document_(document), stem_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + lockSuffix) {
    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &RecoveryKeeper::flush);
    connect(&document, &Document::stateChanged, this, &RecoveryKeeper::followDocument);
}

RecoveryKeeper::~RecoveryKeeper() {
    release();
}

void RecoveryKeeper::release() {
    removeCopy(stem_);
    isBehind_ = false;
}

void RecoveryKeeper::followDocument() {
    isBehind_ = true;
    if (!document_.isModified()) {
        flush();
    } else if (!pause_.isActive()) {
        pause_.start();
    }
}

bool RecoveryKeeper::flush() {
    if (!document_.isModified()) {
        release();
    }
    if (!isBehind_) {
        return true;
    }
    try {
        QSaveFile pathFile(stem_ + pathSuffix);
        if (!recoveryFolder().mkpath(".") || !tryToLock(lock_) || !pathFile.open(QIODevice::WriteOnly) ||
            pathFile.write(document_.path().toUtf8()) < 0 || !pathFile.commit()) {
            throw InputError(tr("%1 cannot be written to").arg(recoveryFolder().path()).toStdString());
        }
        saveInstanceFile(stem_ + copySuffix, document_.contents());
        isBehind_ = false;
    } catch (const InputError& error) {
        if (!std::exchange(hasWarned_, true)) {
            emit document_.notice(tr("Unsaved changes would not survive a crash: %1.").arg(error.what()));
        }
    }
    return !isBehind_;
}

std::vector<AbandonedWork> AbandonedWork::find() {
    std::vector<AbandonedWork> found;
    const QDir folder = recoveryFolder();
    for (const QFileInfo& copy : folder.entryInfoList({QString("*") + copySuffix}, QDir::Files, QDir::Time)) {
        AbandonedWork work;
        work.stem_ = folder.filePath(copy.completeBaseName());
        work.lock_ = std::make_unique<QLockFile>(work.stem_ + lockSuffix);
        if (!tryToLock(*work.lock_)) {
            continue;
        }
        try {
            work.contents = openInstanceFile(copy.filePath());
        } catch (const InputError&) {
            continue;
        }
        if (QFile pathFile(work.stem_ + pathSuffix); pathFile.open(QIODevice::ReadOnly)) {
            work.path = QString::fromUtf8(pathFile.readAll());
        }
        work.changed = copy.lastModified();
        found.push_back(std::move(work));
    }
    return found;
}

void AbandonedWork::discard() {
    removeCopy(stem_);
}

} // namespace poppush
