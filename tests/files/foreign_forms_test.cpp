// Other people's files and pasted text, but for PDDL.
#include "app/files/instances/kind_words.h"
#include "app/files/text/text_input.h"
#include "tests/files/reading.h"

#include <poppush/solve.h>

#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

QString brief(const NamedStacks& stacks) {
    QStringList parts;
    for (const auto& stack : stacks) {
        QStringList names;
        std::ranges::transform(stack, std::back_inserter(names), textOf);
        parts << names.join(',');
    }
    return parts.join('|');
}

/// "3 exact free: A,B||C > C|B|A", with any open stacks last.
QString brief(const Instance& instance) {
    const NamedInstance named = namedInstanceOf(instance);
    const bool hasGoal = named.match != Match::Sorted && named.match != Match::Retrieve;
    return textOf(joinedNumbers(named.depths, ",")) + ' ' + textOf(matchId(named.match)) + ' ' +
           textOf(ruleId(named.rule)) + ": " + brief(named.start) +
           (hasGoal ? " > " + brief(named.goal) : "") +
           (named.open.empty() ? "" : " open " + textOf(joinedNumbers(named.open, ",", 1)));
}

/// Or why it is refused.
QString readAs(const QByteArray& text, const KindOverrides& overrides = {}, const QString& fileName = {}) {
    try {
        InstanceReading reading;
        return brief(readInstance(text, fileName, overrides, reading).instance);
    } catch (const InputError& error) {
        return error.what();
    }
}

KindOverrides layout(QStringView words) {
    return {.layout = parseLayout(words, "--layout")};
}

QByteArray sample(const QString& name) {
    return contentsOf(POPPUSH_TEST_DATA "/foreign/" + name);
}

constexpr auto pasted = "4 exact free: A,B,C||D > D|B,A|C";

} // namespace

class ForeignFormsTest : public QObject {
    Q_OBJECT

private slots:
    void samplesHaveTheirKnownLengths() {
        const std::map<QString, int> lengths{{"lists.txt", 6},          {"stacks-from-0.txt", 6},
                                             {"sheet-rows.tsv", 6},     {"count-off.bwp", 6},
                                             {"drawing.txt", 6},        {"no-depth.txt", 6},
                                             {"word-for-empty.txt", 4}, {"two-word-name.txt", 5},
                                             {"crane.txt", 6},          {"bay.dat", 9},
                                             {"bay-labelled.txt", 9},   {"tubes.json", 8},
                                             {"bottles.json", 8},       {"blocks.pddl", 7},
                                             {"hanoi.pddl", 15}};
        for (const auto& [name, length] : lengths) {
            QStringList notices;
            const Instance instance = parseInstanceFile(sample(name), &notices).instance;
            QVERIFY2(std::ssize(solve(instance, {.solver = "astar"}).plan) == length, qPrintable(name));
            QVERIFY2(!notices.isEmpty(), qPrintable(name));
        }
        const Instance bay =
            parseInstanceFile(sample("bay-with-tiers.txt"), nullptr, {.match = Match::Retrieve}).instance;
        QCOMPARE(solve(bay, {.solver = "astar"}).plan.size(), 7);
    }

    void readsEachPastedShape_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("Python", "start = [['A', 'B', 'C'], [], ['D']]\ngoal = [['D'], ['B', 'A'], ['C']]");
        row("a script",
            "import sys  # it's mine\nMAX_HEIGHT = 4\n\ndef main():\n    initial_state = (\n  ('A','B','C'), "
            " # left\n"
            "  (),\n  ('D',),\n)\n    goalState = State([['D'], ['B', 'A'], ['C']])\n    print(solve(a, "
            "b))\n    depth = depth + 1");
        row("JavaScript", "const target = [[\"D\"], [\"B\", \"A\"], [\"C\"]]; // end\nconst init = "
                          "[[\"A\",\"B\",\"C\"],[],[\"D\"]];");
        row("JSON, no depth", R"({"start": [["A","B","C"],[],["D"]], "goal": [["D"],["B","A"],["C"]]})");
        row("JSON, other keys", R"({"id": 7, "capacity": 4, "initial": {"stacks": [["A","B","C"],[],["D"]]},
                                    "final": {"stacks": [["D"],["B","A"],["C"]]}})");
        row("two lists", "[[A, B, C], [], [D]]\n[[D], [B, A], [C]]");
        row("a pair", R"([[["A","B","C"],[],["D"]], [["D"],["B","A"],["C"]]])");
        row("prose",
            "Here's mine.\nInitial state (bottom first):\n[[A B C] [] [D]]\nThe goal is: [[D] [B A] [C]]");
        row("words", "start = ['ABC', '', 'D']\ngoal = ['D', 'BA', 'C']");
        row("dictionaries",
            "start = {1: ['A','B','C'], 2: [], 3: ['D']}\ngoal = {3: ['C'], 1: ['D'], 2: ['B','A']}");
        row("padded, top first", "start = [[None,'C','B','A'],[None,None,None,None],[None,None,None,'D']]\n"
                                 "goal = [['','','','D'],['','','A','B'],['','','','C']]");
        row("lists on a line", "start: [A, B, C] [] [D]\ngoal: [D] [B, A] [C]");
        row("a list a line", "start:\n[A, B, C]\n[]\n[D]\ngoal:\n[D]\n[B, A]\n[C]");
        row("YAML", "start:\n  - [A, B, C]\n  - []\n  - [D]\ngoal:\n  - [D]\n  - [B, A]\n  - [C]");
        row("bars", "Start: A B C | | D\nGoal: D | B A | C");
        row("from 0", "Initial state\nStack 0: A B C\nStack 1: (empty)\nStack 2: D\n\nGoal state\nStack 0: "
                      "D\nStack 1: B A\nStack 2: C");
        row("no labels", "1: A B C\n2:\n3: D\n1: D\n2: B A\n3: C");
        row("named stacks",
            "From my notes\nstart\nleft: A, B, C\nmid: none\nright: D\ngoal\nright: C\nleft: D\nmid: B, A");
        row("bare rows", "start:\nA B C\n\nD\ngoal:\nD\nB A\nC\n");
        row("bare letters", "ABC\n-\nD\n\nD\nBA\nC");
        row("said to be top first",
            "Stacks are listed top to bottom.\nstart\n1: C B A\n3: D\ngoal\n1: D\n2: A B\n3: C");
        row("sheet", "start\t\t\t\n1\tA\tB\tC\n2\t\t\t\n3\tD\t\t\n\t\t\t\ngoal\t\t\t\n1\tD\t\t\n2\tB\tA\t\n3"
                     "\tC\t\t\n");
        row("sheet, no numbers", "start\nA\tB\tC\n\t\t\nD\t\t\ngoal\nD\t\t\nB\tA\t\nC\t\t\n");
        row("sheet, side by side", "Stack\tStart\t\t\tGoal\t\n1\tA\tB\tC\tD\t\n2\t\t\t\tB\tA\n3\tD\t\t\tC\t");
        row("sheet, as drawn", "start\nC\t\t\nB\t\t\nA\t\tD\ngoal\n\tA\t\nD\tB\tC");
        row("sheet, numbers below", "C\t\t\nB\t\t\nA\t\tD\n1\t2\t3\n\n\tA\t\nD\tB\tC\n1\t2\t3");
        row("CSV", "side,stack,objects\nstart,1,A,B,C\nstart,2\nstart,3,D\ngoal,1,D\ngoal,2,B,A\ngoal,3,C");
        row("CSV in quotes", "\"depth\";\"4\"\n\"start\"\n\"1\";\"A\";\"B\";\"C\"\n\"3\";\"D\";"
                             "\"\"\n\"goal\"\n1;D\n2;B;A\n3;C");
        row("Markdown",
            "| Stack | Start | Goal |\n|---|:--|--:|\n| 1 | A B C | D |\n| 2 | | B A |\n| 3 | D | C |");
        row("Markdown, a row a side",
            "| | 1 | 2 | 3 |\n|-|-|-|-|\n| **start** | A, B, C | – | D |\n| **goal** | D | B, A | C |");
        row("Markdown, two tables",
            "## Start\n\n| Stack | Contents |\n| --- | --- |\n| 1 | A, B, C |\n| 2 | empty |\n| 3 | D |\n\n"
            "## Goal\n\n| Stack | Contents |\n| --- | --- |\n| 1 | D |\n| 2 | B, A |\n| 3 | C |");
        row("Markdown, columns",
            "**Start**\n| Stack 1 | Stack 2 | Stack 3 |\n|---|---|---|\n| C | | |\n| B | | |\n| A | | D |\n\n"
            "**Goal**\n| Stack 1 | Stack 2 | Stack 3 |\n|---|---|---|\n| | A | |\n| D | B | C |");
        row("drawing", "Week 2\n[C]\n[B]\n[A]     [D]\n 1   2   3\n\n    [A]\n[D] [B] [C]\n 1   2   3");
        row("drawing, no numbers",
            "Start:\n[C]\n[B]\n[A]     [D]\n-----------\nGoal:\n    [A]\n[D] [B] [C]\n-----------");
        row("drawings side by side", "Start          Goal\n[C]\n[B]                [A]\n[A]     [D]    [D] "
                                     "[B] [C]\n 0   1   2      0   1   2");
        row("drawing, bare", "C\nB\nA   D\n-----\n1 2 3\n\n  A\nD B C\n-----\n1 2 3");
        row("drawing, walls",
            "|C| | | | |\n|B| | | | |\n|A| | | |D|\n 1   2   3\n\n| | |A| | |\n|D| |B| |C|\n 1   2   3");
    }

    void readsEachPastedShape() {
        QFETCH(QByteArray, text);
        QCOMPARE(readAs(text), pasted);
        QCOMPARE(readAs("My title\r\n\r\n```\r\n" + QByteArray(text).replace("\n", "\r\n") + "\r\n```\r\n"),
                 pasted);
        QVERIFY(noticesOf(text).startsWith("Read as "));
    }

    void readsBays() {
        const QString bay = " sorted free: 2,10||7";
        QCOMPARE(readAs("3 3\n2 2 10\n0 \n1 7"), '4' + bay);
        QCOMPARE(readAs("3 3\n2 2 10\n0 \n1 7", {}, "BF1/cpmp_3_5_3_10_1_1.bay"), '5' + bay);
        QCOMPARE(readAs("3 3\n2 2 10\n0 \n1 7", {.depths = {6}}, "cpmp_3_5_3_10_1_1.bay"), '6' + bay);
        QCOMPARE(readAs("# seed 4\n3\t3\t3 # sizes\n 2  02 10\n 0\n\n 1   7\n"), '3' + bay);
        QCOMPARE(readAs("3 2 3\n2 2 10\n0 0 0\n1 7 0"), '2' + bay);
        QCOMPARE(readAs("3 3\n2\n2 10\n0\n1\n7"), '4' + bay);
        QCOMPARE(readAs("5 3 3\n2 2 10\n0\n1 7"), '5' + bay);
        QCOMPARE(readAs("Bay-Name : x\nWidth : 3\nHeight : 6\nContainers : 3\nStack 1 : 2 10\nStack 2 "
                        ":\nStack 3 : 7"),
                 '6' + bay);
        QCOMPARE(readAs("Stacks: 3\nStack 0: 2 10\nStack 2: 7"), '4' + bay);
        QCOMPARE(readAs("3 3\n2 2 10\n0\n1 7", {.match = Match::Retrieve, .rule = Rule::Blockers}),
                 "4 retrieve blockers: 2,10||7");
        QVERIFY(noticesOf("3 4\n2 2 10\n0\n1 7").contains("says 4 objects but lists 3"));
    }

    void readsBallSort() {
        const QString level = " anywhere same: r,b|b,r| > r,r|b,b|";
        QCOMPARE(readAs(R"({"tubes": [["r","b"],["b","r"],[]]})"), '2' + level);
        QCOMPARE(readAs(R"({"level": 3, "tubeSize": 3, "tubes": ["rb", "br", ""]})"), '3' + level);
        QCOMPARE(readAs(R"({"bottles": [["r","b","EMPTY"],["b","r","EMPTY"],["EMPTY","EMPTY","EMPTY"]]})"),
                 '3' + level);
        QCOMPARE(
            readAs(
                R"({"tubes": [{"id": 1, "balls": ["r","b"]}, {"id": 2, "balls": ["b","r"]}, {"id": 3, "balls": []}]})"),
            '2' + level);
        QCOMPARE(readAs("3\nrb\nbr\n"), '2' + level);
        QVERIFY(noticesOf(R"({"tubes": [["r","b"],["B","r"],[]]})")
                    .contains("there are 2 of \"r\" but 1 of \"b\""));
        QCOMPARE(readAs("[[r, b], [b, r], []]", {.match = Match::Anywhere, .rule = Rule::Same}), '2' + level);
        QCOMPARE(readAs(R"({"tubes": [[1,2],[2,1],[0,0]]})"), "2 anywhere same: 1,2|2,1| > 1,1|2,2|");
        QCOMPARE(readAs(R"({"tubes": [[0,1],[1,0],[]]})"), "2 anywhere same: 0,1|1,0| > 0,0|1,1|");
    }

    void readsTheCraneExercise() {
        QCOMPARE(readAs("2\n(A); (B); (C)\n(A, C); X; X"), "2 exact free: A|B|C > A,C|| open 2,3");
        QCOMPARE(readAs("2 \n(B,A);(X);()\n();(X, B);x\n"), "2 exact free: B,A|X| > |X,B| open 3");
        QCOMPARE(readAs("3\n(A); (B); ()\n(); (X); (A)"), "3 exact free: A|B| > ||A open 2");
        QVERIFY(noticesOf(sample("crane.txt")).contains("only moves are counted"));
    }

    void eachGuessCanBeChanged() {
        const QByteArray lists = "[[olive oil, salt], [empty]]\n[[salt], [olive oil, empty]]";
        QCOMPARE(readAs(lists), "2 exact free: olive oil,salt| > salt|olive oil");
        QCOMPARE(readAs(lists, layout(u"top-first")), "2 exact free: salt,olive oil| > salt|olive oil");
        QCOMPARE(readAs(lists, layout(u"goal-first")), "2 exact free: salt|olive oil > olive oil,salt|");
        QCOMPARE(readAs(lists, layout(u"spaces-part,empty-is-name")),
                 "4 exact free: olive,oil,salt|empty > salt|olive,oil,empty");
        QCOMPARE(readAs(lists, {{3, 2}, Match::ByStack, Rule::Same}),
                 "3,2 stack same: olive oil,salt| > salt|olive oil");
        QCOMPARE(readAs("start = ['AB', '']\ngoal = ['', 'AB']", layout(u"letters")),
                 "2 exact free: A,B| > |A,B");
        QCOMPARE(readAs(sample("word-for-empty.txt"), layout(u"empty-is-free")),
                 "3 exact free: P,Q|R| > |R,Q|P");
        QCOMPARE(noticesOf(lists).split('\n').size(),
                 7); // The form, four of layout, the depth and the match.
        QVERIFY(refusalOf([] { layout(u"rows,columns"); }).contains("cannot be both"));
        QVERIFY(refusalOf([] { layout(u"sideways"); }).contains("top-first"));
    }

    void asksWhereTwoReadingsFit() {
        const QByteArray square = "A\tB\nC\tD\n\nB\tA\nD\tC";
        QVERIFY_THROWS_EXCEPTION(AmbiguousLayout, parseInstanceFile(square));
        QVERIFY(readAs(square).endsWith("--layout rows or --layout columns"));
        QCOMPARE(readAs(square, layout(u"rows")), "4 exact free: A,B|C,D > B,A|D,C");
        QCOMPARE(readAs(square, layout(u"columns")), "4 exact free: C,A|D,B > D,B|C,A");

        const QByteArray numbers = "start\n1 7 8\n2 9\ngoal\n1 9\n2 8 7";
        QVERIFY(readAs(numbers).endsWith("--layout unnumbered or --layout numbered"));
        QCOMPARE(readAs(numbers, layout(u"numbered")), "3 exact free: 7,8|9 > 9|8,7");
        QCOMPARE(readAs("start\n1 2 1\n2 3\ngoal\n1 3\n2 1 2"), "3 exact free: 2,1|3 > 3|1,2");
    }

    void aTypedTextMayMeanItsNamesOtherwiseOnlyIfItMust() {
        QCOMPARE(readAs("depth: 2\nstart:\n1: a\n2: empty\ngoal:\n2: a"), "2 exact free: a| > |a");
        QCOMPARE(readAs("depth: 2\nstart:\n1: olive oil, salt\ngoal:\n2: salt, olive oil"),
                 "2 exact free: olive oil,salt| > |salt,olive oil");
        QCOMPARE(readAs("start:\n1: \"empty\" b\ngoal:\n1: ...\n2: b"), "2 exact free: empty,b| > |b open 1");
    }

    void mendsTheCountOfStacksInABwpHeader() {
        QCOMPARE(readAs("2 3 0\n>>>\nA\nB\nC\n>>>\n\nCB\nA\n>>>"), "3 exact free: A|B|C > |C,B|A");
    }

    void savingNeverReplacesAForeignFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("level.json");
        QVERIFY(QFile::copy(POPPUSH_TEST_DATA "/foreign/tubes.json", path));
        QVERIFY(refusalOf([&] { saveInstanceFile(path, openInstanceFile(path)); }).contains("only reads"));
        QCOMPARE(contentsOf(path), sample("tubes.json"));
    }

    void refusesWithTheLine_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& text, const char* message) {
            QTest::newRow(message) << text << message;
        };
        row("3 5\n2 1 2\n3 3 4\n1 5", "line 3: the stack's count is 3, but it lists 2 containers");
        row("4 8\n2 1 2\n2 3 4", "line 3: the bay ends after 2 stacks");
        row("2 2\n1 1\n1 2\nthe\tend",
            "line 4: expected a stack's count and its priorities, but found \"the end\"");
        row("2 1 3\n2 1 2\n1 3", "line 2: stack 1 of the start holds 2 objects");
        row("999999999999 2\n1 1\n1 2", "line 1: the number of stacks is \"999999999999\"");
        row("Tiers: 3\nStack 1: 1\nStack 999999999: 2", "line 3: this is past the limit of 256 stacks");
        row("2\n(A); (B)\n(A); B", "line 3: expected a goal such as");
        row("2\n(A); (B)\n(C); X", "line 3: C is in the goal but not in the start");
        row("start = [['a'], []]\ngoal = [[], ['a']", "line 2: the \"[\" on line 2 has no \"]\"");
        row("\nstart = [['a'], []]", "line 2: this is a start, but the goal is missing");
        row("[[a], []]\n[[], [a]]\n[[a], []]", "line 3: this is a third arrangement");
        row("start = " + QByteArray(100000, '['), "line 1: the lists are nested past the limit");
        row(R"({"tubes": [["r","g"],["b","r"]]})", "line 1: with 3 colours, 2 tubes cannot");
        row("[A]\n    [B]\n 1   2\n\n[A] [B]\n 1   2", "line 1: \"A\" has a free slot below it");
        row("[A] [B]\n 1   2\n\n[A] [C]\n 1   2", "line 4: C is in the goal but not in the start");
        row("start\n0: a\n0: b\ngoal\n0: a b", "line 3: this stack appears twice, first on line 2");
        row("mach: stack\nstart:\n1: a\ngoal:\n1: a", "line 1: expected \"match:\" or \"rule:\"");
        row("Dear all,\n\nsee below.\n\nBest wishes", "line 1: this is no instance");
    }

    void refusesWithTheLine() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        const QString refusal = readAs(text);
        QVERIFY2(refusal.startsWith(message) && !refusal.contains("JSON"), qPrintable(refusal));
    }
};

QTEST_APPLESS_MAIN(ForeignFormsTest)
#include "foreign_forms_test.moc"
