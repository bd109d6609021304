// The commands on instances of other kinds than the paper's.
#include "tests/cli/program.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

constexpr auto tower = "depth: 3\nstart:\n1: 3 2 1\n2:\ngoal:\n3: 3 2 1\n";

} // namespace

class KindCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void optionsOverrideTheFile() {
        QCOMPARE(cli("solve - --json", tower).key("length"), 5);
        QCOMPARE(cli("solve - --json --rule smaller", tower).key("length"), 7);
        QCOMPARE(cli("solve - --json --match anywhere", tower).key("length"), 0);
        QCOMPARE(cli("convert - --to json --depth 3,1,4", tower).key("depth"), QJsonArray({3, 1, 4}));
        QCOMPARE(cli("verify EXAMPLE - --json --match retrieve", "2 -> 1\n").key("firstBadMove"), 1);
    }

    void inspectTellsOnlyWhatApplies() {
        const Outcome balls = cli("inspect - --json --match anywhere --rule same",
                                  "depth: 2\nstart:\n1: r g\n2: g r\n3:\ngoal:\n1: r r\n2: g g\n");
        QCOMPARE(balls.key("rule"), "same");
        QVERIFY(balls.key("feasible").isNull());
        QVERIFY(balls.key("heuristics").toObject().contains("cbh"));
        QVERIFY(!balls.key("heuristics").toObject().contains("dbh1"));
    }

    void generateMakesAnExperimentsInstanceAgain() {
        const QString kind = " --match stack --rule same --depth 3,2,3 --copies 2 --free 1";
        const QTemporaryDir folder;
        const QString path = folder.filePath("runs.csv");
        const Outcome run =
            cli("experiment --sizes 3x3x6 --solvers bfs --instances 8 --out \"" + path + '"' + kind);
        QVERIFY2(run.output.contains("rule same, depths 3/2/3, 2 of each name, 1 free object"), run.errors);
        QVERIFY(run.output.contains("impossible") && !run.output.contains("paper"));
        const QStringList rows =
            QString(cli("summary --csv \"" + path + '"').output).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 9);
        for (const QString& row : rows.mid(1)) {
            const QStringList cells = row.split(',');
            const Outcome solved = cli(
                "solve - --json", cli("generate --stacks 3 --objects 6 --seed " + cells[4] + kind).output);
            QCOMPARE(solved.key("status"), cells[8]);
            QCOMPARE(solved.key("length").toInt(), cells[9].toInt());
        }
    }
};

QTEST_GUILESS_MAIN(KindCommandsTest)
#include "kind_commands_test.moc"
