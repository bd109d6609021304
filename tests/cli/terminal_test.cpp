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
        std::signal(SIGINT, SIG_DFL); // The tests may run as a background job.
    }

    void cleanup() const { close(terminal_); }

    void showsProgressAndAnswersCtrlC_data() {
        QTest::addColumn<int>("signalNumber");
        QTest::newRow("SIGINT") << SIGINT;
        QTest::newRow("SIGTERM") << SIGTERM;
    }

    void showsProgressAndAnswersCtrlC() {
        QFETCH(int, signalNumber);
        QProcess generate;
        QProcess solve;
        generate.setStandardOutputProcess(&solve);
        solve.setStandardErrorFile(ptsname(terminal_));
        generate.start(POPPUSH_CLI,
                       QProcess::splitCommand(u"generate --stacks 9 --depth 8 --objects 60 --seed 1"));
        solve.start(POPPUSH_CLI, QProcess::splitCommand(u"solve - --json --solver bfs --time-limit 100"));
        QVERIFY(solve.waitForStarted() && generate.waitForFinished());

        QVERIFY(interruptAfter(" expanded", solve, signalNumber));
        QCOMPARE(solve.exitCode(), 1);
        const QJsonDocument result = QJsonDocument::fromJson(solve.readAllStandardOutput());
        QCOMPARE(result["status"], "cancelled");
        QVERIFY(result["lowerBound"].toInt() > 0);
    }

    void anIgnoredSignalStaysIgnored() {
        QProcess experiment;
        experiment.setStandardErrorFile(ptsname(terminal_));
        experiment.setChildProcessModifier([] { std::signal(SIGINT, SIG_IGN); });
        experiment.start(POPPUSH_CLI, QProcess::splitCommand(
                                          u"experiment --sizes 9x8x60 --instances 1000 --time-limit 0.1"));
        QVERIFY(shows(" runs"));
        QCOMPARE(kill(static_cast<pid_t>(experiment.processId()), SIGINT), 0);

        // It goes on to show progress, for far longer than a stop would take.
        for (int update = 0; update < 4; ++update) {
            QVERIFY(shows(" runs"));
        }
        QVERIFY(interruptAfter(" runs", experiment, SIGTERM));
        QCOMPARE(experiment.exitCode(), 1);
    }

    void anExperimentShowsTimeLeftAndKeepsOnlyWholeRuns_data() { showsProgressAndAnswersCtrlC_data(); }

    void anExperimentShowsTimeLeftAndKeepsOnlyWholeRuns() {
        QFETCH(int, signalNumber);
        const QTemporaryDir folder;
        const QString path = folder.filePath("runs.csv");
        QProcess experiment;
        experiment.setStandardErrorFile(ptsname(terminal_));
        experiment.start(POPPUSH_CLI,
                         QProcess::splitCommand(u"experiment --sizes 3x2x3,9x8x60 --time-limit 100 --out")
                             << path);

        QVERIFY(interruptAfter(" left; now best on 9x8x60", experiment, signalNumber));
        QCOMPARE(experiment.exitCode(), 1);
        const QByteArray table = experiment.readAllStandardOutput();
        QVERIFY2(table.contains("\n1 run with") && !table.contains("9x8x60"), table);
        QCOMPARE(cli("summary \"" + path + '"').output, table);
    }

private:
    /// Waits for the terminal to show `text` anew.
    [[nodiscard]] bool shows(const char* text) const {
        QByteArray screen;
        const auto showsText = [&] {
            std::array<char, 256> bytes{};
            screen.append(bytes.data(), std::max<qsizetype>(0, read(terminal_, bytes.data(), bytes.size())));
            return screen.contains(text);
        };
        return QTest::qWaitFor(showsText, 60000);
    }

    /// Whether the terminal showed `text`, and the process then ended by itself on the signal.
    bool interruptAfter(const char* text, QProcess& process, int signalNumber) const {
        return shows(text) && process.state() == QProcess::Running &&
               kill(static_cast<pid_t>(process.processId()), signalNumber) == 0 &&
               process.waitForFinished() && process.exitStatus() == QProcess::NormalExit;
    }

    int terminal_ = -1;
};

QTEST_GUILESS_MAIN(TerminalTest)
#include "terminal_test.moc"
