// The edits as functions, without a window.
#include "app/session/edits.h"

#include <poppush/inspect.h>
#include <poppush/random.h>
#include <poppush/solve.h>

#include <QTest>

using namespace poppush;

namespace {

Instance empty(int stacks, int depth, Match match = Match::Exact) {
    return makeInstance(depth, match, NamedStacks(stacks), NamedStacks(stacks));
}

Instance solved(int depth, Match match, const NamedStacks& stacks) {
    return makeInstance(depth, match, stacks, stacks);
}

NamedStacks named(const Instance& instance, Side side) {
    return namesOf(instance, arrangementOf(instance, side));
}

Instance typed(Instance instance, Side side, const QStringList& lines) {
    std::vector<ObjectId> objects;
    for (int stack = 0; stack < lines.size(); ++stack) {
        instance = Edits::type(std::move(instance), side, {stack, 0}, lines[stack], objects);
    }
    return instance;
}

QStringList linesOf(const Instance& instance, Side side) {
    QStringList lines;
    for (const std::vector<std::string>& stack : named(instance, side)) {
        lines.emplace_back();
        for (const std::string& name : stack) {
            lines.back() += QString::fromStdString(name) + ' ';
        }
    }
    return lines;
}

QString refusalOf(const std::function<Instance()>& edit) {
    try {
        edit();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class EditsTest : public QObject {
    Q_OBJECT

private slots:
    void readsALineOfNames_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("separators") << " a,b ;c\u00a0d " << QStringList{"a", "b", "c", "d"};
        QTest::newRow("copies") << "cola*2 tea × 2" << QStringList{"cola", "cola", "tea", "tea"};
        QTest::newRow("quotes") << "\"iced tea\"*2 “a*2”" << QStringList{"iced tea", "iced tea", "a*2"};
        QTest::newRow("open quote") << "a \"iced te" << QStringList{"a", "iced te"};
        QTest::newRow("stars") << "A* b*c" << QStringList{"A*", "b*c"};
        QTest::newRow("accents") << "e\u0301 茶" << QStringList{"\u00e9", "茶"};
    }

    void readsALineOfNames() {
        QFETCH(QString, line);
        QFETCH(QStringList, names);
        const NamedStacks stacks =
            named(typed(empty(2, 4, Match::ByStack), Side::Start, {line}), Side::Start);
        QStringList found;
        for (const std::string& name : stacks[0]) {
            found << QString::fromStdString(name);
        }
        QCOMPARE(found, names);
    }

    void refusesALineWithTheCause() {
        const auto refusal = [](Match match, const QStringList& lines) {
            return refusalOf([&] { return typed(empty(2, 2, match), Side::Start, lines); });
        };
        QVERIFY(refusal(Match::Exact, {"cola*2"}).contains("more than one cola"));
        QVERIFY(refusal(Match::ByStack, {"cola*0"}).contains("from 1 to 256"));
        QVERIFY(refusal(Match::ByStack, {"cola*99999999999"}).contains("from 1 to 256"));
        QVERIFY(refusal(Match::ByStack, {"a*200 b*200"}).contains("at most 256"));
        QVERIFY(refusal(Match::ByStack, {"a a", "a"}).contains("share one goal stack"));
        QVERIFY(refusal(Match::Exact, {QString(65, 'x')}).contains("64 characters"));
        const Instance full = solved(1, Match::Exact, {{"A"}, {"B"}});
        QVERIFY(refusalOf([&] { return typed(full, Side::Goal, {"C"}); }).contains("no slot is free for C"));
    }

    void anyInstanceCanBeTypedInEitherOrder() {
        for (int seed = 0; seed < 200; ++seed) {
            const Instance wanted = randomInstance(4, 4, 1 + seed % 16, seed);
            const Side first = seed % 3 == 0 ? Side::Goal : Side::Start;
            Instance instance = empty(4, 4);
            for (const Side side : {first, otherSide(first)}) {
                instance = typed(instance, side, linesOf(wanted, side));
            }
            QCOMPARE(named(instance, Side::Start), named(wanted, Side::Start));
            QCOMPARE(named(instance, Side::Goal), named(wanted, Side::Goal));
        }
    }

    void anyShelfCanBeTypedInEitherOrder() {
        const Instance shelf = solved(
            4, Match::ByStack, {{"a", "a", "a", "a"}, {"b", "b", "c"}, {"d", "d", "d"}, {"e", "e"}, {}});
        for (int seed = 0; seed < 200; ++seed) {
            const Instance wanted = Edits::shuffle(shelf, seed);
            const Side first = seed % 2 == 0 ? Side::Goal : Side::Start;
            Instance instance = empty(5, 4, Match::ByStack);
            for (const Side side : {first, otherSide(first)}) {
                instance = typed(instance, side, linesOf(wanted, side));
            }
            QCOMPARE(named(instance, Side::Start), named(wanted, Side::Start));
            QCOMPARE(named(instance, Side::Goal), named(wanted, Side::Goal));
        }
    }

    void aRenamedCopyJoinsItsShelf() {
        const Instance shelf = solved(3, Match::ByStack, {{"cola", "cola"}, {"tea"}});
        QCOMPARE(named(Edits::rename(shelf, 1, "tea"), Side::Goal), (NamedStacks{{"cola"}, {"tea", "tea"}}));
        QCOMPARE(named(Edits::rename(shelf, 1, "jam", Edits::Copies::All), Side::Start),
                 (NamedStacks{{"jam", "jam"}, {"tea"}}));
    }

    void aRemovedStackKeepsItsObjectsInOrder() {
        const Instance instance = solved(3, Match::Exact, {{"A", "B", "C"}, {"D", "E"}, {}});
        QCOMPARE(named(Edits::removeStack(instance, 0), Side::Start),
                 (NamedStacks{{"D", "E", "A"}, {"B", "C"}}));
        QVERIFY(refusalOf([&] {
                    return Edits::removeStack(Edits::removeStack(instance, 2), 0);
                }).contains("5 objects do not fit"));
        QVERIFY(refusalOf([] { return Edits::removeStack(empty(1, 1), 0); }).contains("last stack"));
        QVERIFY(
            refusalOf([] { return Edits::insertStack(empty(maxStacks, 1), 0); }).contains("limit of 256"));
    }

    void sortsAsPeopleDo() {
        const auto sorted = [](Match match, const NamedStacks& stacks) {
            return named(Edits::sortGoal(solved(3, match, stacks)), Side::Goal);
        };
        QCOMPARE(sorted(Match::Exact, {{"car 10"}, {"Car 9", "bus"}, {"étui", "fig"}}),
                 (NamedStacks{{"bus", "Car 9", "car 10"}, {"étui", "fig"}, {}}));
        QCOMPARE(sorted(Match::Exact, {{}, {"AA", "Z", "B"}}), (NamedStacks{{"B", "Z", "AA"}, {}}));
        QCOMPARE(sorted(Match::ByStack, {{"tea", "tea", "jam"}, {}, {"cola"}}),
                 (NamedStacks{{"cola"}, {"jam"}, {"tea", "tea"}}));
    }

    void aShuffleCanBeSolvedEvenWhenCrowded() {
        for (int seed = 0; seed < 100; ++seed) {
            const Instance before = randomInstance(3 + seed % 2, 4, 8 + seed % 4, seed);
            const Instance after = Edits::shuffle(before, seed);
            QVERIFY(checkFeasibility(after).feasible);
            QCOMPARE(after.goal, before.goal);
        }
    }

    void aScrambleBoundsTheShortestPlan() {
        SolveOptions options;
        options.solver = "astar";
        for (int seed = 0; seed < 30; ++seed) {
            const int moves = 1 + seed % 6;
            const SolveResult result =
                solve(Edits::scramble(randomInstance(4, 3, 8, seed), moves, seed), options);
            QCOMPARE(result.status, Status::Solved);
            QVERIFY(std::ssize(result.plan) <= moves);
            QVERIFY(std::ssize(result.plan) >= std::min(moves, 2));
        }
        QVERIFY(refusalOf([] {
                    return Edits::scramble(randomInstance(2, 2, 4, 1), 3, 1);
                }).contains("no object can move"));
    }

    void scatteredCopiesCannotBecomeTheGoal() {
        const Instance shelf = makeInstance(2, Match::ByStack, {{"cola"}, {"cola"}}, {{"cola", "cola"}, {}});
        QVERIFY(refusalOf([&] { return Edits::swapSides(shelf); }).contains("copies of cola"));
        QVERIFY(refusalOf([&] { return Edits::copyStartToGoal(shelf); }).contains("copies of cola"));
    }
};

QTEST_GUILESS_MAIN(EditsTest)
#include "edits_test.moc"
