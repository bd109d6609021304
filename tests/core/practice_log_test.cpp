// Practice feedback and puzzles, against whole state spaces.
#include "core/model/random_source.h"
#include "core/teaching/practice_log.h"
#include "core/teaching/puzzle.h"
#include "tests/core/state_space.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

#include <algorithm>

using namespace poppush;
using namespace poppush::testing;

namespace {

using Outcome = Puzzle::Outcome;

std::vector<Instance> smallInstances() {
    std::vector<Instance> instances;
    for (const Size size : {Size{3, 3, 6}, Size{4, 2, 5}, Size{3, 2, 4}, Size{3, 4, 5}}) {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            instances.push_back(
                randomInstance(size.stacks, size.depth, size.objects, instances.size(), match));
        }
    }
    instances.push_back(lettered(3, {"ab", "ba", "c"}, {"aa", "bb", "c"}, Match::ByStack));
    return instances;
}

/// As a student might: mostly any move, at times the hint, at times a move back.
void wander(PracticeLog& log, RandomSource& random) {
    const auto& route = log.route(log.length());
    if (log.length() > 0 && random.below(5) == 0) {
        log.takeBack();
    } else if (route && route->length() > 0 && random.below(3) == 0) {
        log.make(route->first());
    } else {
        Move move;
        while (whyIllegal(log.arrangement(), log.instance().depth, move)) {
            move = {random.below(log.instance().stackCount()), random.below(log.instance().stackCount())};
        }
        log.make(move);
    }
}

SolveResult solved(const PracticeLog& log, const PracticeLog::Question& question, const std::string& solver) {
    return solve(restartedAt(log.instance(), question.from),
                 {.solver = solver, .timeLimitSeconds = 600, .threads = 1});
}

void answerAll(PracticeLog& log, const std::string& solver = "best") {
    while (const auto question = log.nextQuestion()) {
        log.answer(*question, solved(log, *question, solver));
    }
}

/// The first claim of the log that is false, or with `mustBeExact` vague.
std::string firstFault(const PracticeLog& log, const Distances& truth, bool mustBeExact) {
    const auto holds = [mustBeExact](MoveBounds range, int value) {
        return range.least <= value && value <= range.most && (!mustBeExact || range.isExact());
    };
    Arrangement arrangement = log.instance().start;
    for (int step = 0;; ++step) {
        const int left = truth.at(arrangement);
        const std::string where = " at " + describe(log.instance(), arrangement);
        if (!holds(log.movesLeft(step), left)) {
            return "moves left" + where;
        }
        if (log.route(step) &&
            !replay(restartedAt(log.instance(), arrangement), log.route(step)->plan()).reachesGoal) {
            return "route" + where;
        }
        if (step == log.length()) {
            return holds(log.extraMoves(), step + left - truth.at(log.instance().start)) ? "" : "sum" + where;
        }
        applyMove(arrangement, log.moves()[step]);
        if (!holds(log.costOf(step), 1 + truth.at(arrangement) - left)) {
            return "cost" + where;
        }
    }
}

/// Over every goal and every start of the size.
int longestOfSize(Size size, Match match) {
    Instance instance = randomInstance(size.stacks, size.depth, size.objects, 1, match);
    int longest = 0;
    for (const Arrangement& goal : allArrangements(instance)) {
        instance.goal = goal;
        for (const auto& [start, distance] : distancesToGoal(instance)) {
            longest = std::max(longest, distance);
        }
    }
    return longest;
}

} // namespace

class PracticeLogTest : public QObject {
    Q_OBJECT

private slots:
    void feedbackAgreesWithExhaustiveSearch() {
        RandomSource random(1);
        for (const Instance& instance : smallInstances()) {
            const Distances truth = distancesToGoal(instance);
            PracticeLog log(instance);
            for (int turn = 0; turn < 60; ++turn) {
                wander(log, random);
                QCOMPARE(firstFault(log, truth, false).c_str(), "");
                answerAll(log);
                QCOMPARE(firstFault(log, truth, true).c_str(), "");
            }
        }
    }

    void lateAnswersLandOnTheirOwnMoves() {
        RandomSource random(2);
        for (const Instance& instance : smallInstances()) {
            const Distances truth = distancesToGoal(instance);
            PracticeLog log(instance);
            std::vector<PracticeLog::Question> open;
            for (int turn = 0; turn < 80; ++turn) {
                wander(log, random);
                if (const auto question = log.nextQuestion()) {
                    open.push_back(*question);
                }
                if (!open.empty() && random.below(4) == 0) {
                    const auto& late = open[random.below(static_cast<int>(open.size()))];
                    log.answer(late, solved(log, late, "best"));
                }
                QCOMPARE(firstFault(log, truth, false).c_str(), "");
            }
            answerAll(log);
            QCOMPARE(firstFault(log, truth, true).c_str(), "");
        }
    }

    void claimsOnlyWhatIsProven() {
        RandomSource random(3);
        int vague = 0;
        for (const Instance& instance : smallInstances()) {
            const Distances truth = distancesToGoal(instance);
            PracticeLog log(instance);
            for (int turn = 0; turn < 40; ++turn) {
                wander(log, random);
                answerAll(log, "poly-lsr"); // Gives a long plan and a loose bound.
                QCOMPARE(firstFault(log, truth, false).c_str(), "");
                vague += log.extraMoves().isExact() ? 0 : 1;
            }
        }
        QVERIFY(vague > 0);
    }

    void followingAProvenRouteNeedsNoSearch() {
        PracticeLog log(randomInstance(4, 3, 9, 1));
        answerAll(log);
        const int shortest = log.movesLeft(0).most;
        while (!log.isAtGoal()) {
            log.make(log.route(log.length())->first());
            QVERIFY(!log.nextQuestion());
        }
        QCOMPARE(log.length(), shortest);
        QVERIFY(log.extraMoves() == MoveBounds(0, 0));
    }

    void asksAgainAfterACancelAndIgnoresABadPlan() {
        PracticeLog log(paperExample());
        const auto question = log.nextQuestion();
        SolveResult cancelled;
        cancelled.stoppedBy = Status::Cancelled;
        log.answer(*question, cancelled);
        QVERIFY(log.nextQuestion() == question);
        log.learn(log.arrangement(), 0, {{0, 0}});
        QVERIFY(!log.route(0));
    }

    void asksNothingOfAnImpossibleInstance() {
        PracticeLog log(lettered(2, {"ab", ""}, {"ba", ""}));
        log.make({0, 1});
        QVERIFY(!log.isFeasible() && !log.isAtGoal() && !log.nextQuestion());
    }

    void puzzlesHaveEveryLengthThatTheSizeAllowsAndNoOther() {
        for (const Size size : {Size{3, 2, 4}, Size{3, 3, 4}, Size{4, 1, 3}, Size{2, 3, 3}, Size{3, 2, 5},
                                Size{2, 2, 4}, Size{1, 3, 2}, Size{3, 2, 0}}) {
            for (const Match match : {Match::Exact, Match::ByStack}) {
                const int longest = longestOfSize(size, match);
                for (int length = 1; length <= longest + 1; ++length) {
                    const Puzzle puzzle = makePuzzle({size.stacks,
                                                      size.depth,
                                                      size.objects,
                                                      {match},
                                                      length,
                                                      static_cast<std::uint64_t>(length),
                                                      600});
                    QCOMPARE(puzzle.outcome, length <= longest ? Outcome::Made : Outcome::NoneExists);
                    QCOMPARE(puzzle.length, std::min(length, longest));
                    QCOMPARE(shortestLength(puzzle.instance), puzzle.length);
                    QCOMPARE(puzzle.instance.objectCount(), size.objects);
                    QCOMPARE(puzzle.instance.stackCount(), size.stacks);
                }
            }
        }
    }

    void largerPuzzlesHaveTheLengthAskedFor() {
        for (const PuzzleRequest& wish : {PuzzleRequest{4, 3, 9, {Match::Exact}, 14, 1, 600},
                                          PuzzleRequest{4, 4, 12, {Match::ByStack}, 12, 2, 600},
                                          PuzzleRequest{10, 6, 45, {Match::Exact}, 7, 3, 600}}) {
            const Puzzle puzzle = makePuzzle(wish);
            QCOMPARE(puzzle.outcome, Outcome::Made);
            const SolveResult check = solve(puzzle.instance, {.solver = "astar", .timeLimitSeconds = 600});
            QVERIFY(check.optimal);
            QCOMPARE(std::ssize(check.plan), wish.length);
        }
        QVERIFY(makePuzzle({.seed = 1}).instance != makePuzzle({.seed = 2}).instance);
    }

    void givingUpIsNoProof() {
        QCOMPARE(makePuzzle({.length = 99, .timeLimitSeconds = 0.05}).outcome, Outcome::NoneFound);
        std::stop_source source;
        source.request_stop();
        QCOMPARE(makePuzzle({}, source.get_token()).outcome, Outcome::Cancelled);
        QVERIFY_THROWS_EXCEPTION(InputError, makePuzzle({.length = 0}));
        QVERIFY_THROWS_EXCEPTION(InputError, makePuzzle({.objects = 13}));
    }
};

QTEST_APPLESS_MAIN(PracticeLogTest)
#include "practice_log_test.moc"
