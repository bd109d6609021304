// Keeps a copy of unsaved work on disk, so that a crash or a kill loses none. Each open document has its own
// copy and holds a lock beside it: a copy whose lock is free was left by a program that has died.
#pragma once

#include "app/session/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <memory>

namespace poppush {

/// Keeps the copy in step with a document, and removes it when there is nothing unsaved or at a normal end.
class RecoveryKeeper : public QObject {
    Q_OBJECT

public:
    explicit RecoveryKeeper(Document& document);
    ~RecoveryKeeper() override;

    /// Writes now what would be written in a moment. Returns whether the copy is up to date.
    bool flush();
    /// Removes the copy, for work that its owner has chosen to discard.
    void release();

private:
    [[nodiscard]] bool hasUnsavedWork() const;
    void followDocument();

    Document& document_;
    QString stem_;
    QLockFile lock_;
    QTimer pause_; ///< Between two writes.
    bool isBehind_ = false;
    bool hasWarned_ = false;
};

/// A copy that no running program owns. It stays locked while this exists, so only one start offers it.
class AbandonedWork {
public:
    /// Newest first. A copy that cannot be read, such as one from a later version, is left as it is.
    static std::vector<AbandonedWork> find();

    InstanceFile contents;
    QString path; ///< Of the file that it was a change to, if any.
    QString unfinishedText;
    QDateTime changed;

    /// In place of what the document holds, as unsaved work.
    void restoreInto(Document& document) const;
    void discard();

private:
    QString stem_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace poppush
