#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_presets.h"
#include "core/experiments/experiment_runner.h"
#include "core/experiments/experiment_summary.h"
#include "core/experiments/paper_results.h"

#include <QTest>

#include <cmath>
#include <set>

using namespace poppush;

namespace {

Experiment experimentOf(std::string_view sizes, std::string_view settings, int instances) {
    return {parseSizes(sizes), parseSettings(settings), instances, {.timeLimitSeconds = 100}};
}

/// Adds to `records`, and stops once there are `stopAt`.
bool runInto(std::vector<RunRecord>& records, const Experiment& experiment, std::size_t stopAt = 0) {
    std::stop_source stop;
    const auto keep = [&](const RunRecord& record) {
        records.push_back(record);
        if (records.size() == stopAt) {
            stop.request_stop();
        }
    };
    return runExperiment(experiment, std::vector(records), {keep, {}}, stop.get_token());
}

bool isSameOutcome(const RunRecord& left, const RunRecord& right) {
    return left.run == right.run && left.status == right.status && left.length == right.length &&
           left.statistics.generated == right.statistics.generated;
}

} // namespace

class ExperimentEngineTest : public QObject {
    Q_OBJECT

private slots:
    void aResumedExperimentHasTheSameRuns() {
        const Experiment experiment = experimentOf("3x2x4 4x2x5", "astar poly-d", 3);
        std::vector<RunRecord> unbroken;
        QVERIFY(runInto(unbroken, experiment));
        QCOMPARE(unbroken.size(), 12);
        for (std::size_t stopAt = 1; stopAt < unbroken.size(); ++stopAt) {
            std::vector<RunRecord> records;
            QVERIFY(!runInto(records, experiment, stopAt));
            QCOMPARE(records.size(), stopAt);
            QVERIFY(runInto(records, experiment));
            QVERIFY(std::ranges::equal(records, unbroken, isSameOutcome));
        }
    }

    void aCancelledRunHasNoRecordThoughItHasAPlan() {
        std::stop_source stop;
        int reports = 0;
        int records = 0;
        const ExperimentCallbacks callbacks{[&](const RunRecord&) { ++records; },
                                            [&](const ExperimentProgress&) {
                                                if (++reports == 6) {
                                                    stop.request_stop();
                                                }
                                            }};
        QVERIFY(!runExperiment(experimentOf("9x8x60", "best", 1), {}, callbacks, stop.get_token()));
        QCOMPARE(records, 0);
    }

    void shardsPartitionTheRunsEvenly() {
        const Experiment experiment = experimentOf("3x3x4-6", "best astar bfs poly-d", 12);
        const std::vector<ExperimentRun> all = runsOf(experiment);
        for (const int count : {1, 2, 4, 7, 12, 200}) {
            std::multiset<ExperimentRun> seen;
            for (int index = 0; index < count; ++index) {
                const std::vector<ExperimentRun> runs = runsOf(experiment, {index, count});
                seen.insert(runs.begin(), runs.end());
                QVERIFY(std::abs(std::ssize(runs) * count - std::ssize(all)) < count);
                if (experiment.instances % count == 0) {
                    QCOMPARE(std::ranges::count(runs, parseSetting("bfs"), &ExperimentRun::setting),
                             36 / count);
                }
            }
            QVERIFY(seen == std::multiset(all.begin(), all.end()));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, runsOf(experiment, {2, 2}));
    }

    void anInstanceDependsOnSeedSizeAndIndexAlone() {
        const ExperimentSize size{6, 5, 10};
        const Instance instance = instanceFor({}, {size, parseSetting("best"), 3});
        QVERIFY(instance == instanceFor({.timeLimitSeconds = 1}, {size, parseSetting("bfs"), 3}));
        QVERIFY(instance != instanceFor({}, {size, parseSetting("best"), 4}));
        QVERIFY(instance != instanceFor({.seed = 2}, {size, parseSetting("best"), 3}));
        // Saved files rely on this value.
        QCOMPARE(instanceSeed(1, size, 3), 1978399215U);
    }

    void readsSizesAndSettings() {
        QVERIFY(parseSizes("4×3×9, 6X5x2-7/2") == parseSizes("4x3x9 6x5x2 6x5x4 6x5x6"));
        QCOMPARE(parseSizes("3-4x2-4x1").size(), 6);
        for (const char* bad :
             {"4x3", "4x3x", "4x3x9x1", "4x3x9-2", "4x3x-1", "4x3x9/2", "4x3x1-9/0", "1-999x1-999x1"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseSizes(bad));
        }
        QCOMPARE(settingId(parseSetting("astar:1.5")), "astar:cbh:1.5");
        QCOMPARE(settingId(parseSetting("bhpa:cbh+dbh1:1")), "bhpa:cbh+dbh1");
        for (const char* bad :
             {"", "2", "bfs:2", "bfs:cbh", "astar:", "astar:0.5", "astar:nan", "astar:2:cbh"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseSetting(bad));
        }
    }

    void talliesSolvedInstancesOnly() {
        RunTally tally;
        QVERIFY(!tally.solvedPercent() && !tally.meanLength());
        tally.add({{}, Status::Solved, 10, true, 10, {}});
        QVERIFY(!tally.standardError());
        tally.add({{}, Status::Solved, 14, false, 11, {}});
        tally.add({{}, Status::Infeasible, 0, false, 0, {}});
        QVERIFY(!tally.coversSolvedOnly());
        tally.add({{}, Status::TimeLimit, 0, false, 20, {}});
        tally.add({{}, Status::MemoryLimit, 0, false, 19, {}});
        QVERIFY(tally.coversSolvedOnly());
        QCOMPARE(*tally.solvedPercent(), 50.0);
        QCOMPARE(*tally.provenPercent(), 25.0);
        QCOMPARE(*tally.meanLength(), 12.0);
        QCOMPARE(*tally.standardError(), 2.0);
        QCOMPARE(*tally.meanLowerBound(), 15.0);
    }

    void forecastsFromLikeRuns() {
        const std::vector<ExperimentRun> runs = runsOf(experimentOf("3x3x5-6", "bfs poly-d", 1));
        ExperimentForecast forecast;
        for (const ExperimentRun& run : runs) {
            forecast.expect(run, 10);
        }
        QVERIFY(!forecast.secondsLeft());
        forecast.learn(runs[0], 3);
        QCOMPARE(*forecast.secondsLeft(), 120.0);
        forecast.learn(runs[1], 1);
        QCOMPARE(*forecast.secondsLeft(), 80.0);
        forecast.learn(runs[2], 5);
        QCOMPARE(*forecast.secondsLeft(), 100.0);
    }

    void knowsThePaper() {
        for (const ExperimentPreset& preset : experimentPresets()) {
            validate(preset.experiment);
            QCOMPARE(runsOf(preset.experiment).size(), 27 * 12 * preset.experiment.instances);
        }
        // These are the values that the paper's text quotes.
        QCOMPARE(*paperOptimum({6, 5, 10}), 13.01);
        QCOMPARE(*paperResult({6, 5, 18}, parseSetting("bhpa:2")).meanLength, 32.92);
        QCOMPARE(*paperResult({6, 5, 24}, parseSetting("poly-lsr")).meanLength, 183.97);
        QCOMPARE(*paperResult({6, 5, 14}, parseSetting("astar")).solvedPercent, 57);
        QVERIFY(paperResult({6, 5, 14}, parseSetting("astar")).coversSolvedOnly());
        QVERIFY(!paperOptimum({6, 5, 24}) && !paperResult({6, 5, 11}, parseSetting("astar")).meanLength);
    }

    void optimalMeansAgreeWithThePapers() {
        const Experiment experiment = experimentOf("3x3x6 6x5x2-6/2", "astar", paperInstances);
        std::vector<RunRecord> records;
        QVERIFY(runInto(records, experiment));
        for (const ExperimentSize size : experiment.sizes) {
            const RunTally tally = ExperimentSummary(records).tally(size, experiment.settings.front());
            QCOMPARE(tally.proven, paperInstances);
            // The paper's mean is a sample too, with about the same error.
            QVERIFY(std::abs(*tally.meanLength() - *paperOptimum(size)) <
                    3 * std::sqrt(2) * *tally.standardError());
        }
    }
};

QTEST_APPLESS_MAIN(ExperimentEngineTest)
#include "experiment_engine_test.moc"
