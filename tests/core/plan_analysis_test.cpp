#include "core/analysis/plan_clock.h"
#include "core/model/random_source.h"

#include <poppush/random.h>

#include <QTest>

#include <cmath>
#include <numeric>

using namespace poppush;

namespace {

constexpr int samples = 1500;

/// Boards so small that random walks keep meeting. Every other one has copies of names.
Instance smallInstance(int seed) {
    Instance instance = randomInstance(3, 2 + seed % 3 / 2, 3 + seed % 5 / 3, seed,
                                       seed % 2 == 0 ? Match::Exact : Match::ByStack);
    for (const Stack& stack : instance.goal) {
        if (instance.match == Match::ByStack && stack.size() > 1) {
            instance.names[stack[1]] = instance.names[stack[0]];
        }
    }
    return instance;
}

Plan randomWalk(const Instance& instance, RandomSource& random) {
    Plan plan;
    Arrangement arrangement = instance.start;
    for (int tries = random.below(60); tries > 0; --tries) {
        if (const Move move{random.below(3), random.below(3)};
            !whyIllegal(arrangement, instance.depth, move)) {
            applyMove(arrangement, move);
            plan.push_back(move);
        }
    }
    return plan;
}

Arrangement after(const Instance& instance, const Plan& plan, int moves) {
    return replay(instance, Plan(plan.begin(), plan.begin() + moves)).end;
}

using Path = std::vector<NamedStacks>;

Path pathOf(const Instance& instance, const Plan& plan) {
    Path path;
    for (int moves = 0; moves <= std::ssize(plan); ++moves) {
        path.push_back(namesOf(instance, after(instance, plan, moves)));
    }
    return path;
}

/// Tries every pair of arrangements that lie ahead.
Difference plainNextStretch(const Path& own, int ownFrom, const Path& reference, int referenceFrom) {
    const auto distance = [](const Difference& difference) {
        const int one = difference.own.length();
        const int other = difference.reference.length();
        return std::tuple(!difference.meets, std::max(one, other), std::min(one, other), other);
    };
    Difference nearest{{ownFrom, static_cast<int>(own.size()) - 1},
                       {referenceFrom, static_cast<int>(reference.size()) - 1},
                       false};
    for (int ownTo = ownFrom; ownTo < std::ssize(own); ++ownTo) {
        for (int referenceTo = referenceFrom; referenceTo < std::ssize(reference); ++referenceTo) {
            const Difference found{{ownFrom, ownTo}, {referenceFrom, referenceTo}, true};
            if (ownTo + referenceTo > ownFrom + referenceFrom && own[ownTo] == reference[referenceTo] &&
                distance(found) < distance(nearest)) {
                nearest = found;
            }
        }
    }
    return nearest;
}

std::vector<Difference> plainDifferences(const Path& own, const Path& reference) {
    std::vector<Difference> differences;
    Difference stretch;
    while (stretch.own.to + 1 < std::ssize(own) || stretch.reference.to + 1 < std::ssize(reference)) {
        stretch = plainNextStretch(own, stretch.own.to, reference, stretch.reference.to);
        if (!stretch.meets || stretch.own.length() != 1 || stretch.reference.length() != 1) {
            differences.push_back(stretch);
        }
    }
    return differences;
}

/// Three random walks, of which the first is the reference.
struct Walks {
    explicit Walks(int seed) {
        const Instance instance = smallInstance(seed);
        RandomSource random(seed);
        for (int plan = 0; plan < 3; ++plan) {
            histories.push_back(historyOf(instance, randomWalk(instance, random)));
            differences.push_back(findDifferences(histories.back(), histories.front()));
        }
        for (int plan = 0; plan < 3; ++plan) {
            entries.push_back({static_cast<int>(histories[plan].settled.size()) - 1, differences[plan]});
        }
    }

    std::vector<PlanHistory> histories;
    std::vector<std::vector<Difference>> differences;
    std::vector<PlanClock::TimedPlan> entries;
};

} // namespace

class PlanAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void traceAgreesWithReplaying() {
        for (int seed = 0; seed < samples; ++seed) {
            const Instance instance = smallInstance(seed);
            RandomSource random(seed);
            const Plan plan = randomWalk(instance, random);
            std::vector<int> settled;
            std::vector<std::vector<int>> movesOf(instance.names.size());
            for (int moves = 0; moves <= std::ssize(plan); ++moves) {
                const Arrangement arrangement = after(instance, plan, moves);
                const std::vector<int> counts = settledCounts(instance, arrangement);
                settled.push_back(std::reduce(counts.begin(), counts.end()));
                if (moves < std::ssize(plan)) {
                    movesOf[arrangement[plan[moves].from].back()].push_back(moves);
                }
            }
            const PlanHistory history = historyOf(instance, plan);
            QCOMPARE(history.settled, settled);
            QCOMPARE(history.movesOf, movesOf);
        }
    }

    void differencesAgreeWithTryingEveryPair() {
        int unevenMeetings = 0;
        for (int seed = 0; seed < samples; ++seed) {
            const Instance instance = smallInstance(seed);
            RandomSource random(seed);
            const Plan own = randomWalk(instance, random);
            const Plan reference = randomWalk(instance, random);
            const auto found = findDifferences(historyOf(instance, own), historyOf(instance, reference));
            QVERIFY2(found == plainDifferences(pathOf(instance, own), pathOf(instance, reference)),
                     qPrintable(QString::number(seed)));
            for (const Difference& difference : found) {
                unevenMeetings += difference.meets && difference.extraMoves() != 0 ? 1 : 0;
            }
        }
        QVERIFY(unevenMeetings > samples);
    }

    void copiesOfANameAreAlike() {
        const Plan swap{{0, 2}, {1, 0}, {2, 1}};
        for (const std::string other : {"cola", "tea"}) {
            const Instance instance =
                makeInstance(2, Match::ByStack, {{"cola"}, {other}, {}}, {{}, {}, {"cola", other}});
            const std::vector<Difference> expected{{{0, 3}, {0, 0}, other == "cola"}};
            QVERIFY(findDifferences(historyOf(instance, swap), historyOf(instance, {})) == expected);
        }
    }

    void everyClockPlaysEachMoveOnceAndInOrder() {
        for (int seed = 0; seed < samples; ++seed) {
            const Walks walks(seed);
            const PlanClock clock(static_cast<Alignment>(seed % 3), walks.entries, walks.entries[0].length);
            for (int plan = 0; plan < 3; ++plan) {
                for (int moves = 0; moves <= walks.entries[plan].length; ++moves) {
                    QVERIFY(clock.positionAt(plan, clock.arrival(plan, moves)) == moves);
                    QVERIFY(clock.positionAt(plan, clock.departure(plan, moves)) == moves);
                    QVERIFY(clock.departure(plan, moves) <= clock.length());
                    QVERIFY(moves == 0 ||
                            clock.arrival(plan, moves) - clock.departure(plan, moves - 1) > 0.999);
                }
            }
        }
    }

    void waitingPlansAreTogetherWhereTheyPartAndMeet() {
        for (int seed = 0; seed < samples; ++seed) {
            const Walks walks(seed);
            const PlanClock clock(Alignment::Meetings, walks.entries, walks.entries[0].length);
            for (int plan = 1; plan < 3; ++plan) {
                const auto areEverAt = [&](int own, int reference) {
                    return std::max(clock.arrival(plan, own), clock.arrival(0, reference)) <=
                           std::min(clock.departure(plan, own), clock.departure(0, reference));
                };
                for (const Difference& difference : walks.differences[plan]) {
                    QVERIFY(areEverAt(difference.own.from, difference.reference.from));
                    QVERIFY(areEverAt(difference.own.to, difference.reference.to));
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(PlanAnalysisTest)
#include "plan_analysis_test.moc"
