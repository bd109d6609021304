// The file that a document came from or went to, as it was then. It tells whether another program, or another
// window, has changed or deleted the file since.
#pragma once

#include <QDateTime>
#include <QString>

namespace poppush {

class LinkedFile {
public:
    enum class State { Unchanged, Changed, Deleted };

    LinkedFile() = default;
    /// `digest` is that of the bytes last read or written, and empty if there was no file.
    LinkedFile(QString path, QByteArray digest) : path_(std::move(path)), digest_(std::move(digest)) {}

    static QByteArray digestOf(const QByteArray& bytes);
    /// Empty if the file cannot be read.
    static QByteArray digestOfFile(const QString& path);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const QByteArray& digest() const { return digest_; }
    /// As of the last check.
    [[nodiscard]] State state() const { return state_; }

    /// Compares the bytes, since a clock may be too coarse to tell two writes apart.
    void check();
    /// Reads the file only if its size or time is new.
    void checkQuickly();

private:
    QString path_;
    QByteArray digest_;
    State state_ = State::Unchanged;
    std::pair<qint64, QDateTime> sizeAndTime_{-1, {}};
};

} // namespace poppush
