#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"
#include "core/constructive/reduction.h"
#include "tests/core/scrambled_instance.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

#include <cmath>

using namespace poppush;

namespace {

/// Empty if the plan reaches the goal and its phases cover it.
std::string faultOf(const Instance& instance, const PhasedPlan& result) {
    int covered = 0;
    for (const Phase& phase : result.phases) {
        if (phase.firstMove != covered || phase.moveCount <= 0 || phase.name.empty()) {
            return "bad phase: " + phase.name;
        }
        covered += phase.moveCount;
    }
    return covered == std::ssize(result.plan) ? replay(instance, result.plan).problem
                                              : "moves outside any phase";
}

/// At the paper's hardest fullness unless `objects` is given.
double meanLength(const Construction& construct, int w, int d, Match match, int objects = 0) {
    constexpr int samples = 10;
    double total = 0;
    for (int seed = 0; seed < samples; ++seed) {
        const Instance instance = randomInstance(w + 1, d, objects > 0 ? objects : w * d, seed, match);
        total += static_cast<double>(construct(instance).plan.size());
    }
    return total / samples;
}

/// Over sizes of 64 to 4,096 objects, moves divided by the bound must stay between two constants.
void checkGrowth(const Construction& construct, Match match, double (*bound)(double w, double d),
                 double least, double most) {
    for (const int w : {4, 16, 64}) {
        for (const int d : {16, 32, 64}) {
            const double ratio = meanLength(construct, w, d, match) / bound(w, d);
            QVERIFY2(least < ratio && ratio < most,
                     qPrintable(QString("%1 at w=%2 d=%3").arg(ratio).arg(w).arg(d)));
        }
    }
}

} // namespace

class PolyTest : public QObject {
    Q_OBJECT

private slots:
    void solveEverySmallSizeAndFullness() {
        for (int stacks = 1; stacks <= 7; ++stacks) {
            for (int depth = 1; depth <= 7; ++depth) {
                for (int objects = 0; objects <= stacks * depth; ++objects) {
                    for (int seed = 0; seed < 8; ++seed) {
                        const Match match = seed % 2 == 0 ? Match::Exact : Match::ByStack;
                        for (const Instance& instance :
                             {randomInstance(stacks, depth, objects, seed, match),
                              scrambledInstance(stacks, depth, objects, seed, match)}) {
                            if (checkFeasibility(instance).feasible) {
                                QCOMPARE(faultOf(instance, polyD(instance)), "");
                                QCOMPARE(faultOf(instance, polyLsr(instance)), "");
                            }
                        }
                    }
                }
            }
        }
    }

    void solveAtTheLimits() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            for (const Instance& instance : {randomInstance(maxStacks, maxDepth, maxObjects, 1, match),
                                             randomInstance(80, maxDepth, maxObjects, 1, match),
                                             randomInstance(maxStacks, 1, maxStacks - 1, 1, match),
                                             randomInstance(3, maxDepth, 2 * maxDepth, 1, match)}) {
                QCOMPARE(faultOf(instance, polyD(instance)), "");
                QCOMPARE(faultOf(instance, polyLsr(instance)), "");
            }
        }
    }

    void leaveASolvedInstanceAlone() {
        Instance instance = randomInstance(4, 4, 12, 1);
        instance.goal = instance.start;
        QVERIFY(polyD(instance).plan.empty());
        QVERIFY(polyLsr(instance).plan.empty());
    }

    void cutsOffFrozenLayers() {
        const Instance crowded =
            makeInstance(2, Match::ByStack, {{"a", "x"}, {"b", "y"}, {"c"}}, {{"y", "a"}, {"b"}, {"x", "c"}});
        QCOMPARE(withoutFrozenLayers(crowded),
                 makeInstance(1, Match::ByStack, {{"x"}, {"y"}, {}}, {{"y"}, {}, {"x"}}));
    }

    void polyLsrFillsTheRightStacksBeforeItSorts() {
        Instance instance = randomInstance(6, 8, 48, 1);
        instance.start.emplace_back();
        instance.goal.emplace_back();
        auto [plan, phases, outlines, aimStacks] = polyLsr(instance);
        const auto firstSort = std::ranges::find(phases, "Sort stack 1", &Phase::name);
        QVERIFY(firstSort != phases.end());
        plan.resize(firstSort->firstMove);
        QVERIFY(!replay(instance, plan).reachesGoal);
        instance.match = Match::ByStack;
        QCOMPARE(polyLsr(instance).plan, plan);
    }

    void polyDGrowsAsWTimesDSquared() {
        checkGrowth(
            polyD, Match::Exact, [](double w, double d) { return w * d * d; }, 0.4, 0.9);
    }

    void polyCLsrGrowsAsWDLogW() {
        checkGrowth(
            polyLsr, Match::ByStack, [](double w, double d) { return w * d * std::log2(w); }, 2.5, 4.5);
    }

    void polyLsrGrowsAsWDTimesTheLargerLog() {
        checkGrowth(
            polyLsr, Match::Exact, [](double w, double d) { return w * d * std::log2(std::max(w, d)); }, 2,
            5);
    }

    void stayNearThePapersLengths() {
        struct Published {
            int w, d, n;
            double polyD, polyLsr;
        };
        for (const Published& row :
             {Published{5, 5, 24, 97.57, 183.97}, Published{9, 3, 27, 88, 256.47},
              Published{2, 10, 20, 118.59, 197.3}, Published{50, 40, 2000, 63000, 50000}}) {
            QCOMPARE_LE(meanLength(polyD, row.w, row.d, Match::Exact, row.n), 1.15 * row.polyD);
            QCOMPARE_LE(meanLength(polyLsr, row.w, row.d, Match::Exact, row.n), 1.15 * row.polyLsr);
        }
    }
};

QTEST_APPLESS_MAIN(PolyTest)
#include "poly_test.moc"
