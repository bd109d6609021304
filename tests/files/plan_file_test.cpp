#include "app/files/plans/plan_file.h"

#include <QTest>

using namespace poppush;

class PlanFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryForm() {
        for (const QByteArray bytes :
             {"# A phase\n1 -> 3  # move 1: 7 -> 8\n\n12 -> 2\n", "1 3\r\n\t12,2 ", "\xEF\xBB\xBF 1→3\n12->2",
              " [[1, 3], [12, 2]]", "My plan\r1\u00A0TO 3;\r,,\r12;2,", "{“Moves”: [[1; 3], [12; 2]]}",
              "{\"phases\": [{}], \"moves\": [[1, 3], [12, 2]], \"reason\": null}"}) {
            QCOMPARE(parsePlanFile(bytes), (Plan{{0, 2}, {11, 1}}));
        }
        QVERIFY(parsePlanFile("# Solved in 0 moves.\n").empty());
    }

    void readsCsvByItsColumnNames() {
        const Plan plan{{0, 2}, {1, 0}};
        QCOMPARE(parsePlanFile("move,object,from,to,phase\n1,\"a, \"\"b\"\"\",1,3,\n2,#7,2,1,\n"), plan);
        QCOMPARE(parsePlanFile("To;From;Why\r\n3;1;first\r\n;;\r\n1;2\r\n"), plan);
        QCOMPARE(parsePlanFile("to,from\n3,1\n1,2\n"), plan);
        QCOMPARE(parsePlanFile("from,to\n1 -> 3\n2,1\n"), plan);
        QCOMPARE(parsePlanFile("sep=;\nMy plan\n\nmove\tfrom\tto\n1\t1.0\t3,00\n2\t2\t1"), plan);
        QCOMPARE(parsePlanFile("1 -> 3  # move 1: a,from,to\n2 -> 1\n"), plan);
    }

    void warnsOfATableThatWasSorted() {
        QStringList notices;
        parsePlanFile("move,from,to\n1,1,3\n,3,2\n2,2,1\n", &notices);
        QCOMPARE(notices, QStringList());
        QCOMPARE(parsePlanFile("move,from,to\n2,2,1\n1,1,3\n", &notices), (Plan{{1, 0}, {0, 2}}));
        QVERIFY(notices.join(' ').contains("sort it by \"move\""));
    }

    void refusesWhatIsNoPlan() {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"1 2\n13\n", "line 2: expected a move"},
            {"oats", "line 1: expected a move"},
            {"depth: 2\nstart:\n1 2", "line 2: expected a move"},
            {"1 2 3", "line 1: expected a move"},
            {"1 -> 2.5", "line 1: expected a move"},
            {"1 -2", "line 1: expected a move"},
            {"4294967297 2", "line 1: expected a move"},
            {"[[1, 2],\n[1]]", "line 2: move 2 must be two stack numbers"},
            {"move,from,to\n1,1,2\n2,3", "line 3: expected two stack numbers"},
            {"Plan\nwhy,from,to\n\"two\nlines\",1,2\n,4294967297,2", "line 5: expected two stack numbers"},
            {"[[1, 2, 3]]", "move 1 must be two stack numbers"},
            {"[[1, 2.5]]", "must be a whole number"},
            {"{\"depth\": 2}", "the key \"moves\" is missing"},
        };
        for (const auto& [bytes, cause] : cases) {
            try {
                parsePlanFile(bytes);
                QFAIL(bytes.constData());
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).contains(cause), error.what());
            }
        }
    }
};

QTEST_APPLESS_MAIN(PlanFileTest)
#include "plan_file_test.moc"
