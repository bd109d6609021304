// A user's program, run with no shell and talked to over pipes, on any thread and with no event loop.
#pragma once

#include <poppush/solve.h>

#include <QElapsedTimer>
#include <QProcess>

namespace poppush {

/// Splits at blanks. Single or double quotes keep blanks in a word, and nothing else is special. Throws
/// InputError for an empty command or an open quote.
QStringList wordsOfCommand(const QString& command);

/// What to call the program: "mine.py" for "python3 -O work/mine.py {}".
QString nameOfCommand(const QString& command);

/// Each call throws OwnCodeError if the program misbehaves, and passes on what the checkpoint throws.
class ChildProcess {
public:
    /// `title` is such as "the solver mine.py".
    ChildProcess(std::string title, const QStringList& words, int memoryLimitMegabytes,
                 Checkpoint checkpoint);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    /// Ends the program, and all that it has started.
    ~ChildProcess();

    void write(const QByteArray& bytes) { process_.write(bytes); }
    /// The next lines that are not blank. They must be all that the program has printed since the last.
    QByteArrayList readAnswers(qsizetype count);
    /// Closes its input, and waits for it to exit with status 0.
    QByteArray readToEnd(qsizetype mostBytes);

    /// `deed` is such as "printed no plan". The last of its standard error follows.
    [[noreturn]] void fail(const std::string& deed);

private:
    /// Waits for some milliseconds at most. False once the program has ended.
    bool collect(const char* whileWaiting);
    [[nodiscard]] std::string report(const std::string& deed);
    [[nodiscard]] std::string howItEnded() const;

    std::string title_;
    qint64 memoryLimitBytes_;
    Checkpoint checkpoint_;
    QProcess process_;
    qint64 processId_ = 0;
    QByteArray output_;
    QByteArray lastErrors_;
    QElapsedTimer sinceAsked_;
    QElapsedTimer sinceWeighed_;
};

} // namespace poppush
