// Marks 500 different plans of a 12-object problem on two threads, from files that print arrangements. Each
// follows a shortest plan for a while, strays by a few moves, and then finishes as weighted A* does. Each
// iteration is another instance, and making its plans is not counted.
#include "app/files/plans/marking.h"
#include "core/model/rules.h"

#include <poppush/random.h>

#include <QTemporaryDir>
#include <benchmark/benchmark.h>

#include <chrono>
#include <random>

using namespace poppush;

namespace {

Plan strayingPlan(const Instance& instance, const Plan& shortest, std::mt19937& random) {
    const Rules rules(instance);
    Plan plan(shortest.begin(), shortest.begin() + static_cast<int>(random() % shortest.size()));
    Instance rest = instance;
    rest.start = replay(instance, plan).end;
    for (auto strays = 1 + random() % 4; strays > 0; --strays) {
        const std::vector<Move> moves = rules.legalMoves(rest.start);
        rules.apply(rest.start, plan.emplace_back(moves[random() % moves.size()]));
    }
    const Plan finish = solve(rest, {.solver = "astar", .weight = 5}).plan;
    plan.insert(plan.end(), finish.begin(), finish.end());
    return plan;
}

QByteArray arrangementsOf(const Instance& instance, const Plan& plan) {
    QByteArray text;
    Arrangement arrangement = instance.start;
    for (const Move move : plan) {
        applyMove(arrangement, move);
        for (const auto& stack : namesOf(instance, arrangement)) {
            for (const std::string& name : stack) {
                text.append(name).append(' ');
            }
            text += '\n';
        }
        text += ">>>>>>>>>>\n";
    }
    return text;
}

void mark(benchmark::State& state) {
    std::mt19937 random(1);
    double slowest = 0;
    for (int seed = 1; state.KeepRunning(); ++seed) {
        state.PauseTiming();
        const Instance instance = randomInstance(state.range(0), state.range(1), 12, seed, Match::Exact);
        const Plan shortest = solve(instance).plan;
        const QTemporaryDir folder;
        for (int index = 0; index < 500; ++index) {
            QFile file(folder.filePath(QString::number(index)));
            file.open(QIODevice::WriteOnly);
            file.write(arrangementsOf(instance, strayingPlan(instance, shortest, random)));
        }
        state.ResumeTiming();
        const auto began = std::chrono::steady_clock::now();
        for (const MarkedPlan& row :
             markPlans(instance, planFilesIn({folder.path()}), {.search = {.threads = 2}}).plans) {
            state.counters["notValid"] += row.isValid ? 0 : 1;
            state.counters["unproven"] += row.excess == 0 || row.firstCostlyMove ? 0 : 1;
        }
        slowest = std::max(slowest,
                           std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
    }
    state.counters["slowestSeconds"] = slowest;
}

} // namespace

BENCHMARK(mark)
    ->Args({6, 5})
    ->Args({5, 3})
    ->Args({4, 4})
    ->Args({3, 6})
    ->Iterations(2)
    ->MeasureProcessCPUTime()
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
