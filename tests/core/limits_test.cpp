// Progress, cancellation and limits, for every solver that searches.
#include "core/runtime/run.h"
#include "tests/core/state_space.h"

#include <poppush/random.h>

#include <QTest>

using namespace poppush;

namespace {

void addSearches() {
    QTest::addColumn<SolveOptions>("options");
    for (const SolverInfo& solver : solvers()) {
        if (solver.searches) {
            const std::string id(solver.id);
            QTest::newRow(id.c_str()) << SolveOptions{.solver = id, .timeLimitSeconds = 600};
        }
    }
}

Instance tooHardToProve() {
    return randomInstance(3, 16, 32, 1);
}

/// A solver that has a plan in hand says "solved", and why it stopped besides.
bool wasStoppedBy(const SolveResult& result, Status cause) {
    return result.stoppedBy == cause && !result.optimal &&
           result.status == (result.plan.empty() ? cause : Status::Solved);
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void theTimeLimitEndsASearch_data() { addSearches(); }
    void theTimeLimitEndsASearch() {
        QFETCH(SolveOptions, options);
        options.timeLimitSeconds = 0.02;
        QVERIFY(wasStoppedBy(solve(tooHardToProve(), options), Status::TimeLimit));
        QVERIFY(wasStoppedBy(solve(randomInstance(maxStacks, maxDepth, maxObjects, 1), options),
                             Status::TimeLimit));
    }

    void theMemoryLimitEndsASearch_data() { addSearches(); }
    void theMemoryLimitEndsASearch() {
        QFETCH(SolveOptions, options);
        if (options.solver == "idastar") {
            QSKIP("It keeps only its path.");
        }
        options.memoryLimitMegabytes = 4;
        const SolveResult result = solve(tooHardToProve(), options);
        QVERIFY(wasStoppedBy(result, Status::MemoryLimit));
        QVERIFY(result.statistics.memoryBytes <= 4 << 20);
        QVERIFY(result.statistics.memoryBytes > 1 << 20);
    }

    void aStopRequestEndsASearch_data() { addSearches(); }
    void aStopRequestEndsASearch() {
        QFETCH(const SolveOptions, options);
        std::stop_source stop;
        const SolveResult result =
            solve(tooHardToProve(), options, stop.get_token(), [&](const Progress& progress) {
                if (progress.statistics.expanded > 0) {
                    stop.request_stop();
                }
            });
        QVERIFY(wasStoppedBy(result, Status::Cancelled));
    }

    void progressNeverGoesBack_data() { addSearches(); }
    void progressNeverGoesBack() {
        QFETCH(const SolveOptions, options);
        std::vector<Progress> reports;
        const SolveResult result = solve(randomInstance(3, 4, 8, 1), options, {},
                                         [&](const Progress& progress) { reports.push_back(progress); });
        QVERIFY(reports.size() > 2);
        QVERIFY(std::ranges::is_sorted(reports, {}, &Progress::lowerBound));
        QVERIFY(
            std::ranges::is_sorted(reports, {}, [](const Progress& at) { return at.statistics.expanded; }));
        QVERIFY(std::ranges::is_sorted(
            reports, std::greater(), [](const Progress& at) { return at.bestLength.value_or(Run::noPlan); }));
        QCOMPARE(reports.back().bestLength, static_cast<int>(result.plan.size()));
        QCOMPARE(reports.back().lowerBound, result.lowerBound);
        QCOMPARE(reports.back().statistics.expanded, result.statistics.expanded);
        QVERIFY(result.statistics.generated > result.statistics.expanded);
    }

    void aPlanThatFailsItsReplayIsNeverKept() {
        const Instance instance = testing::paperExample();
        const SolveOptions options;
        Run run(instance, options);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, run.offerPlan({{0, 2}}));
        QCOMPARE(run.bestLength(), Run::noPlan);
    }
};

QTEST_APPLESS_MAIN(LimitsTest)
#include "limits_test.moc"
