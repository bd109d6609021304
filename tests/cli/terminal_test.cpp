#include <QJsonDocument>
#include <QProcess>
#include <QScopeGuard>
#include <QTest>

#include <array>
#include <csignal>

#include <fcntl.h>
#include <unistd.h>

class TerminalTest : public QObject {
    Q_OBJECT

private slots:
    void showsProgressAndAnswersCtrlC() {
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        const auto closer = qScopeGuard([terminal] { close(terminal); });
        QVERIFY(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        qputenv("TERM", "xterm");

        QProcess generate;
        QProcess solve;
        generate.setStandardOutputProcess(&solve);
        solve.setStandardErrorFile(ptsname(terminal));
        generate.start(POPPUSH_CLI,
                       QProcess::splitCommand(u"generate --stacks 9 --depth 8 --objects 60 --seed 1"));
        solve.start(POPPUSH_CLI, QProcess::splitCommand(u"solve - --json --solver bfs --time-limit 100"));
        QVERIFY(solve.waitForStarted() && generate.waitForFinished());

        QByteArray screen;
        const auto showsProgress = [&] {
            std::array<char, 256> bytes{};
            screen.append(bytes.data(), std::max<qsizetype>(0, read(terminal, bytes.data(), bytes.size())));
            return screen.contains(" expanded");
        };
        QVERIFY(QTest::qWaitFor(showsProgress, 60000));

        QVERIFY(solve.state() == QProcess::Running);
        QCOMPARE(kill(static_cast<pid_t>(solve.processId()), SIGINT), 0);
        QVERIFY(solve.waitForFinished());
        QCOMPARE(solve.exitStatus(), QProcess::NormalExit);
        QCOMPARE(solve.exitCode(), 1);
        const QJsonDocument result = QJsonDocument::fromJson(solve.readAllStandardOutput());
        QCOMPARE(result["status"], "cancelled");
        QVERIFY(result["lowerBound"].toInt() > 0);
    }
};

QTEST_GUILESS_MAIN(TerminalTest)
#include "terminal_test.moc"
