// Reviews against exhaustive search, and each reason against the plain rules.
#include "core/analysis/plan_review.h"
#include "tests/core/state_space.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <QTest>

#include <algorithm>
#include <deque>
#include <random>
#include <set>

using namespace poppush;
using namespace poppush::testing;

namespace {

std::vector<Instance> seededInstances() {
    std::vector<Instance> instances;
    for (const Match match : {Match::Exact, Match::ByStack}) {
        for (const Size size : {Size{3, 3, 6}, Size{4, 2, 5}, Size{4, 3, 5}, Size{3, 4, 6}}) {
            for (int seed = 1; seed <= 3; ++seed) {
                instances.push_back(randomInstance(size.stacks, size.depth, size.objects, seed, match));
            }
        }
    }
    return instances;
}

Plan wandering(const Instance& instance, int length) {
    std::mt19937 random(length);
    Arrangement now = instance.start;
    Plan plan;
    while (std::ssize(plan) < length) {
        const std::vector<Move> moves = Rules(instance).legalMoves(now);
        plan.push_back(moves[random() % moves.size()]);
        applyMove(now, plan.back());
    }
    return plan;
}

/// The last one need not reach the goal.
std::vector<Plan> rivalsOn(const Instance& instance) {
    return {solve(instance, {.solver = "astar", .weight = 3}).plan,
            solve(instance, {.solver = "poly-d"}).plan, solve(instance, {.solver = "poly-lsr"}).plan,
            wandering(instance, 40)};
}

Arrangement after(Arrangement arrangement, const Plan& plan, int moves) {
    for (int index = 0; index < moves; ++index) {
        applyMove(arrangement, plan[index]);
    }
    return arrangement;
}

bool isSettled(const Instance& instance, const Arrangement& arrangement, ObjectId object) {
    const Position place = positionsOf(arrangement)[object];
    return place.height < settledCounts(instance, arrangement)[place.stack];
}

bool holds(const Fault& fault, const Instance& instance, const Plan& plan, int index) {
    using enum Fault::Kind;
    const Arrangement before = after(instance.start, plan, index);
    const Arrangement next = after(before, {fault.move}, 1);
    const Arrangement better = fault.better ? after(before, {*fault.better}, 1) : before;
    const Stack& target = before[fault.move.to];
    const bool coversUnsettled =
        std::ranges::count(target, fault.other) > 0 && !isSettled(instance, before, fault.other);
    const ObjectId needed = fault.better ? before[fault.better->from].back() : -1;
    const std::vector<Position> goals = positionsOf(instance.goal);
    switch (fault.kind) {
    case TakesBack: return next == after(instance.start, plan, index - 1);
    case MovesAgain:
        return std::ranges::count(neighbours(after(instance.start, plan, index - 1), instance.depth), next) >
               0;
    case Unsettles:
        return isSettled(instance, before, fault.object) && !isSettled(instance, next, fault.object);
    case SettlesEarly: return isSettled(instance, next, fault.object);
    case MissesPlace:
        return isSettled(instance, better, fault.object) && !isSettled(instance, next, fault.object);
    case Buries: return target.back() == fault.other && needed == fault.other;
    case BlocksPlace: {
        Arrangement instead = before;
        std::erase(instead[positionsOf(before)[fault.other].stack], fault.other);
        instead[fault.move.to].push_back(fault.other);
        return isSettled(instance, instead, fault.other) && !isSettled(instance, next, fault.object);
    }
    case CoversSupport:
        return coversUnsettled && instance.match == Match::Exact &&
               goals[fault.other].stack == goals[fault.object].stack &&
               goals[fault.other].height < goals[fault.object].height;
    case TakesSlot:
        return better[fault.move.to].back() == fault.other && needed == fault.other && needed != fault.object;
    case CoversUnsettled: return coversUnsettled;
    case WrongStack: return needed == fault.object && next != better;
    case WrongObject: return needed == fault.other && needed != fault.object;
    case WorseFit:
    case CoversSooner:
    case TakesLastEmpty: break; // Not in the paper's kinds.
    }
    return false;
}

bool holds(const Aim& aim, const Instance& instance, const Arrangement& from, const Plan& plan) {
    using enum Aim::Step;
    const Arrangement reached = after(from, plan, aim.moves);
    if (reached[aim.stack].back() != aim.object || !isSettled(instance, reached, aim.object)) {
        return false;
    }
    const bool carriesIt = from[plan[0].from].back() == aim.object;
    const bool isItsStack = positionsOf(from)[aim.object].stack == plan[0].from;
    switch (aim.step) {
    case Settles: return carriesIt && aim.moves == 1;
    case SetsAside: return carriesIt && !isSettled(instance, after(from, plan, 1), aim.object);
    case Uncovers: return isItsStack && !carriesIt;
    case Clears: return plan[0].from == aim.stack && !carriesIt;
    case MakesRoom: return !isItsStack;
    }
    return false;
}

/// Over all plans, however often they move the others.
int fewestMovesOf(ObjectId object, const Instance& instance) {
    std::deque<std::pair<Arrangement, int>> open{{instance.start, 0}};
    std::set<Arrangement> closed;
    while (!isGoal(instance, open.front().first)) {
        const auto [now, moves] = open.front();
        open.pop_front();
        for (const Arrangement& next :
             closed.insert(now).second ? neighbours(now, instance.depth) : std::vector<Arrangement>()) {
            if (positionsOf(next)[object] == positionsOf(now)[object]) {
                open.emplace_front(next, moves);
            } else {
                open.emplace_back(next, moves + 1);
            }
        }
    }
    return open.front().second;
}

} // namespace

class PlanReviewTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithExhaustiveSearchAndGivesTrueReasons() {
        std::set<Fault::Kind> kinds;
        std::set<Aim::Step> steps;
        for (const Instance& instance : seededInstances()) {
            const Distances truth = distancesToGoal(instance);
            const std::vector<Plan> plans = rivalsOn(instance);
            const Review review = reviewPlans(instance, plans, {.timeLimitSeconds = 600, .threads = 2});
            QCOMPARE(review.lowerBound, truth.at(instance.start));
            QCOMPARE(std::ssize(review.bestPlan), review.lowerBound);
            for (std::size_t which = 0; which < plans.size(); ++which) {
                const Plan& plan = plans[which];
                QCOMPARE(review.plans[which].unproven, 0);
                auto costly = review.plans[which].costly.begin();
                for (int index = 0; index < std::ssize(plan); ++index) {
                    const Arrangement before = after(instance.start, plan, index);
                    const int cost = 1 + truth.at(after(before, {plan[index]}, 1)) - truth.at(before);
                    QCOMPARE(costly != review.plans[which].costly.end() && costly->index == index, cost > 0);
                    if (cost == 0) {
                        continue;
                    }
                    QVERIFY(costly->cost == MoveBounds({cost, cost}) && costly->isShortestFromHere);
                    QCOMPARE(costly->isShortestOverall, index + truth.at(before) == review.lowerBound);
                    const Plan& better = costly->continuation;
                    QCOMPARE(std::ssize(better), truth.at(before));
                    QVERIFY(isGoal(instance, after(before, better, truth.at(before))));
                    QCOMPARE(costly->fault.object, before[plan[index].from].back());
                    if (!better.empty()) {
                        QVERIFY(costly->fault.better == better.front());
                        const Aim aim = *findAim(Rules(instance), before, better);
                        QVERIFY2(holds(aim, instance, before, better), describe(instance, before).c_str());
                        steps.insert(aim.step);
                    }
                    QVERIFY2(holds(costly->fault, instance, plan, index), describe(instance, before).c_str());
                    kinds.insert(costly->fault.kind);
                    ++costly;
                }
            }
        }
        QCOMPARE(kinds.size(), 12U);
        QCOMPARE(steps.size(), 5U);
    }

    void aPlanThatLeavesTheGoalHasNothingBetterToPlay() {
        const Instance instance = lettered(2, {"a", "", ""}, {"", "a", ""});
        const PlanReview review = reviewPlans(instance, {{{0, 1}, {1, 2}, {2, 1}}}).plans[0];
        QCOMPARE(review.costly.size(), 1U);
        QVERIFY(review.costly[0].fault.kind == Fault::Kind::Unsettles &&
                review.costly[0].continuation.empty());
    }

    void claimsOnlyWhatIsProvenWhenStoppedEarly() {
        const Instance instance = randomInstance(3, 4, 7, 1);
        const Distances truth = distancesToGoal(instance);
        std::vector<Plan> plans = rivalsOn(instance);
        // Going on past the goal is a loss that needs no search.
        plans[3] = plans[1];
        std::ranges::copy(
            wandering({instance.depth, instance.match, instance.names, instance.goal, instance.goal}, 20),
            std::back_inserter(plans[3]));
        std::stop_source stop;
        int reports = 0;
        const Review review = reviewPlans(instance, plans, {}, stop.get_token(), [&](const Review&) {
            ++reports;
            stop.request_stop();
        });
        QCOMPARE(reports, 1);
        QVERIFY(review.plans[1].unproven > 0 && !review.plans[3].costly.empty());
        for (const CostlyMove& costly : review.plans[3].costly) {
            const int cost = 1 + truth.at(after(instance.start, plans[3], costly.index + 1)) -
                             truth.at(after(instance.start, plans[3], costly.index));
            QVERIFY(costly.cost.least <= cost && cost <= costly.cost.most);
        }
    }

    void searchesOnlyTheEndOfALongPlan() {
        const Instance instance = randomInstance(3, 3, 6, 1);
        const PlanReview review =
            reviewPlans(instance, {wandering(instance, mostReviewedMoves + 30)}, {.timeLimitSeconds = 600})
                .plans[0];
        QCOMPARE(review.unproven, 30);
        QVERIFY(review.costly.front().index >= 30);
    }

    void aLargeInstanceGetsAShortcutAndATally() {
        const Instance instance = randomInstance(17, 13, 200, 1);
        const Plan plan = solve(instance, {.solver = "poly-lsr"}).plan;
        const PlanReview review = reviewPlans(instance, {plan}).plans[0];
        QVERIFY(review.costly.empty() && !review.shortcut->spared.empty());
        QCOMPARE(review.unproven, std::ssize(plan));
        QVERIFY(replay(instance, review.shortcut->plan).reachesGoal);
        QCOMPARE(review.shortcut->plan.size() + review.shortcut->spared.size(), plan.size());
    }

    void joinsMovesBothWays() {
        const Instance instance = lettered(3, {"ab", "", "", ""}, {"", "", "b", "a"});
        // b could have gone on at once, and a's circle is no move at all.
        const Shortcut shortcut = findShortcut(instance, {{0, 1}, {0, 3}, {1, 2}, {3, 0}, {0, 3}});
        QVERIFY(shortcut.plan == Plan({{0, 2}, {0, 3}}));
        QCOMPARE(shortcut.spared.front().object, 0);
        QCOMPARE(shortcut.spared[1].index, 2);
    }

    void theCraneTravelsEmptyToo() {
        QCOMPARE(craneTravel({}), 0);
        QCOMPARE(craneTravel({{2, 3}, {0, 1}}), 2 + 1 + 3 + 1);
    }

    void aMoveIsCalledForcedOnlyIfEveryPlanMakesIt() {
        int forced = 0;
        for (const Instance& instance : seededInstances()) {
            int twice = 0;
            for (ObjectId object = 0; object < instance.objectCount(); ++object) {
                twice += fewestMovesOf(object, instance) >= 2 ? 1 : 0;
            }
            const MoveTally tally = tallyMoves(instance, solve(instance, {.solver = "poly-d"}).plan);
            QVERIFY(tally.forcedSeconds <= twice && tally.others >= 0);
            forced += tally.forcedSeconds;
        }
        QVERIFY(forced > 0);
        const Instance stacked = lettered(2, {"ab", "", ""}, {"", "ab", ""});
        QVERIFY(tallyMoves(stacked, {{0, 1}, {1, 2}, {0, 1}, {2, 1}}) == MoveTally({2, 1, 1}));
    }
};

QTEST_APPLESS_MAIN(PlanReviewTest)
#include "plan_review_test.moc"
