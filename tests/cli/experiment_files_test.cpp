// Experiments on a folder of the user's instances, and with the user's programs.
#include "tests/cli/program.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

const QByteArray typedTwo = "depth 2\nstart\n1: A B\n2:\n3:\ngoal\n1:\n2: A B\n3:\n";
const QByteArray yard =
    R"({"version": 2, "depth": 3, "match": "retrieve", "start": [["1", "2"], ["3"], []]})";
const QString onFolder = "experiment --time-limit 100 --files set ";

void put(const QString& path, const QByteArray& bytes) {
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

QByteArray bytesIn(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool hasLine(const QByteArray& text, const QString& pattern) {
    return QString(text).contains(
        QRegularExpression('^' + pattern + '$', QRegularExpression::MultilineOption));
}

} // namespace

class ExperimentFilesTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

private slots:
    void init() {
        QVERIFY(QDir::setCurrent(folder_.emplace().path()));
        put("set/=SUM(1,2).txt", typedTwo);
        put("set/yards/bay 1.poppush", yard);
        put("set/notes.txt", "Dear class, here is your homework.");
        put("set/.hidden", "x");
    }

    void takesMixedFilesAndStopsForNone() {
        const Outcome run = cli(onFolder + "--solvers best,poly-d --out set/runs.csv");
        QCOMPARE(run.status, 0);
        QVERIFY2(run.errors.contains("left out notes.txt: "), run.errors);
        QVERIFY2(run.errors.contains("skipped yards/bay 1.poppush: poly-d does not apply"), run.errors);
        QVERIFY(!run.errors.contains("hidden"));
        QVERIFY2(hasLine(run.output, R"(all +best +2 +100% +100% +2\.00 .* 0)"), run.output);
        QVERIFY2(hasLine(run.output, R"(all +poly-d +1 +100% .* 1)"), run.output);

        const QByteArray csv = bytesIn("set/runs.csv");
        QVERIFY2(hasLine(csv, "\"'=SUM[(]1,2[)].txt\",[0-9]+,3,2,2,best,,1,solved,3,1,3,.*,exact"), csv);
        QVERIFY2(hasLine(csv, "\"yards/bay 1.poppush\",[0-9]+,3,3,3,poly-d,,1,skipped,.*,retrieve"), csv);
        QCOMPARE(cli("summary --csv set/runs.csv").output.size(), csv.size());
        QVERIFY(hasLine(cli("summary set/runs.csv").output, R"(all +poly-d +1 +100% .* 1)"));
    }

    void resumesWithMoreFilesButNotWithChangedOnes() {
        const QString command = onFolder + "--out set/runs.csv";
        QCOMPARE(cli(command).status, 0);
        const QByteArray before = bytesIn("set/runs.csv");
        put("set/runs.csv", before.chopped(3));
        put("set/0 first.txt", typedTwo);
        const Outcome resumed = cli(command);
        QVERIFY2(resumed.errors.contains("resuming after 1 run"), resumed.errors);
        QVERIFY(!resumed.errors.contains("left out runs.csv"));
        const QByteArray after = bytesIn("set/runs.csv");
        QCOMPARE(after.count('\n'), 4);
        QVERIFY(after.startsWith(before.left(before.indexOf("\"yards"))));

        for (const QString& other :
             {command + " --depth 4", QString("experiment --sizes 3x2x2 --out set/runs.csv")}) {
            const Outcome refused = cli(other);
            QCOMPARE(refused.status, 2);
            QVERIFY2(refused.errors.contains("from another experiment"), refused.errors);
        }
        put("set/0 first.txt", QByteArray(typedTwo).replace("2: A B", "2: B A"));
        QVERIFY(cli(command).errors.contains("0 first.txt"));
        QCOMPARE(bytesIn("set/runs.csv"), after);
    }

    void overridesEveryFile() {
        QVERIFY(QDir("set/yards").removeRecursively());
        QVERIFY(hasLine(cli(onFolder + "--depth 5 --match stack").output,
                        R"(3x5x2 +best +1 +100% +100% +2\.00 .*)"));
    }

    void shardsShareNoRun() {
        for (const QString part : {"1", "2", "3"}) {
            QCOMPARE(cli(onFolder + QString("--solvers best,bfs --shard %1/3 --out %1.csv").arg(part)).status,
                     0);
        }
        const Outcome joined = cli("summary --csv 1.csv 2.csv 3.csv");
        QCOMPARE(joined.errors, "");
        QCOMPARE(joined.output.count('\n'), 5);
        QCOMPARE((bytesIn("1.csv") + bytesIn("2.csv") + bytesIn("3.csv")).count('\n'), 7);
    }

    void refusesWhatCannotRun() {
        put("words/a.txt", "Dear class");
        for (const auto& [line, cause] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"--files nowhere", "no such folder"},
                 {"--files set/notes.txt", "not a folder"},
                 {"--files words", "no file in the folder"},
                 {"--files set --sizes 3x2x2", "--sizes is for random"},
                 {"--files set --solvers own=mine", "needs --solver-program mine=COMMAND"},
                 {"--sizes 3x2x2 --solvers bhpa:own=h --heuristic-program h=true", "the way back"}}) {
            const Outcome refused = cli(QString("experiment ") + line);
            QCOMPARE(refused.status, 2);
            QVERIFY2(refused.errors.contains(cause), refused.errors);
        }
    }

    void aProgramGetsEachFileInItsOwnForm() {
        put("Typed.sh", "grep -q '^depth 2' \"$1\" || { echo not my form >&2; exit 3; }\n"
                        "printf '1 -> 3\\n1 -> 2\\n3 -> 2\\n'\n");
        const Outcome run = cli(onFolder + R"(--solver-program "sh Typed.sh {} secret" --out runs.csv)");
        QCOMPARE(run.status, 0);
        QVERIFY2(run.errors.contains("on yards/bay 1.poppush: the solver Typed.sh exited with status 3"),
                 run.errors);
        QVERIFY(run.errors.contains("not my form"));
        QVERIFY2(hasLine(run.output, "size .* failed"), run.output);
        QVERIFY2(hasLine(run.output, R"(all +own=Typed.sh +2 +50% .* 1)"), run.output);
        QVERIFY(bytesIn("runs.csv").contains(",own=Typed.sh,,1,failed,"));
        QVERIFY(!bytesIn("runs.csv").contains("secret"));

        const Outcome without = cli(onFolder + "--out runs.csv");
        QCOMPARE(without.status, 2);
        QVERIFY2(without.errors.contains("your program named Typed.sh"), without.errors);
        QVERIFY(cli(onFolder + "--solver-program Typed.sh=false --out runs.csv")
                    .errors.contains("resuming after 2"));
    }

    void programsAreSettingsOnRandomInstances() {
        put("zero.sh", "read instance; while read state; do echo 0; done\n");
        const Outcome run =
            cli(R"(experiment --sizes 3x2x3 --instances 2 --time-limit 100 --solvers bfs,greedy:own=g )"
                R"(--heuristic-program "g=sh zero.sh" --heuristic-program "sh zero.sh" )"
                R"(--solver-program false --solver-program false)");
        QCOMPARE(run.status, 0);
        for (const QString row : {"greedy:own=g +2 +100% .* 0", "astar:own=zero.sh +2 +100% .* 0",
                                  "own=false +2 +0% .* 2", "own=false-2 +2 +0% .* 2"}) {
            QVERIFY2(hasLine(run.output, "3x2x3 +" + row), run.output);
        }
    }
};

QTEST_GUILESS_MAIN(ExperimentFilesTest)
#include "experiment_files_test.moc"
