// Rules against the replay's plain copy of them, on whole state spaces.
#include "core/model/problem.h"
#include "tests/core/printing.h"
#include "tests/core/state_space.h"

#include <poppush/random.h>

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

/// Words that the replay's reason must hold.
std::string wordsFor(Violation violation) {
    switch (violation) {
    case Violation::NoSuchStack: return "there is no";
    case Violation::SameStack: return "to the same stack";
    case Violation::SourceEmpty: return "is empty";
    case Violation::NotSmaller: return "only on a larger number";
    case Violation::NotSame: return "only on its like";
    case Violation::NotBlocking: return "only what lies on";
    case Violation::TargetFull: break;
    }
    return "is full";
}

std::string faultOfLegalMove(const Instance& instance, const Problem& problem, const Arrangement& before,
                             Move move) {
    const Rules rules(instance);
    Arrangement after = before;
    Arrangement expected = before;
    Board board = problem.boardOf(before);
    board.apply(move);
    if (rules.apply(after, move) != applyMove(expected, move) || after != expected ||
        board != problem.boardOf(expected)) {
        return "the result of a move";
    }
    const std::vector<int> countsBefore = settledCounts(instance, before);
    std::vector<int> counts = countsBefore;
    const SettledChange change = rules.updateSettled(counts, after, move);
    const bool agrees = counts == settledCounts(instance, after) &&
                        change.settles == (counts[move.to] > countsBefore[move.to]) &&
                        change.unsettles == (counts[move.from] < countsBefore[move.from]);
    return agrees ? "" : "the settled counts after a move";
}

/// What the two disagree on, if anything.
std::string faultAt(const Instance& instance, const Problem& problem, const Arrangement& arrangement) {
    const Rules rules(instance);
    const Board board = problem.boardOf(arrangement);
    const std::vector<int> settled = settledCounts(instance, arrangement);
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        if (rules.settledCounts(arrangement)[stack] != settled[stack] ||
            Rules::settledCount(board, problem.goal, stack) != settled[stack]) {
            return "the settled counts";
        }
    }
    if (const bool expected = isGoal(instance, arrangement);
        rules.isGoal(arrangement) != expected || Rules::isGoal(board, problem.goal) != expected) {
        return "the goal test";
    }
    std::vector<Move> legal;
    for (int from = -1; from <= instance.stackCount(); ++from) {
        for (int to = -1; to <= instance.stackCount(); ++to) {
            const auto violation = rules.whyIllegal(arrangement, {from, to});
            const auto reason = whyIllegal(arrangement, instance.depth, {from, to});
            if (violation.has_value() != reason.has_value() ||
                (reason && reason->find(wordsFor(*violation)) == std::string::npos)) {
                return "why a move is illegal";
            }
            if (!reason) {
                legal.push_back({from, to});
            }
        }
    }
    for (const Move move : legal) {
        if (std::string fault = faultOfLegalMove(instance, problem, arrangement, move); !fault.empty()) {
            return fault;
        }
    }
    return rules.legalMoves(arrangement) == legal && rules.legalMoves(board) == legal ? ""
                                                                                      : "the legal moves";
}

} // namespace

class RulesTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithTheReplayOnEveryArrangement() {
        int checked = 0;
        for (int seed = 0; seed < 4; ++seed) {
            for (const Size size : {Size{1, 3, 2},
                                    {2, 3, 4},
                                    {3, 2, 0},
                                    {3, 2, 4},
                                    {3, 2, 6},
                                    {3, 3, 5},
                                    {3, 6, 3},
                                    {4, 2, 5},
                                    {5, 1, 4}}) {
                const Instance instance = randomInstance(size.stacks, size.depth, size.objects, seed,
                                                         seed % 2 == 0 ? Match::Exact : Match::ByStack);
                const Problem problem(instance);
                for (const Arrangement& arrangement : allArrangements(instance)) {
                    const std::string fault = faultAt(instance, problem, arrangement);
                    QVERIFY2(fault.empty(), (fault + " at " + describe(instance, arrangement)).c_str());
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 10000);
    }

    /// A mistake in code that both used would pass the check.
    void noSolverCallsTheReplaysRules() {
        const QRegularExpression call(
            R"((?<![\w.>]|Rules::)(replay|openingOf|whyIllegal(In)?|applyMove(In)?|isGoal|settledCounts)\()");
        const QDir core(POPPUSH_TEST_DATA "/../../core");
        QStringList callers;
        for (const char* folder : {"heuristics", "runtime", "search", "constructive", "best", "solvers"}) {
            QVERIFY(core.exists(folder));
            for (QDirIterator files(core.filePath(folder), QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QFile::ReadOnly));
                if (QString::fromUtf8(file.readAll()).contains(call)) {
                    callers.append(files.fileName());
                }
            }
        }
        QCOMPARE(callers, QStringList{"run.cpp"});
    }
};

QTEST_APPLESS_MAIN(RulesTest)
#include "rules_test.moc"
