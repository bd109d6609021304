#include "tests/cli/program.h"

#include <QTemporaryDir>
#include <QTest>

#include <array>
#include <csignal>

#include <fcntl.h>
#include <unistd.h>

using namespace poppush;

class TerminalTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        terminal_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(terminal_ >= 0 && grantpt(terminal_) == 0 && unlockpt(terminal_) == 0);
        qputenv("TERM", "xterm");
    }

    void cleanup() const { close(terminal_); }

    void showsProgressAndAnswersCtrlC() {
        QProcess generate;
        QProcess solve;
        generate.setStandardOutputProcess(&solve);
        solve.setStandardErrorFile(ptsname(terminal_));
        generate.start(POPPUSH_CLI,
                       QProcess::splitCommand(u"generate --stacks 9 --depth 8 --objects 60 --seed 1"));
        solve.start(POPPUSH_CLI, QProcess::splitCommand(u"solve - --json --solver bfs --time-limit 100"));
        QVERIFY(solve.waitForStarted() && generate.waitForFinished());

        QVERIFY(interruptAfter(" expanded", solve));
        QCOMPARE(solve.exitCode(), 1);
        const QJsonDocument result = QJsonDocument::fromJson(solve.readAllStandardOutput());
        QCOMPARE(result["status"], "cancelled");
        QVERIFY(result["lowerBound"].toInt() > 0);
    }

    void anExperimentShowsTimeLeftAndKeepsOnlyWholeRuns() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("runs.csv");
        QProcess experiment;
        experiment.setStandardErrorFile(ptsname(terminal_));
        experiment.start(POPPUSH_CLI,
                         QProcess::splitCommand(u"experiment --sizes 3x2x3,9x8x60 --time-limit 100 --out")
                             << path);

        QVERIFY(interruptAfter(" left; now best on 9x8x60", experiment));
        QCOMPARE(experiment.exitCode(), 1);
        const QByteArray table = experiment.readAllStandardOutput();
        QVERIFY2(table.contains("\n1 run with") && !table.contains("9x8x60"), table);
        QCOMPARE(cli("summary \"" + path + '"').output, table);
    }

private:
    /// Whether the terminal showed `text`, and the process then ended by itself on Ctrl-C.
    bool interruptAfter(const char* text, QProcess& process) const {
        QByteArray screen;
        const auto showsText = [&] {
            std::array<char, 256> bytes{};
            screen.append(bytes.data(), std::max<qsizetype>(0, read(terminal_, bytes.data(), bytes.size())));
            return screen.contains(text);
        };
        return QTest::qWaitFor(showsText, 60000) && process.state() == QProcess::Running &&
               kill(static_cast<pid_t>(process.processId()), SIGINT) == 0 && process.waitForFinished() &&
               process.exitStatus() == QProcess::NormalExit;
    }

    int terminal_ = -1;
};

QTEST_GUILESS_MAIN(TerminalTest)
#include "terminal_test.moc"
