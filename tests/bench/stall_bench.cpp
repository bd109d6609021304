// The longest stall of the event loop, in a real window, over each action that is heavy at the limits.
//
// A timer beats every millisecond, and a stall is the time between two beats. An action is watched until all
// its background work has ended. `stall_ms` is by the clock. `cpu_ms` is the most processor time that the
// window's thread took between two beats, which other programs on the machine do not add to.
#include "app/files/experiments/experiment_log.h"
#include "app/files/plans/plan_limits.h"
#include "app/files/plans/plan_writer.h"
#include "app/files/text/atomic_file.h"
#include "app/pages/compare/compare_page.h"
#include "app/pages/experiments/experiment_view.h"
#include "app/pages/experiments/experiments_page.h"
#include "app/session/edits.h"
#include "app/window/app_style.h"
#include "app/window/main_window.h"
#include "app/window/page_tabs.h"
#include "core/experiments/experiment_names.h"

#include <poppush/random.h>

#include <benchmark/benchmark.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QMessageBox>
#include <QTableView>
#include <QTemporaryDir>

#include <ctime>

using namespace poppush;

namespace {

double millisecondsOn(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

struct Stall {
    double wall = 0;
    double cpu = 0;
};

Stall longestStallOf(const std::function<void()>& action) {
    constexpr int quietMilliseconds =
        600; // Longer than any pause before delayed work, such as a recovery copy.
    const auto now = [] {
        return Stall{millisecondsOn(CLOCK_MONOTONIC), millisecondsOn(CLOCK_THREAD_CPUTIME_ID)};
    };
    Stall longest;
    Stall last = now();
    QElapsedTimer quiet;
    QEventLoop loop;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&beat, &QTimer::timeout, [&] {
        const Stall before = std::exchange(last, now());
        longest = {std::max(longest.wall, last.wall - before.wall),
                   std::max(longest.cpu, last.cpu - before.cpu)};
        if (auto* refusal = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            refusal->close();
        }
        if (Task::runningCount() > 0) {
            quiet.start();
        } else if (quiet.isValid() && quiet.hasExpired(quietMilliseconds)) {
            loop.quit();
        }
    });
    QTimer::singleShot(0, &loop, [&] {
        action();
        quiet.start();
    });
    beat.start(1);
    loop.exec();
    return longest;
}

/// A window with a folder of its own.
class Desk {
public:
    explicit Desk(benchmark::State& state, const Instance& instance = randomInstance(4, 3, 6, 1))
        : state_(state) {
        window_.resize(1280, 800);
        window_.show();
        prepare([&] { window_.document().reset({instance, {}, {}}); });
    }

    MainWindow& window() { return window_; }
    [[nodiscard]] QString path(const char* name) const { return folder_.filePath(name); }

    template <class Wanted>
    Wanted& showPage() {
        auto* page = window_.findChild<Wanted*>();
        prepare([&] { window_.findChild<PageTabs*>()->setCurrentWidget(page); });
        return *page;
    }

    static void prepare(const std::function<void()>& action) { longestStallOf(action); }

    void measure(const std::function<void()>& action) {
        while (state_.KeepRunning()) {
            const Stall longest = longestStallOf(action);
            state_.counters["stall_ms"] = longest.wall;
            state_.counters["cpu_ms"] = longest.cpu;
        }
    }

private:
    benchmark::State& state_;
    QTemporaryDir folder_;
    MainWindow window_;
};

/// Poly-D takes 2.3 million moves.
Instance largest() {
    return randomInstance(80, 256, 20'000, 1);
}

void editOnce(Document& document) {
    document.edit("Move", [](const Instance& instance) {
        return Edits::move(instance, Side::Goal, 0, {1, 0});
    });
}

void edit(benchmark::State& state) {
    Desk desk(state, largest());
    desk.measure([&] { editOnce(desk.window().document()); });
}

void solveWith(benchmark::State& state, const char* solver) {
    const Instance instance = largest();
    Desk desk(state, instance);
    desk.measure([&] { desk.window().solveInstance({instance, {}, {}}, {.solver = solver}); });
    state.counters["moves"] = static_cast<double>(desk.window().document().keptPlan()->plan.size());
}

void editAndUndoUnderALongPlan(benchmark::State& state) {
    Desk desk(state, largest());
    Desk::prepare([&] { desk.window().solveInstance({largest(), {}, {}}, {.solver = "poly-d"}); });
    desk.measure([&] {
        editOnce(desk.window().document());
        QTimer::singleShot(400, &desk.window().document().undoStack(), &QUndoStack::undo);
    });
}

void offerALongPlanForExport(benchmark::State& state) {
    Desk desk(state, largest());
    Desk::prepare([&] { desk.window().solveInstance({largest(), {}, {}}, {.solver = "poly-d"}); });
    desk.measure([&] { desk.window().findChild<QAction*>("export")->trigger(); });
}

void compareConstructions(benchmark::State& state) {
    const Instance instance = largest();
    Desk desk(state, instance);
    desk.showPage<ComparePage>();
    desk.measure([&] {
        desk.window().compareOn({instance, {}, {}}, {{.solver = "poly-d"}, {.solver = "poly-lsr"}});
    });
}

void openKeptPlans(benchmark::State& state) {
    Desk desk(state);
    const SolveOptions options{.solver = "poly-lsr"};
    InstanceFile file{largest(), {}, {}};
    file.plans.assign(2, keptPlanOf("Poly-LSR", options, solve(file.instance, options)));
    file.plans.back().isCompared = true;
    saveInstanceFile(desk.path("kept.poppush"), file);
    desk.showPage<ComparePage>();
    desk.measure([&] { desk.window().openFile(desk.path("kept.poppush")); });
    state.counters["MB"] = static_cast<double>(QFileInfo(desk.path("kept.poppush")).size()) / 1e6;
}

void addPlan(benchmark::State& state, const Instance& instance, const QByteArray& text) {
    Desk desk(state, instance);
    writeAtomically(desk.path("plan.txt"), text);
    auto& page = desk.showPage<ComparePage>();
    desk.measure([&] { page.addFile(desk.path("plan.txt")); });
    state.counters["MB"] = static_cast<double>(text.size()) / 1e6;
    state.counters["moves"] = page.plans().laneCount() > 0 ? page.plans().length(0) : 0;
}

void addPolyDsPlan(benchmark::State& state) {
    const Instance instance = largest();
    QByteArray text;
    writePlanText(instance, solve(instance, {.solver = "poly-d"}).plan, {},
                  [&text](std::string_view line) { text.append(line.data(), std::ssize(line)); });
    addPlan(state, instance, text);
}

void addPlanOfLength(benchmark::State& state, int moves) {
    addPlan(state, makeInstance(2, Match::Exact, {{"A"}, {}}, {{}, {"A"}}),
            QByteArray("1 -> 2\n2 -> 1\n").repeated(moves / 2));
}

enum class Filing { Open, Sort, Save };

void largestExperiment(benchmark::State& state, Filing filing) {
    Desk desk(state);
    const Experiment experiment{parseSizes("6x5x5-24"),
                                parseSettings("best astar:cbh:2 bfs poly-d poly-lsr"),
                                maxExperimentRuns / 100,
                                {}};
    std::vector<RunRecord> records;
    for (const ExperimentRun& run : runsOf(experiment)) {
        records.push_back({run, Status::Solved, 10 + run.instance * 7919 % 90, false, 10, {}});
    }
    writeAtomically(desk.path("runs.csv"), toCsv(experiment.conditions, std::exchange(records, {})));
    auto& view = *desk.showPage<ExperimentsPage>().findChild<ExperimentView*>();
    const auto open = [&] { view.open(desk.path("runs.csv")); };
    if (filing == Filing::Open) {
        desk.measure(open);
        return;
    }
    Desk::prepare(open);
    desk.measure([&] {
        filing == Filing::Save ? view.saveAs(desk.path("copy.csv"))
                               : view.findChild<QTableView*>("experimentRuns")
                                     ->sortByColumn(RunModel::Moves, Qt::AscendingOrder);
    });
}

void once(benchmark::internal::Benchmark* action) {
    action->Iterations(1)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK(edit)->Apply(once);
BENCHMARK_CAPTURE(solveWith, polyLsr, "poly-lsr")->Apply(once);
BENCHMARK_CAPTURE(solveWith, polyD, "poly-d")->Apply(once);
BENCHMARK(editAndUndoUnderALongPlan)->Apply(once);
BENCHMARK(offerALongPlanForExport)->Apply(once);
BENCHMARK(compareConstructions)->Apply(once);
BENCHMARK(openKeptPlans)->Apply(once);
BENCHMARK(addPolyDsPlan)->Apply(once);
BENCHMARK_CAPTURE(addPlanOfLength, atTheLimit, maxPlanMoves)->Apply(once);
BENCHMARK_CAPTURE(addPlanOfLength, pastTheLimit, maxPlanMoves + 2)->Apply(once);
BENCHMARK_CAPTURE(largestExperiment, open, Filing::Open)->Apply(once);
BENCHMARK_CAPTURE(largestExperiment, sort, Filing::Sort)->Apply(once);
BENCHMARK_CAPTURE(largestExperiment, save, Filing::Save)->Apply(once);

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    applyAppStyle();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
