#include "app/session/recovery.h"

#include "app/files/text/atomic_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace poppush {
namespace {

constexpr auto copySuffix = ".poppush";
constexpr auto pathSuffix = ".path";
constexpr auto textSuffix = ".text";
constexpr auto lockSuffix = ".lock";

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + copySuffix);
    QFile::remove(stem + pathSuffix);
    QFile::remove(stem + textSuffix);
}

QString readText(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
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
    connect(&document, &Document::unfinishedTextChanged, this, &RecoveryKeeper::followDocument);
}

RecoveryKeeper::~RecoveryKeeper() {
    release();
}

void RecoveryKeeper::release() {
    removeCopy(stem_);
    isBehind_ = false;
}

bool RecoveryKeeper::hasUnsavedWork() const {
    return document_.isModified() || !document_.unfinishedText().isEmpty();
}

void RecoveryKeeper::followDocument() {
    isBehind_ = true;
    if (!hasUnsavedWork()) {
        flush();
    } else if (!pause_.isActive()) {
        pause_.start();
    }
}

bool RecoveryKeeper::flush() {
    if (!hasUnsavedWork()) {
        release();
    }
    if (!isBehind_) {
        return true;
    }
    try {
        if (!recoveryFolder().mkpath(".") || !tryToLock(lock_)) {
            throw InputError(tr("%1 cannot be written to").arg(recoveryFolder().path()).toStdString());
        }
        writeAtomically(stem_ + pathSuffix, document_.path().toUtf8());
        writeAtomically(stem_ + textSuffix, document_.unfinishedText().toUtf8());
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
        work.path = readText(work.stem_ + pathSuffix);
        work.unfinishedText = readText(work.stem_ + textSuffix);
        work.changed = copy.lastModified();
        found.push_back(std::move(work));
    }
    return found;
}

void AbandonedWork::restoreInto(Document& document) const {
    document.reset(contents, path);
    document.markModified();
    document.setUnfinishedText(unfinishedText);
}

void AbandonedWork::discard() {
    removeCopy(stem_);
}

} // namespace poppush
