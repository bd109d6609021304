#include "app/session/recovery.h"

#include "app/files/text/atomic_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QSysInfo>
#include <QUuid>

namespace poppush {
namespace {

constexpr auto copySuffix = ".poppush";
constexpr auto pathSuffix = ".path";
constexpr auto textSuffix = ".text";
constexpr auto digestSuffix = ".digest";
constexpr auto lockSuffix = ".lock";

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void removeCopy(const QString& stem) {
    for (const char* suffix : {copySuffix, pathSuffix, textSuffix, digestSuffix}) {
        QFile::remove(stem + suffix);
    }
}

QString readText(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

bool tryToLock(QLockFile& lock) {
    lock.setStaleLockTime(0); // Only its owner's death frees a lock, never its age.
    return lock.isLocked() || lock.tryLock();
}

/// A crash can leave a lock empty, and nothing tells whether another computer's program still runs. Offering
/// work twice does less harm than never offering it.
bool takeOver(QLockFile& lock, QString& otherComputer) {
    qint64 process = 0;
    QString computer;
    QString program;
    const bool isReadable = lock.getLockInfo(&process, &computer, &program);
    otherComputer = isReadable && computer != QSysInfo::machineHostName() ? computer : QString();
    // Removing fails while the system knows that the lock's owner runs.
    return tryToLock(lock) || (lock.removeStaleLockFile() && tryToLock(lock)) || !isReadable ||
           !otherComputer.isEmpty();
}

LinkedFile linkedFileOf(const QString& stem, const QDateTime& copied) {
    const QString path = readText(stem + pathSuffix);
    if (QFileInfo::exists(stem + digestSuffix)) {
        return {path, readText(stem + digestSuffix).toLatin1()};
    }
    // Release 0.1.0 kept no digest, so only the time can tell whether the file has changed since.
    return {path,
            QFileInfo(path).lastModified() > copied ? QByteArray("unknown") : LinkedFile::digestOfFile(path)};
}

} // namespace

RecoveryKeeper::RecoveryKeeper(Document& document)
    : document_(document), stem_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + lockSuffix) {
    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &RecoveryKeeper::write);
    watch_.setInterval(std::chrono::seconds(5));
    connect(&watch_, &QTimer::timeout, this, [this] {
        if (!QFileInfo::exists(stem_ + copySuffix)) {
            followDocument();
        }
    });
    connect(&document, &Document::stateChanged, this, &RecoveryKeeper::followDocument);
    connect(&document, &Document::unfinishedTextChanged, this, &RecoveryKeeper::followDocument);
}

RecoveryKeeper::~RecoveryKeeper() {
    release();
}

void RecoveryKeeper::release() {
    task_.abandon();
    pause_.stop();
    watch_.stop();
    isBehind_ = false;
    discardAdopted();
    const std::scoped_lock lock(filesMutex_);
    removeCopy(stem_);
}

void RecoveryKeeper::adopt(AbandonedWork work) {
    work.restoreInto(document_);
    adopted_ = std::move(work);
}

void RecoveryKeeper::discardAdopted() {
    if (adopted_) {
        adopted_->discard();
        adopted_.reset();
    }
}

bool RecoveryKeeper::hasUnsavedWork() const {
    return document_.isModified() || !document_.unfinishedText().isEmpty();
}

void RecoveryKeeper::followDocument() {
    isBehind_ = true;
    if (!hasUnsavedWork()) {
        release();
    } else if (!pause_.isActive() && !task_.isRunning()) {
        pause_.start();
    }
}

void RecoveryKeeper::write() {
    isBehind_ = false;
    if (!recoveryFolder().mkpath(".") || !tryToLock(lock_)) {
        warn(tr("%1 cannot be written to").arg(recoveryFolder().path()));
        return;
    }
    auto work = [this, contents = document_.contentsToSave(), file = document_.file(),
                 text = document_.unfinishedText()](Task::Control& control) {
        const QByteArray json = toJson(contents);
        parseInstanceFile(json); // A copy that would not open must never replace one that does.
        const std::scoped_lock lock(filesMutex_);
        if (!control.stopToken().stop_requested()) {
            writeAtomically(stem_ + pathSuffix, file.path().toUtf8());
            writeAtomically(stem_ + digestSuffix, file.digest());
            writeAtomically(stem_ + textSuffix, text.toUtf8());
            writeAtomically(stem_ + copySuffix, json);
        }
        return true;
    };
    const auto goOn = [this](bool /*isWritten*/) {
        discardAdopted();
        watch_.start();
        if (isBehind_) {
            pause_.start();
        }
    };
    task_.start(std::move(work), goOn, [this](const QString& cause) { warn(cause); });
}

void RecoveryKeeper::warn(const QString& cause) {
    if (!std::exchange(hasWarned_, true)) {
        emit document_.notice(tr("Unsaved changes would not survive a crash: %1.").arg(cause));
    }
}

std::vector<AbandonedWork> AbandonedWork::find() {
    std::vector<AbandonedWork> found;
    const QDir folder = recoveryFolder();
    for (const QFileInfo& copy : folder.entryInfoList({QString("*") + copySuffix}, QDir::Files, QDir::Time)) {
        AbandonedWork work;
        work.stem_ = folder.filePath(copy.completeBaseName());
        work.lock_ = std::make_unique<QLockFile>(work.stem_ + lockSuffix);
        if (!takeOver(*work.lock_, work.otherComputer)) {
            continue;
        }
        try {
            work.contents = openInstanceFile(copy.filePath());
        } catch (const InputError&) {
            continue;
        }
        work.file = linkedFileOf(work.stem_, copy.lastModified());
        work.unfinishedText = readText(work.stem_ + textSuffix);
        work.changed = copy.lastModified();
        found.push_back(std::move(work));
    }
    return found;
}

void AbandonedWork::restoreInto(Document& document) const {
    document.reset(contents, file);
    document.markModified();
    document.setUnfinishedText(unfinishedText);
}

void AbandonedWork::discard() {
    removeCopy(stem_);
}

} // namespace poppush
