// Users' own solver and heuristic programs, good and bad, through the real command line.
#include "tests/cli/program.h"

#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

constexpr auto fourBlocks = POPPUSH_TEST_DATA "/four-blocks.bwp";

/// A zombie has ended, and only waits for someone to notice.
bool isAlive(const QByteArray& processId) {
    QFile state("/proc/" + processId + "/stat");
    return state.open(QIODevice::ReadOnly) && !state.readAll().contains(") Z ");
}

} // namespace

class ProgramsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// The option's value, quoted for cli().
    QString python(const QByteArray& code, const QString& more = {}) {
        QFile script(folder_.filePath("my program.py"));
        if (!script.open(QIODevice::WriteOnly) ||
            script.write("import os, sys, time, json, subprocess\n" + code) < 0) {
            qFatal("The script cannot be written");
        }
        return QString(R"( "python3 '%1' %2")").arg(script.fileName(), more);
    }

private slots:
    void theStarterSolverFindsAShortestPlanButProvesNothing() {
        const Outcome solved =
            cli("solve EXAMPLE --json --time-limit 600 --solver-program \"python3 '" POPPUSH_STARTERS
                "/solver.py'\"");
        QCOMPARE(solved.status, 0);
        QCOMPARE(solved.key("length"), 9);
        QCOMPARE(solved.key("optimal"), false);
    }

    void theStarterHeuristicIsSoundAndDrivesEachSearch() {
        const QString option =
            " --json --time-limit 600 --heuristic-program \"python3 '" POPPUSH_STARTERS "/heuristic.py'\"";
        const Outcome checked = cli("check-heuristic EXAMPLE" + option);
        QCOMPARE(checked.status, 0);
        QCOMPARE(checked.key("admissible"), true);
        QCOMPARE(checked.key("consistent"), true);
        QCOMPARE(checked.key("states"), 144);
        QCOMPARE(checked.key("searches")[0]["heuristic"], "heuristic.py");
        QCOMPARE(cli("solve EXAMPLE" + option).key("length"), 9);
        QCOMPARE(cli("solve EXAMPLE --solver idastar" + option).key("length"), 9);
        QCOMPARE(cli("solve EXAMPLE --solver greedy" + option).status, 0);
        QCOMPARE(cli("solve EXAMPLE --solver bhpa" + option).status, 2);
    }

    void anOverestimateIsShownWithTheFewestMovesLeft() {
        const Outcome checked = cli("check-heuristic EXAMPLE --json --time-limit 600 --heuristic-program" +
                                    python("goal = json.loads(input())['goal']\nfor line in sys.stdin: "
                                           "print(0 if json.loads(line) == goal else 2.5)"));
        QCOMPARE(checked.status, 0);
        QCOMPARE(checked.key("admissible"), false);
        QCOMPARE(checked.key("consistent"), false);
        QCOMPARE(checked.key("counterexample")["estimate"], 2.5);
        QCOMPARE(checked.key("counterexample")["movesLeft"], 1);
        QVERIFY(cli("check-heuristic EXAMPLE --heuristic dbhn").output.contains("Admissible: no"));
        QCOMPARE(cli("check-heuristic EXAMPLE").status, 2);
    }

    void bracesStandForTheFileAsItCame() {
        const Outcome solved = cli(QString("solve \"%1\" --time-limit 600 --solver-program").arg(fourBlocks) +
                                   python("sys.exit(os.path.basename(sys.argv[1]) + ' ' + "
                                          "str(open(sys.argv[1]).read() == open(sys.argv[2]).read()))",
                                          QString("{} '%1'").arg(fourBlocks)));
        QVERIFY2(solved.errors.contains("four-blocks.bwp True"), solved.errors);
    }

    void noShellReadsTheCommand() {
        const Outcome solved = cli("solve EXAMPLE --time-limit 600 --solver-program" +
                                   python("sys.exit(' '.join(sys.argv[1:]))", "$HOME ; * > x"));
        QVERIFY2(solved.errors.contains("$HOME ; * > x"), solved.errors);
        QCOMPARE(cli("solve EXAMPLE --solver-program \"python3 'open\"").status, 2);
    }

    void aLieAboutTheLengthCountsForNothing() {
        const QByteArray plan = cli("solve EXAMPLE --solver poly-d --json").output;
        const int length = QJsonDocument::fromJson(plan)["length"].toInt();
        const Outcome solved = cli("solve EXAMPLE --json --time-limit 600 --solver-program" +
                                   python("print('# Solved in 3 moves. Proven shortest.')\nfor move in "
                                          "json.loads('" +
                                          plan.trimmed() + "')['moves']: print(*move)"));
        QVERIFY(length > 9);
        QCOMPARE(solved.key("length"), length);
        QCOMPARE(solved.key("optimal"), false);
    }

    void aBadProgramIsEndedAndReported_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<QByteArray>("words");
        const auto row = [](const QString& command, const char* code, const char* words) {
            QTest::addRow("%s: %s", qPrintable(command), code)
                << command << QByteArray(code) << QByteArray(words);
        };
        const QString solver = "solve EXAMPLE --time-limit 600 --memory-limit 100 --solver-program";
        row(solver, "os.abort()", "the solver my program.py crashed");
        row(solver, "1 / 0", "ZeroDivisionError");
        row(solver, "pass", "printed nothing");
        row(solver, "print('lorem ipsum')", "printed no plan that can be read");
        row(solver, "print('1 2')", "move 1 is illegal: stack 2 is full");
        row(solver, "while True: print('x' * 1000000)", "printed more than 128 MB");
        row(solver, "held = b'x' * 200000000; time.sleep(600)", "took more than 100 MB");
        row(solver, "sys.exit('\\x1b[2Jplain')", "   [2Jplain");
        row("solve EXAMPLE --time-limit 1 --solver-program", "os.close(1); time.sleep(600)",
            "had not finished");
        row("solve EXAMPLE --time-limit 1 --solver-program", "while True: sys.stderr.write('x' * 100000)",
            "had not finished");
        for (const QString verb : {"solve", "check-heuristic"}) {
            const QString heuristic = verb + " EXAMPLE --time-limit 600 --heuristic-program";
            row(heuristic, "input(); input(); os.abort()", "crashed before it had answered");
            row(heuristic, "print('seven'); time.sleep(600)", "answered \"seven\", which is not a number");
            row(heuristic, "print('nan'); time.sleep(600)", "which is not a number");
            row(heuristic, "while True: sys.stdout.write('1\\n' * 1000)", "more than one line");
            row(heuristic, "while True: sys.stdout.write('1' * 1000)", "a line of more than");
            row(verb + " EXAMPLE --time-limit 1 --heuristic-program", "time.sleep(600)",
                "gave no answer in time");
        }
    }

    void aBadProgramIsEndedAndReported() {
        QFETCH(const QString, command);
        QFETCH(const QByteArray, code);
        QFETCH(const QByteArray, words);
        const Outcome outcome = cli(command + python(code));
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.errors.contains(words), outcome.errors.left(1000));
        QVERIFY(outcome.errors.size() < 3000);
    }

    void aMissingProgramIsNamed() {
        const Outcome outcome = cli("solve EXAMPLE --json --solver-program no-such-solver");
        QCOMPARE(outcome.key("status"), "failed");
        QVERIFY(outcome.errors.contains("there is no program \"no-such-solver\""));
    }

    void childrenThatItLeavesBehindAreEnded() {
        const Outcome outcome =
            cli("solve EXAMPLE --time-limit 600 --solver-program" +
                python("sys.exit('child ' + str(subprocess.Popen(['sleep', '600']).pid))"));
        const QByteArray child = outcome.errors.trimmed().split(' ').back();
        QVERIFY2(child.toInt() > 0, outcome.errors);
        QTRY_VERIFY(!isAlive(child));
    }
};

QTEST_GUILESS_MAIN(ProgramsTest)
#include "programs_test.moc"
