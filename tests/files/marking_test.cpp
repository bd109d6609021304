#include "app/files/plans/marking.h"

#include "tests/core/every_kind.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace poppush;
using namespace poppush::testing;

namespace {

/// Makes some random moves that leave a way to the goal, and then the best ones. Returns the first that lost.
std::optional<int> wander(const Instance& instance, const MovesLeft& movesLeft, std::mt19937& random,
                          Plan& plan) {
    std::optional<int> firstCostly;
    for (Arrangement here = openingOf(instance); *movesLeft.at(here) > 0;) {
        const Move move{static_cast<int>(random() % here.size()), static_cast<int>(random() % here.size())};
        if (whyIllegalIn(instance, here, move)) {
            continue;
        }
        Arrangement next = here;
        applyMoveIn(instance, next, move);
        const std::optional<int> left = movesLeft.at(next);
        const bool isCostly = left >= movesLeft.at(here);
        if (left && (!isCostly || (plan.size() < 8 && random() % 4 == 0))) {
            firstCostly =
                isCostly && !firstCostly ? std::optional(static_cast<int>(plan.size())) : firstCostly;
            plan.push_back(move);
            here = next;
        }
    }
    return firstCostly;
}

} // namespace

class MarkingTest : public QObject {
    Q_OBJECT

private slots:
    void firstCostlyMovesAgreeWithWholeStateSpaces() {
        std::mt19937 random(1);
        int costly = 0;
        for (int seed = 0; seed < 90; ++seed) {
            const Instance instance = smallInstance(seed, 5);
            const MovesLeft movesLeft = movesLeftOf(instance);
            const std::optional<int> shortest = movesLeft.at(openingOf(instance));
            std::vector<Plan> plans(shortest ? 4 : 0);
            std::vector<const Plan*> pointers;
            std::vector<std::optional<int>> expected;
            for (Plan& plan : plans) {
                expected.push_back(wander(instance, movesLeft, random, plan));
                pointers.push_back(&plan);
                costly += expected.back() ? 1 : 0;
            }
            const FirstCostlyMoves found = findFirstCostlyMoves(instance, pointers, {.threads = 2});
            QCOMPARE(found.shortest, shortest);
            QCOMPARE(found.isImpossible, !shortest);
            QCOMPARE(found.moves, expected);
            for (std::size_t index = 0; index < plans.size(); ++index) {
                QCOMPARE(found.faults[index].has_value(), expected[index].has_value());
                if (const std::optional<Fault>& fault = found.faults[index]) {
                    Plan better(plans[index].begin(), plans[index].begin() + *expected[index]);
                    better.push_back(*fault->better);
                    QCOMPARE(fault->move, plans[index][*expected[index]]);
                    QCOMPARE(movesLeft.at(replay(instance, better).end), *shortest - *expected[index] - 1);
                }
            }
        }
        QVERIFY(costly > 20);
    }

    void everyFileGetsItsRow() {
        const QTemporaryDir folder;
        QVERIFY(QDir::setCurrent(folder.path()) && QDir().mkdir("more"));
        for (const auto& [name, text] : {std::pair{"=1+1", "1 3\n2 1"},
                                         {"p2", "1 3\n3 2\n2 3\n2 1"},
                                         {"p10", "1 3\n1 3"},
                                         {"more/essay", "No idea"},
                                         {".hidden", "1 3"}}) {
            QFile file(name);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text) > 0);
        }
        const Instance instance = makeInstance(2, Match::Exact, {{"a"}, {"b"}, {}}, {{"b"}, {}, {"a"}});
        const QStringList files = planFilesIn({".", "gone"});
        QCOMPARE(files, (QStringList{"=1+1", "more/essay", "p2", "p10", "gone"}));
        const Marks marks = markPlans(instance, files);
        const QStringList rows = QString::fromStdString(marksToCsv(marks)).split('\n');
        QCOMPARE(rows[1], "'=1+1,1,2,0,,,,");
        QVERIFY2(rows[2].startsWith("more/essay,0,,,,,\"line 1: expected a move"), qPrintable(rows[2]));
        QCOMPARE(rows[3], "p2,1,4,2,,2,,");
        QCOMPARE(rows[4], "p10,0,2,,2,,\"move 2 is illegal: stack 1 is empty\",");
        QVERIFY(rows[5].startsWith("gone,0,,,,,"));
        QVERIFY(marksToJson(marks).starts_with(
            R"({"shortest": 2, "lowerBound": 2, "plans": [{"file": "=1+1", "valid": true, "length": 2, "excess": 0, )"
            R"("firstBadMove": null, "firstCostlyMove": null, "reason": null}, )"));

        std::stop_source stop;
        stop.request_stop();
        const Marks stopped = markPlans(instance, files, {}, stop.get_token());
        QVERIFY(stopped.plans.empty() && !stopped.shortest);
    }
};

QTEST_APPLESS_MAIN(MarkingTest)
#include "marking_test.moc"
