#include "app/programs/child_process.h"

#include "app/files/text/text_input.h"
#include "core/runtime/memory_budget.h"

#include <QFile>
#include <QFileInfo>

#include <utility>

#ifdef Q_OS_UNIX
#include <csignal>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace poppush {
namespace {

constexpr int millisecondsBetweenCheckpoints = 10;
constexpr int millisecondsBetweenWeighings = 50;
/// After a shorter wait, it is the search that ran out of time, and not the program that hung.
constexpr int millisecondsOfAHang = 400;
constexpr qsizetype keptErrorBytes = 2000;
constexpr qsizetype shownErrorLines = 8;
constexpr qsizetype longestAnswer = 4096;

/// Of a process and its descendants. 0 where the system does not tell.
qint64 residentBytesOf([[maybe_unused]] qint64 processId) {
    qint64 bytes = 0;
#ifdef Q_OS_LINUX
    const auto wordsIn = [](const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll().simplified().split(' ') : QByteArrayList();
    };
    constexpr qsizetype mostWeighed = 256;
    QList<qint64> family{processId};
    for (qsizetype next = 0; next < std::min(family.size(), mostWeighed); ++next) {
        const QString folder = QString("/proc/%1/").arg(family[next]);
        bytes += wordsIn(folder + "statm").value(1).toLongLong() * sysconf(_SC_PAGESIZE);
        for (const QByteArray& child : wordsIn(folder + QString("task/%1/children").arg(family[next]))) {
            if (!child.isEmpty()) {
                family.append(child.toLongLong());
            }
        }
    }
#endif
    return bytes;
}

/// Control characters would act on a terminal.
QString harmless(const QByteArray& bytes) {
    QString text = QString::fromUtf8(bytes).remove('\r');
    for (QChar& character : text) {
        character =
            character != '\n' && character.category() == QChar::Other_Control ? QChar(' ') : character;
    }
    return text;
}

} // namespace

QStringList wordsOfCommand(const QString& command) {
    QStringList words;
    bool isInWord = false;
    QChar quote;
    for (const QChar character : command) {
        if (quote.isNull() && character.isSpace()) {
            isInWord = false;
            continue;
        }
        if (!std::exchange(isInWord, true)) {
            words.append(QString());
        }
        if (quote.isNull() ? character == '"' || character == '\'' : character == quote) {
            quote = quote.isNull() ? character : QChar();
        } else {
            words.back().append(character);
        }
    }
    if (!quote.isNull()) {
        throw InputError("the command opens a quote with " + QString(quote).toStdString() +
                         " and never closes it");
    }
    if (words.value(0).isEmpty()) {
        throw InputError("the command is empty");
    }
    return words;
}

QString nameOfCommand(const QString& command) {
    const QStringList words = wordsOfCommand(command);
    const auto script = std::find_if(words.begin() + 1, words.end(), [](const QString& word) {
        return !word.startsWith('-') && QFileInfo(word).isFile();
    });
    return harmless(QFileInfo(script == words.end() ? words.front() : *script).fileName().toUtf8())
        .simplified();
}

ChildProcess::ChildProcess(std::string title, const QStringList& words, int memoryLimitMegabytes,
                           Checkpoint checkpoint)
    : title_(std::move(title)), memoryLimitBytes_(qint64{memoryLimitMegabytes} << 20),
      checkpoint_(std::move(checkpoint)) {
    // Python holds back what it prints to a pipe, so a beginner's heuristic would seem to hang.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PYTHONUNBUFFERED", "1");
    environment.insert("PYTHONIOENCODING", "utf-8");
    process_.setProcessEnvironment(environment);
#ifdef Q_OS_UNIX
    process_.setChildProcessModifier([] {
        setsid(); // So that one signal reaches all that it starts.
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    });
#endif
    process_.start(words.front(), words.mid(1));
    if (!process_.waitForStarted(-1)) {
        const QFileInfo program(words.front());
        fail("cannot be started: " +
             (program.isFile() && !words.front().contains('/')
                  ? "write ./ before its name, or name its interpreter"
              : program.isFile()
                  ? "it is not a program that can be run; put its interpreter first, such as python3"
                  : "there is no program " + quotedExcerpt(words.front().toStdString())));
    }
    processId_ = process_.processId();
    sinceAsked_.start();
    sinceWeighed_.start();
}

ChildProcess::~ChildProcess() {
#ifdef Q_OS_UNIX
    if (processId_ > 0) {
        kill(static_cast<pid_t>(-processId_), SIGKILL);
    }
#endif
    process_.kill();
    process_.waitForFinished();
}

QByteArrayList ChildProcess::readAnswers(qsizetype count) {
    sinceAsked_.start();
    QByteArrayList answers;
    for (bool isRunning = true; answers.size() < count;) {
        if (!isRunning) {
            fail(howItEnded() + " before it had answered");
        }
        if (output_.size() > longestAnswer) {
            fail("printed a line of more than " + std::to_string(longestAnswer) + " bytes");
        }
        isRunning =
            collect("gave no answer in time; it must print one line for each arrangement, and flush it");
        QByteArrayList lines = output_.split('\n');
        output_ = lines.takeLast();
        for (const QByteArray& line : std::as_const(lines)) {
            if (const QByteArray answer = line.trimmed(); !answer.isEmpty()) {
                answers.append(answer);
                sinceAsked_.start();
            }
        }
    }
    if (answers.size() > count || (count > 0 && !output_.trimmed().isEmpty())) {
        fail("printed more than one line for an arrangement, beginning " +
             quotedExcerpt(harmless(answers.front()).toStdString()));
    }
    return answers;
}

QByteArray ChildProcess::readToEnd(qsizetype mostBytes) {
    process_.closeWriteChannel();
    while (collect("had not finished")) {
        if (output_.size() > mostBytes) {
            fail("printed more than " + std::to_string(mostBytes >> 20) + " MB");
        }
    }
    if (process_.exitStatus() != QProcess::NormalExit || process_.exitCode() != 0) {
        fail(howItEnded());
    }
    return std::move(output_);
}

void ChildProcess::fail(const std::string& deed) {
    throw OwnCodeError(report(deed));
}

bool ChildProcess::collect(const char* whileWaiting) {
    try {
        checkpoint_();
    } catch (const Interruption& interruption) {
        const bool hangs =
            interruption.cause == Status::TimeLimit && sinceAsked_.hasExpired(millisecondsOfAHang);
        throw Interruption{interruption.cause, hangs ? report(whileWaiting) : std::string()};
    }
    if (sinceWeighed_.hasExpired(millisecondsBetweenWeighings)) {
        sinceWeighed_.start();
        if (process_.state() == QProcess::Running && residentBytesOf(processId_) > memoryLimitBytes_) {
            throw Interruption{Status::MemoryLimit,
                               report("took more than " + std::to_string(memoryLimitBytes_ >> 20) + " MB")};
        }
    }
    // It comes back at once if the program has closed its output.
    if (!process_.waitForReadyRead(millisecondsBetweenCheckpoints) &&
        process_.error() != QProcess::Timedout) {
        process_.waitForFinished(millisecondsBetweenCheckpoints);
    }
    output_ += process_.readAllStandardOutput();
    lastErrors_ = (lastErrors_ + process_.readAllStandardError()).right(keptErrorBytes);
    return process_.state() != QProcess::NotRunning;
}

std::string ChildProcess::report(const std::string& deed) {
    const QStringList lines = harmless(lastErrors_).split('\n', Qt::SkipEmptyParts);
    const QString last = lines.mid(std::max<qsizetype>(0, lines.size() - shownErrorLines)).join("\n  ");
    return title_ + " " + deed +
           (last.isEmpty() ? "" : "\nThe last of its standard error:\n  " + last.toStdString());
}

std::string ChildProcess::howItEnded() const {
    return process_.exitStatus() == QProcess::CrashExit
               ? "crashed"
               : "exited with status " + std::to_string(process_.exitCode());
}

} // namespace poppush
