// The edits as functions, without a window.
#include "app/session/edits.h"
#include "app/session/plan_keeping.h"
#include "app/session/side_effects.h"
#include "core/model/kinds.h"
#include "tests/core/every_kind.h"

#include <poppush/inspect.h>
#include <poppush/random.h>
#include <poppush/solve.h>

#include <QRandomGenerator>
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

constexpr int editCount = 19;

/// Only edit 0 deletes an object.
Instance anyEdit(int edit, const Instance& instance, QRandomGenerator& random) {
    const Side side = random.bounded(2) == 0 ? Side::Start : Side::Goal;
    const ObjectId object = random.bounded(instance.objectCount());
    const int stack = random.bounded(instance.stackCount());
    const int other = random.bounded(instance.stackCount());
    const Position slot{stack, random.bounded(instance.depth)};
    const bool yes = random.bounded(2) == 0;
    const QString line = QStringList{"1", "2 1", "3*2", "A 2", "7 ...", "9 8 7 6", ""}[random.bounded(7)];
    std::vector<int> sizes(instance.stackCount());
    std::ranges::generate(sizes, [&] { return random.bounded(1, 5); });
    std::vector<ObjectId> typedBefore;
    switch (edit) {
    case 0: return Edits::remove(instance, object);
    case 1: return Edits::add(instance, side, stack);
    case 2: return Edits::fill(instance, side, sizes, yes ? std::optional(object) : std::nullopt);
    case 3:
        return Edits::rename(instance, object, std::to_string(random.bounded(9)),
                             yes ? Edits::Copies::One : Edits::Copies::All);
    case 4: return Edits::move(instance, side, object, slot);
    case 5: return Edits::setKind(instance, allMatches[random.bounded(5)].match, allRules[other % 4].rule);
    case 6: return Edits::setWanted(instance, object, yes);
    case 7: return Edits::setOpen(instance, stack, yes);
    case 8: return Edits::delayExit(instance, object, yes ? 1 : -1);
    case 9: return Edits::typeExit(instance, line);
    case 10: return Edits::type(instance, side, slot, line, typedBefore);
    case 11: return Edits::resize(instance, sizes.front(), yes ? instance.depth : sizes.back());
    case 12: return Edits::setDepths(instance, sizes);
    case 13: return yes ? Edits::removeStack(instance, stack) : Edits::insertStack(instance, stack);
    case 14: return Edits::moveStack(instance, stack, other, yes ? std::optional(side) : std::nullopt);
    case 15: return Edits::sortGoal(instance);
    case 16: return Edits::shuffle(instance, object);
    case 17: return Edits::scramble(instance, 3, object);
    default: return yes ? Edits::swapSides(instance) : Edits::copyStartToGoal(instance);
    }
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
        QVERIFY(refusal(Match::Sorted, {"1 cola"}).contains("cola is not one"));
        QVERIFY(refusal(Match::ByStack, {"cola*0"}).contains("from 1 to 256"));
        QVERIFY(refusal(Match::ByStack, {"cola*99999999999"}).contains("from 1 to 256"));
        QVERIFY(refusal(Match::ByStack, {"a*200 b*200"}).contains("at most 256"));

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

    void copiesMayPartInAnyMatch() {
        const Instance shelf = makeInstance(2, Match::ByStack, {{"cola"}, {"cola"}}, {{"cola", "cola"}, {}});
        QCOMPARE(named(Edits::swapSides(shelf), Side::Goal), (NamedStacks{{"cola"}, {"cola"}}));
        QCOMPARE(named(Edits::move(shelf, Side::Goal, 0, {1, 0}), Side::Goal),
                 (NamedStacks{{"cola"}, {"cola"}}));
        QCOMPARE(named(typed(empty(2, 2), Side::Start, {"P P", "P"}), Side::Goal),
                 (NamedStacks{{"P", "P"}, {"P"}}));
    }

    void anyKindCanBeStatedFromNothing() {
        for (int seed = 0; seed < 1000; ++seed) {
            const Instance wanted = testing::smallInstance(seed);
            const NamedInstance words = namedInstanceOf(wanted);
            std::vector<int> depths = words.depths;
            depths.resize(wanted.stackCount(), wanted.depth);
            Instance instance = Edits::setKind(empty(wanted.stackCount(), 1), wanted.match, wanted.rule);
            instance = typed(Edits::setDepths(instance, depths), Side::Start, linesOf(wanted, Side::Start));
            if (!wanted.open.empty()) {
                for (ObjectId object = 0; object < instance.objectCount(); ++object) {
                    instance = Edits::setWanted(instance, object, false);
                }
            }
            if (isDrawn(wanted, Side::Goal)) {
                instance = typed(instance, Side::Goal, linesOf(wanted, Side::Goal));
            }
            for (const bool isOpen : {true, false}) {
                for (int stack = 0; stack < wanted.stackCount() && !wanted.open.empty(); ++stack) {
                    if (std::ranges::binary_search(wanted.open, stack) == isOpen) {
                        instance = Edits::setOpen(instance, stack, isOpen);
                    }
                }
            }
            if (wanted.exit) {
                instance = Edits::typeExit(instance, lineOfNames(wanted, *wanted.exit));
                if (wanted.exit->empty()) { // An empty line lets numbers leave in their order.
                    instance.exit.emplace();
                }
            }
            QVERIFY2(namedInstanceOf(instance) == namedInstanceOf(instanceFrom(words)),
                     testing::describeKind(wanted).c_str());
        }
    }

    void anyEditKeepsAnyKindValidAndItsObjects() {
        int made = 0;
        for (int seed = 0; seed < 300; ++seed) {
            QRandomGenerator random(seed);
            Instance instance = testing::smallInstance(seed);
            for (int round = 0; round < 40 && instance.objectCount() > 0; ++round) {
                const Instance before = instance;
                const int edit = random.bounded(editCount);
                try {
                    instance = anyEdit(edit, before, random);
                } catch (const InputError&) {
                    continue;
                }
                ++made;
                QVERIFY_THROWS_NO_EXCEPTION(validate(instance));
                QVERIFY(instance.depths.empty() || std::ranges::min(instance.depths) < instance.depth);
                QVERIFY(instance.objectCount() >= before.objectCount() - (edit == 0 ? 1 : 0));
            }
        }
        QVERIFY(made > 6000);
    }

    void aNewKindIsNeverRefusedAndSaysWhatElseChanged() {
        for (int seed = 0; seed < 200; ++seed) {
            const Instance before = testing::smallInstance(seed);
            for (const MatchTraits& match : allMatches) {
                for (const RuleTraits& rule : allRules) {
                    Instance after = Edits::setKind(before, match.match, rule.rule);
                    QCOMPARE(after.start, before.start);
                    const bool isTold = !SideEffects::ofNewKind(before, after).isEmpty();
                    after.match = before.match;
                    after.rule = before.rule;
                    QVERIFY2(isTold || after == before, testing::describeKind(before).c_str());
                }
            }
        }
    }

    void namesAreNumberedInTheirOrder() {
        const Instance cars = solved(3, Match::Exact, {{"12:00", "8:00"}, {"9:00", "8:00"}});
        QCOMPARE(named(Edits::setKind(cars, Match::Sorted, Rule::Free), Side::Start),
                 (NamedStacks{{"3", "1"}, {"2", "1"}}));
        const Instance lanes = Edits::setKind(cars, Match::Retrieve, Rule::Blockers);
        QCOMPARE(lanes.names, cars.names);
        QCOMPARE(lineOfNames(lanes, *lanes.exit), "9:00");
        QCOMPARE(Edits::setKind(lanes, Match::Exact, Rule::Blockers).rule, Rule::Free);
    }

    void depthsAndOpenMarksGoWithTheirStack() {
        const Instance instance = instanceFrom(
            {{3, 1, 2}, Match::Exact, {{"A", "B"}, {"C"}, {}}, {{"A"}, {}, {"B"}}, Rule::Free, {2}});
        const Instance moved = Edits::insertStack(Edits::moveStack(instance, 2, 0), 0);
        QCOMPARE(moved.depths, (std::vector{3, 2, 3, 1}));
        QCOMPARE(moved.open, std::vector{1});
        QVERIFY(refusalOf([&] {
                    return Edits::moveStack(instance, 0, 1, Side::Start);
                }).contains("its depth is 1"));
        const Instance closed = Edits::removeStack(instance, 2);
        QCOMPARE(named(closed, Side::Goal), (NamedStacks{{"A", "C"}, {"B"}}));
        QVERIFY(SideEffects::ofClosing(instance, closed).join(' ').contains("a place for C"));
        QVERIFY(refusalOf([&] { return Edits::swapSides(instance); }).contains("leaves out C"));
    }

    void aScrambleOfAnyKindCanBeUndoneInAsManyMoves() {
        int made = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Instance instance = testing::smallInstance(seed, 5);
            const int moves = 1 + seed % 4;
            if (refusalOf([&] { return instance = Edits::scramble(instance, moves, seed); }).isEmpty()) {
                ++made;
                const SolveResult result = solve(instance, {.solver = "bfs"});
                QVERIFY2(result.status == Status::Solved && std::ssize(result.plan) <= moves,
                         testing::describeKind(instance).c_str());
            }
        }
        QVERIFY(made > 100);
    }

    void thoseWhoHaveLeftAreNotInANewStart() {
        const Instance cars = instanceFrom({{2},
                                            Match::Retrieve,
                                            {{"van", "bus"}, {"taxi", "cab"}, {}},
                                            {},
                                            Rule::Free,
                                            {},
                                            std::vector<std::string>{"van", "taxi"}});
        const Instance later = Edits::startFrom(cars, {{}, {2, 3}, {1}});
        QCOMPARE(named(later, Side::Start), (NamedStacks{{}, {"taxi", "cab"}, {"bus"}}));
        QCOMPARE(lineOfNames(later, *later.exit), "taxi");
    }

    /// Bounds and proofs pass unchecked between instances of one structure.
    void instancesOfOneStructureNeedTheSameMoves() {
        const auto fewestMoves = [](const Instance& instance) {
            const SolveResult result = solve(instance, {.solver = "bfs"});
            return result.status == Status::Solved ? std::ssize(result.plan) : -1;
        };
        int compared = 0;
        for (int seed = 0; seed < 3000; ++seed) {
            QRandomGenerator random(seed);
            const Instance before = testing::smallInstance(seed, 4);
            Instance after = before;
            if (before.objectCount() > 0) {
                refusalOf([&] { return after = anyEdit(random.bounded(editCount), before, random); });
            }
            if (after != before && structureOf(after) == structureOf(before)) {
                ++compared;
                QVERIFY2(fewestMoves(after) == fewestMoves(before), testing::describeKind(before).c_str());
            }
        }
        QVERIFY(compared > 50);
        const Instance yard = instanceFrom({{2}, Match::Sorted, {{"1", "5"}, {}}});
        QCOMPARE(structureOf(Edits::rename(yard, 0, "2")), structureOf(yard));
        QVERIFY(structureOf(Edits::rename(yard, 0, "7")) != structureOf(yard));
    }
};

QTEST_GUILESS_MAIN(EditsTest)
#include "edits_test.moc"
