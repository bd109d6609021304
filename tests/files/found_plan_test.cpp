// Plans in other people's notations.
#include "app/files/plans/plan_file.h"
#include "tests/core/every_kind.h"
#include "tests/files/plan_styles.h"
#include "tests/files/reading.h"

#include <poppush/solve.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

/// Its one shortest plan is 1 -> 3, 1 -> 3, 2 -> 1.
Instance shelf() {
    return makeInstance(3, Match::Exact, {{"A", "B", "C"}, {"D"}, {}}, {{"A", "D"}, {}, {"C", "B"}});
}

Instance blocks() {
    return makeInstance(3, Match::Anywhere, {{"a", "c"}, {"b"}, {}}, {{"c", "b", "a"}, {}, {}});
}

Instance hanoi() {
    return instanceFrom(
        {.depths = {2}, .start = {{"2", "1"}, {}, {}}, .goal = {{}, {}, {"2", "1"}}, .rule = Rule::Smaller});
}

Instance yard() {
    return instanceFrom({.depths = {3}, .match = Match::Retrieve, .start = {{"1", "4"}, {"2", "3"}, {}}});
}

/// The length of a valid plan, and otherwise what is wrong.
QString verdictOn(const QByteArray& text, const Instance& instance = shelf(),
                  const PlanReading& choices = {}) {
    try {
        const PlanFile file = readPlanBytes(text, instance, {}, choices);
        const Replay outcome = replayPlanFile(instance, file);
        return outcome.reachesGoal ? QString::number(file.plan.size())
                                   : QString::fromStdString(outcome.problem);
    } catch (const InputError& error) {
        return QString("refused: ") + error.what();
    }
}

void expectVerdicts(const Instance& instance, const QString& beginning, const QByteArrayList& texts) {
    for (const QByteArray& text : texts) {
        const QString verdict = verdictOn(text, instance);
        QVERIFY2(verdict.startsWith(beginning), qPrintable(text + "\n" + verdict));
    }
}

} // namespace

class FoundPlanTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryKindInRandomStyles() {
        std::mt19937 random(1);
        int plans = 0;

        for (int seed = 0; seed < 1000; ++seed) {
            const Instance instance = smallInstance(seed, 7);
            const Plan plan = solve(instance, {.solver = "bfs"}).plan;
            if (plan.size() < 3) {
                continue;
            }
            ++plans;
            for (const bool isMoves : {false, true}) {
                QStringList texts = (isMoves ? printedMoves : printedArrangements)(instance, plan, random);
                const auto verdict = [&](QStringList parts, QByteArray& output) {
                    if (!isMoves && random() % 3 == 0) {
                        std::ranges::reverse(parts);
                    }
                    output = asProgramOutput(parts.join(""), random);
                    return verdictOn(output, instance);
                };
                QByteArray output;
                const auto failure = [&](const QString& said) {
                    return QString("seed %1: %2\n%3\n%4")
                        .arg(seed)
                        .arg(said, describeKind(instance).c_str(), output.replace('\0', ""))
                        .toUtf8();
                };
                const QString whole = verdict(texts, output);
                QVERIFY2(whole == QString::number(plan.size()) || whole.contains("two different plans"),
                         failure(whole));
                // No part of a shortest plan can be spared.
                texts.removeAt(1 + static_cast<qsizetype>(random() % (plan.size() - 1)));
                const QString damaged = verdict(texts, output);
                QVERIFY2(damaged.startsWith("move ") || damaged.startsWith("the plan ends"),
                         failure(damaged));
            }
        }
        QVERIFY2(plans > 100, qPrintable(QString::number(plans)));
    }

    void findsTheChainAmongOtherArrangements() {
        const QByteArray start = "[ABC] [D] []\n";
        const QByteArray middle = "[AB] [D] [C]\n[A] [D] [CB]\n";
        const QByteArray goal = "[AD] [] [CB]\n";
        const QByteArray trace = start + "[AB] [DC] []\n[ABCD] [] []\n[A] [D] [CB]\n";
        expectVerdicts(shelf(), "3",
                       {start + goal + start + middle + goal, middle + goal, start + goal + middle + goal,
                        start + start + middle + goal + goal, trace + start + middle + goal,
                        trace + goal + middle + goal, start + middle + goal + start + goal,
                        trace + goal + "[A] [D] [CB]\n[AB] [D] [C]\n" + start,
                        QByteArray(start + middle + goal).replace("\n", " -> "),
                        "ABC\nD\n\nAB\nD\nC\n\nA\nD\nCB\n\nAD\nCB\n", "abc|d|\nab|d|c\na|d|cb\nad||cb",
                        "\x1B[1mABC\x1B[0m│D│\nAB│D│C\nA│D│CB\nAD││CB"});
        QCOMPARE(verdictOn(start + "[AB] [DC] []\n" + start + middle + goal), "5");
    }

    void neverRepairsAChain() {
        QCOMPARE(verdictOn("[ABC] [D] []\n[AB] [D] [C]\n[AD] [] [CB]"),
                 "move 2 is no single move: none leads to the arrangement on line 3 from that on line 2");
        QCOMPARE(
            verdictOn("[ABC] [D] []\n[ABCD] [] []\n[ABC] [D] []\n[AB] [D] [C]\n[A] [D] [CB]\n[AD] [] [CB]"),
            "move 1 is illegal: stack 1 is full");
        expectVerdicts(shelf(), "move 3 is no single",
                       {"[ABC] [D] []\n[AB] [D] [C]\n[A] [D] [CB]\n[AD] [CB] []",
                        "1: ABC\n2: D\n\n1: AB\n2: D\n3: C\n\n1: A\n2: D\n3: CB\n\n1: AD\n2: CB"});
        expectVerdicts(shelf(), "the plan ends", {"[ABC] [D] []\n[AB] [D] [C]\n[A] [D] [CB]"});
        expectVerdicts(shelf(), "move 1 is no single",
                       {"Start: [ABC] [D] []\nGoal: [AD] [] [CB]\nNo solution"});
    }

    void aGoalOneMoveAwayHidesNoFault() {
        const Instance instance = makeInstance(3, Match::Exact, {{"A", "B"}, {}, {}}, {{"A"}, {}, {"B"}});
        expectVerdicts(instance, "1",
                       {"[AB] [] []\n[A] [] [B]", "AB\n\n\n---\nA\n\nB\n---",
                        "[AB] [] []\n[A] [] [B]\n[AB] [] []\n[A] [] [B]"});
        expectVerdicts(instance, "2", {"[AB] [] []\n[A] [B] []\n[A] [] [B]"});
        expectVerdicts(instance, "the plan ends", {"[AB] [] []\n[A] [B] []"});
        expectVerdicts(instance, "move ", {"[AB] [] []\n[] [BA] []\n[A] [B] []\n[A] [] [B]"});
    }

    void tellsNamesFromTheirBeginnings() {
        const Instance instance = makeInstance(3, Match::Exact, {{"b1", "b10"}, {"green tea", "b"}},
                                               {{"b1"}, {"green tea", "b", "b10"}});
        expectVerdicts(instance, "1", {"b1b10 | green tea b\nb1 | green tea b b10", "Move b10 onto b"});
    }

    void readsMovesByTheirWords() {
        expectVerdicts(shelf(), "3",
                       {"1->3, 1->3, 2->1", "[(0, 2), (0, 2), (1, 0)]",
                        "```\nto,from,object\n3,1,C\n3,1,B\n1,2,D\n```",
                        "Move C to the table\nMove B onto C\nMove D onto A",
                        "3. 2 -> 1\n2. 1 -> 3\n1. 1 -> 3", "```\nfrom,to\n1.0,3.0\n1.0,3.0\n2.0,1.0\n```",
                        "Step 1: 0 -> 2\nStep 2: 0 -> 2\nStep 3: 1 -> 0", "A -> C\nA -> C\nB -> A",
                        QByteArray("(MOVE ITEM-C STACK-1 STACK-3 LEVEL-3 LEVEL-2)\n(MOVE ITEM-B STACK-1 "
                                   "STACK-3 LEVEL-2 LEVEL-1)\n"
                                   "(MOVE ITEM-D STACK-2 STACK-1 LEVEL-1 LEVEL-0)\n; cost = 3 (unit cost)")});
        expectVerdicts(
            blocks(), "3",
            {"(unstack c a)\n(put-down c)\n(pick-up b)\n(stack b c)\n(pick-up a)\n(stack a b)",
             QByteArray("0: (UNSTACK C A)\n1: (PUT-DOWN C)\n2: (PICK-UP B)\n3: (STACK B C)\n4: (PICK-UP "
                        "A)\n5: (STACK A B)"),
             "(move-b-to-t c a)\n(move-t-to-b b c)\n(move-t-to-b a b)",
             "move(c, a, table), move(b, table, c), move(a, table, b)",
             "[[a, c], [b]]\n[[a], [b], [c]]\n[[c, b], [a]]\n[[c, b, a]]"});
        expectVerdicts(
            hanoi(), "3",
            {"(move d1 d2 mid)\n(move d2 left right)\n(move d1 mid d2)",
             "(move d2 d1 peg2)\n(move d1 peg1 peg3)\n(move d2 peg2 d1)",
             "Move disk 1 from A to B\nMove disk 2 from A to C\nMove disk 1 from B to C", "A B\nA C\nB C",
             "A: [2, 1] B: [] C: []\nA: [2] B: [1] C: []\nA: [] B: [1] C: [2]\nA: [] B: [] C: [2, 1]"});
        expectVerdicts(
            yard(), "2",
            {"Relocate 4 from 1 to 3\nRetrieve 1\nRelocate 3 from 2 to 3\nRetrieve 2\nRetrieve 3\nRetrieve 4",
             "(4,1,3) (1,1,0) (3,2,3) (2,2,0) (3,3,0) (4,3,0)", "[1 4] [2 3] []\n[] [2 3] [4]\n[] [] []"});
    }

    void checksAllThatAMoveSays() {
        expectVerdicts(shelf(), "move 2, on line 2, names",
                       {"Move C from 1 to 3\nMove D from 1 to 3\nMove D from 2 to 1", "C 1 3\nZ 1 3\nD 2 1",
                        "Move C from 1 to 3\nMove Z from 1 to 3\nMove D from 2 to 1",
                        "Move C to 3\nMove A onto C\nMove D onto A"});
        expectVerdicts(blocks(), "move 1, on line 1, ",
                       {"(unstack c b)\n(put-down c)\n(pick-up b)\n(stack b c)\n(pick-up a)\n(stack a b)",
                        "(unstack c a)\n(pick-up b)\n(stack b c)"});
        expectVerdicts(yard(), "move 2, on line 2, lets",
                       {"Relocate 4 from 1 to 3\nRetrieve 2\nRelocate 3 from 2 to 3"});
        expectVerdicts(shelf(), "move 2, on line 4, names",
                       {"[ABC] [D] []\nMove C from 1 to 3\n[AB] [D] [C]\nMove A from 1 to 3\n[A] [D] "
                        "[CB]\nMove D from 2 to 1\n[AD] [] [CB]"});
    }

    void releasedNotationsCountFromOne() {
        for (const QByteArray text :
             {"0 2\n0 2\n1 0", "[[0, 2], [0, 2], [1, 0]]", "from,to\n0,2\n0,2\n1,0"}) {
            QCOMPARE(verdictOn(text), "move 1 is illegal: there is no stack 0");
            QVERIFY(readPlanBytes(text, shelf()).notices.join(' ').contains("--first-stack 0"));
            QCOMPARE(verdictOn(text, shelf(), {.firstStack = 0}), "3");
        }
    }

    void tellsItsGuessesAndTakesChoices() {
        const QByteArray text = "[DA] [] [BC]\n[A] [D] [BC]\n[BA] [D] [C]\n[CBA] [D] []";
        const PlanFile file = readPlanBytes(text, shelf());
        QCOMPARE(file.reading,
                 (PlanReading{PlanForm::Arrangements, {}, StackOrder::TopFirst, PlanDirection::GoalFirst}));
        QVERIFY(file.notices.join(' ').contains("top first, from the goal back to the start"));
        QCOMPARE(verdictOn(text, shelf(), file.reading), "3");
        QVERIFY(verdictOn(text, shelf(), {.stackOrder = StackOrder::BottomFirst}) != "3");
        QVERIFY(verdictOn(text, shelf(), {.direction = PlanDirection::StartFirst}) != "3");
        QVERIFY(
            verdictOn("(0, 2) (0, 2) (1, 0)", shelf(), {.firstStack = 1}).startsWith("move 1 is illegal"));
    }

    void asksWhereTwoReadingsFit() {
        const Instance instance =
            makeInstance(2, Match::Anywhere, {{"x"}, {"x"}, {"x"}}, {{"x", "x"}, {"x"}, {}});
        QVERIFY_THROWS_EXCEPTION(AmbiguousPlan, readPlanBytes("(1, 2)", instance));
        QVERIFY(verdictOn("(1, 2)", instance).contains("--first-stack 0"));
        QCOMPARE(readPlanBytes("(1, 2)", instance, {}, {.firstStack = 0}).plan, (Plan{{1, 2}}));
    }

    void refusesATextWithNoPlan() {
        for (const QByteArray text :
             {"[A] [B]\n", "Traceback\nNo such file, exit code 2", "2026-12-24 17:05\nout of memory"}) {
            const QString verdict = verdictOn(text);
            QVERIFY2(verdict.startsWith("refused: ") && !verdict.contains("JSON"), qPrintable(verdict));
        }
    }

    void aLongSearchCanBeCancelled() {
        struct Cancelled {};
        int reports = 0;
        const QByteArray text = QByteArray("[ABC] [D] []\n[AB] [D] [C]\n").repeated(5000);
        QVERIFY_THROWS_EXCEPTION(Cancelled, readPlanBytes(text, shelf(), [&reports](double /*share*/) {
                                     if (++reports == 10) {
                                         throw Cancelled();
                                     }
                                 }));
    }
};

QTEST_APPLESS_MAIN(FoundPlanTest)
#include "found_plan_test.moc"
