// A file that takes its name only once it is whole. Until then, an older file of that name is untouched.
#pragma once

#include <QSaveFile>

namespace poppush {

class AtomicFile : private QSaveFile {
public:
    /// Throws InputError with the cause, as does finish(). Naming the file is left to the caller.
    explicit AtomicFile(const QString& path);

    [[nodiscard]] QIODevice& device() { return *this; }
    /// Fails too if any write has failed.
    void finish();

private:
    qint64 writeData(const char* data, qint64 size) override;

    QString failure_; ///< The first.
};

/// Throws InputError as AtomicFile does.
void writeAtomically(const QString& path, const QByteArray& bytes);

} // namespace poppush
