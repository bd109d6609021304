#include "app/files/plans/plan_file.h"

#include "app/files/plans/plan_writer.h"
#include "tests/files/reading.h"

#include <QBuffer>
#include <QTest>

using namespace poppush;

namespace {

Instance pantry() {
    const NamedStacks stacks{{"007", "tea"}, {"Tea", "Crème brûlée"}, {}};
    return makeInstance(3, Match::Exact, stacks, stacks);
}

PlanFile read(QByteArray bytes, const Instance& instance) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return readPlanFile(buffer, instance);
}

PlanFile readForPantry(const QByteArray& bytes) {
    return read(bytes, pantry());
}

} // namespace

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

    void readsALabelledMoveOnAnyLine() {
        for (const QByteArray bytes :
             {"Plan: 3 -> 1\n2 1", "3 1\nLast: 2 -> 1", "Title\nStep 1: 3,1\nStep 2: 2 to 1 # done: 7",
              "Move #1: 3 -> 1\n2 -> 1", "from,to\nÉtape 1 : 3 → 1\n2,1", "Plan: step 1: 3 1\n2 1"}) {
            QStringList notices;
            QCOMPARE(parsePlanFile(bytes, &notices), (Plan{{2, 0}, {1, 0}}));
            QCOMPARE(notices.filter("as a move with the label").size(), 1);
        }
    }

    void neverPassesOverAMove() {
        for (const QByteArray line :
             {"Plan 3 -> 1", "Plan 3 1", "First 3,1 then", "Move Q from stack 3 to stack 1", "move(3, 1)",
              "Q 3 1", "Plan: 3 -> 1, 2 -> 1", "Plan 3 -> 1: 2 -> 1", "Move #1 3 -> 1",
              "Plan: 3 -> 1 (first)", "s3 => s1", "1. 3 -> 1", "1,Q,3,1", "Plan: 300 -> 1 now",
              "(move item-q stack-3 stack-1)"}) {
            for (const char* below : {"\n2 -> 1", "\nfrom,to\n2,1", "\nmove,from,to\n1,2,1"}) {
                const QString refusal = refusalOf([&] { parsePlanFile(line + below); });
                QVERIFY2(refusal.startsWith("line 1: expected a move"), line + below);
            }
            QVERIFY2(refusalOf([&] { parsePlanFile("2 -> 1\n" + line); }).startsWith("line 2: "), line);
        }
        QStringList notices;
        QCOMPARE(parsePlanFile("#1 3 -> 1\n2 -> 1", &notices), (Plan{{1, 0}}));
        QVERIFY(notices.join(' ').contains("is a comment"));
    }

    void stillTakesATitleWithNumbers() {
        for (const QByteArray title :
             {"Exercise 3-1", "Plan for 3 stacks, 5 objects", "Week 2, 6 moves", "Sheet 3.1",
              "Saved 2026-12-24 17:05", "Date: 24, 2026", "Plan # 3 -> 1", "Moves: 6"}) {
            QStringList notices;
            QCOMPARE(parsePlanFile(title + "\n2 -> 1", &notices), (Plan{{1, 0}}));
            QVERIFY2(notices.join(' ').endsWith("was taken for a title."), title);
        }
    }

    void aHeaderIsNoTitle() {
        for (const QByteArray header :
             {"from,to", "From;To", "from to", "from -> to", "My plan\nfrom,to", "from,to # x"}) {
            QStringList notices;
            QCOMPARE(parsePlanFile(header + "\n2,1\n", &notices), (Plan{{1, 0}}));
            QCOMPARE(notices, QStringList());
            QCOMPARE(parsePlanFile(header), Plan());
        }
    }

    void findsTheFirstMisnamedMove() {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"object,from,to\ntea,1,3\n\nZ,1,3\nZ,2,1",
             R"(move 2, on line 4, names "Z", but the top of stack 1 is "007")"},
            {"Object;From;To\n;1;3\ntea;1;3",
             R"(move 2, on line 3, names "tea", but the top of stack 1 is "007")"},
            {"1 3\n1 -> 3  # move 2: Z", R"(move 2, on line 2, names "Z", but the top of stack 1 is "007")"},
            {"1 3\n1 -> 3  # move 2: Crème brûlée",
             R"(move 2, on line 2, names "Crème brûlée", but the top of stack 1 is "007")"},
            {"tea: 1 -> 3\ntea: 1 -> 3",
             R"(move 2, on line 2, names "tea", but the top of stack 1 is "007")"},
            {"object,from,to\n,2,3\ntea,2,3",
             R"(move 2, on line 3, names "tea", but the top of stack 2 is "Tea")"},
        };
        for (const auto& [bytes, reason] : cases) {
            const PlanFile file = readForPantry(bytes);
            QVERIFY2(file.misnamed, bytes);
            const Replay outcome = replayPlanFile(pantry(), file);
            QVERIFY(!outcome.reachesGoal);
            QCOMPARE(outcome.legalMoves, 1);
            QCOMPARE(QString::fromStdString(outcome.problem), reason);
        }
    }

    void takesNamesAsEditorsLeaveThem() {
        for (const QByteArray bytes :
             {"object,from,to\nTEA,1,3\n7,1,3\n\"cre\u0300me\u00A0brûlée\",2,1",
              "1 3 # move 1: tea,,\n1 3 # move 2: out of the way\nStep: 2 1 # tea"}) {
            const PlanFile file = readForPantry(bytes);
            QCOMPARE(file.plan.size(), 3);
            QVERIFY2(!file.misnamed, bytes);
        }
    }

    void anIllegalMoveComesBeforeALaterName() {
        const PlanFile file = readForPantry("object,from,to\n,3,1\nZ,1,3");
        QCOMPARE(replayPlanFile(pantry(), file).problem, "move 1 is illegal: stack 3 is empty");
    }

    void takesEveryNameThatTheWritersWrite() {
        const std::vector<std::string> names{"=a", "'=a", " b",  "b ",     "c,\"d\"", "\"",
                                             "#1", "-",   "e;f", "1 -> 2", "'"};
        const Instance instance =
            makeInstance(11, Match::Exact, {names, {}}, {{}, {names.rbegin(), names.rend()}});
        for (const auto write : {writePlanText, writePlanCsv}) {
            QByteArray bytes;
            write(instance, Plan(names.size(), {0, 1}), {},
                  [&](std::string_view line) { bytes.append(line); });
            const PlanFile file = read(bytes, instance);
            QCOMPARE(replayPlanFile(instance, file).problem, "");
            QCOMPARE(file.notices, QStringList());
        }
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
            {"1 2\nmove,from,to\n1,2,1", "line 2: expected a move"},
            {"from,to\n1,2\nDone", "line 3: expected a move"},
            {"to from\n1 2", "line 1: expected a move"},
            {"from,to,from,to\n1,2,2,1", "line 1: a table may have only one"},
            {"from,to,why\n1,2,\"a\n2,1,b", "line 2: a cell's closing quote is missing"},
            {"from,to,why\n1,2,\"a\n2,1,b\"\n1,3,c", "line 2: a cell's closing quote is missing"},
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
