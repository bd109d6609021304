// Keeps a copy of unsaved work on disk, so that a crash or a kill loses none. Each open document has its own
// copy and holds a lock beside it: a copy whose lock is free was left by a program that has died.
#pragma once

#include "app/session/document.h"
#include "app/session/task.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <memory>

namespace poppush {

/// A copy that no running program owns. It stays locked while this exists, so only one start offers it.
class AbandonedWork {
public:
    /// Newest first. A copy that cannot be read, such as one from a later version, is left as it is.
    static std::vector<AbandonedWork> find();

    InstanceFile contents;
    LinkedFile file; ///< That it was a change to, if any.
    QString unfinishedText;
    QDateTime changed;
    QString otherComputer; ///< Its name, if the work was left on one. It may still be open there.

    /// In place of what the document holds, as unsaved work.
    void restoreInto(Document& document) const;
    void discard();

private:
    QString stem_;
    std::unique_ptr<QLockFile> lock_;
};

/// Keeps the copy in step with a document, and removes it when there is nothing unsaved or at a normal end.
class RecoveryKeeper : public QObject {
    Q_OBJECT

public:
    explicit RecoveryKeeper(Document& document);
    ~RecoveryKeeper() override;

    /// Restores the work into the document. Its old copy goes only once a new one is safe.
    void adopt(AbandonedWork work);
    /// Removes the copy, for work that its owner has chosen to discard.
    void release();

private:
    [[nodiscard]] bool hasUnsavedWork() const;
    void followDocument();
    void write();
    void warn(const QString& cause);
    void discardAdopted();

    Document& document_;
    QString stem_;
    QLockFile lock_;
    QTimer pause_; ///< Between two writes.
    QTimer watch_; ///< For a copy that another computer has taken to be abandoned.
    bool isBehind_ = false;
    bool hasWarned_ = false;
    std::optional<AbandonedWork> adopted_;
    std::mutex filesMutex_; ///< Keeps a late write from bringing back a copy that was removed.
    Task task_;
};

} // namespace poppush
