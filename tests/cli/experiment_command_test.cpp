#include "tests/cli/program.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

const QString small =
    "experiment --sizes 3x3x6,4x2x3-4 --solvers astar,poly-d,bhpa:2 --instances 4 --time-limit 100";

using Row = QMap<QString, QString>;

/// Sorted, and without the times, which differ from run to run.
QList<Row> rowsOf(const QString& files) {
    const QStringList lines = QString(cli("summary --csv " + files).output).split('\n', Qt::SkipEmptyParts);
    const QStringList header = lines.value(0).split(',');
    QList<Row> rows;
    for (const QString& line : lines.mid(1)) {
        Row row;
        for (const QString& cell : line.split(',')) {
            row.insert(header.value(row.size()), cell);
        }
        row.remove("seconds");
        rows << row;
    }
    return rows;
}

} // namespace

class ExperimentCommandTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QVERIFY(QDir::setCurrent(folder_.path()));
        whole_ = cli(small + " --out whole.csv");
        QCOMPARE(whole_.status, 0);
        QCOMPARE(whole_.errors, "");
        QCOMPARE(rowsOf("whole.csv").size(), 36);
    }

    void showsThePapersValuesBesideOurs() const {
        const QRegularExpression line(R"(\n3x3x6 +bhpa:cbh:2 +4 +100% .* 100% +13\.49 +12\.11\n)");
        QVERIFY2(QString(whole_.output).contains(line), whole_.output);
        QVERIFY(!cli(small + " --match stack").output.contains("paper"));
    }

    void generateReproducesARow() {
        for (const Row& row : rowsOf("whole.csv").mid(10, 4)) {
            const Outcome instance = cli(QString("generate --stacks %1 --depth %2 --objects %3 --seed %4")
                                             .arg(row["stacks"], row["depth"], row["objects"], row["seed"]));
            const Outcome solved = cli(
                "solve - --json --solver " + row["solver"] + " --weight " + row["weight"], instance.output);
            QCOMPARE(solved.key("length"), row["length"].toInt());
            QCOMPARE(solved.key("generated"), row["generated"].toInt());
        }
    }

    void aKilledExperimentResumesToTheSameRuns() {
        QFile killed("killed.csv");
        QVERIFY(QFile::copy("whole.csv", killed.fileName()) && killed.resize(killed.size() / 2));
        const Outcome resumed = cli(small + " --out killed.csv");
        QVERIFY2(resumed.status == 0 && resumed.errors.contains("resuming"), resumed.errors);
        QCOMPARE(rowsOf("killed.csv"), rowsOf("whole.csv"));
    }

    void shardsAddUpToTheWhole() {
        for (const QString number : {"1", "2", "3"}) {
            QCOMPARE(cli(small + QString(" --shard %1/3 --out %1.csv").arg(number)).status, 0);
            QCOMPARE(rowsOf(number + ".csv").size(), 12);
        }
        QCOMPARE(rowsOf("3.csv 1.csv 2.csv"), rowsOf("whole.csv"));
        QCOMPARE(cli("summary 1.csv 2.csv 3.csv").errors, "");
        QVERIFY(cli("summary 1.csv 3.csv").errors.contains("24 of at least 36 runs"));
    }

    void refusesToMixExperiments() {
        const Outcome resumed = cli(small + " --seed 2 --out whole.csv");
        QCOMPARE(resumed.status, 2);
        QVERIFY2(resumed.errors.contains(
                     "whole.csv: this file is from another experiment: it was run with seed 1, not 2"),
                 resumed.errors);
        QCOMPARE(cli(small + " --seed 2 --out other.csv").status, 0);
        const Outcome joined = cli("summary whole.csv other.csv");
        QCOMPARE(joined.status, 2);
        QVERIFY(joined.errors.contains("other.csv does not belong"));
    }

private:
    QTemporaryDir folder_;
    Outcome whole_;
};

QTEST_GUILESS_MAIN(ExperimentCommandTest)
#include "experiment_command_test.moc"
