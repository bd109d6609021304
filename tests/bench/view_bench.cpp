// What watching costs: a frame of the real stage, and a seek with all that follows the player.
// Read the CPU column. The "worst" counter is the slowest single frame or seek, in ms.
#include "app/pages/solve/move_list.h"
#include "app/pages/solve/stage.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/stage_canvas.h"
#include "app/window/app_style.h"
#include "core/constructive/poly_lsr.h"

#include <poppush/random.h>

#include <QApplication>
#include <benchmark/benchmark.h>

#include <ctime>
#include <random>

namespace {

using namespace poppush;

constexpr int planLength = 60000;
constexpr double movesPerFrame = 0.0117; // At normal speed.

/// Random legal moves, which unlike a solver's are exactly as many as asked for.
std::shared_ptr<const Timeline> wander(int stacks, int depth, int objects) {
    const Instance instance = randomInstance(stacks, depth, objects, 1);
    std::mt19937 random(1);
    Arrangement arrangement = instance.start;
    Plan plan;
    while (std::ssize(plan) < planLength) {
        const Move move{static_cast<int>(random() % stacks), static_cast<int>(random() % stacks)};
        if (!whyIllegal(arrangement, depth, move)) {
            applyMove(arrangement, move);
            plan.push_back(move);
        }
    }
    return std::make_shared<Timeline>(instance, plan);
}

/// The stage and the move list, as large as in a window of 1280 by 800.
struct Theatre {
    explicit Theatre(const benchmark::State& state) : actions(player) {
        const auto argument = [&state](int index) { return static_cast<int>(state.range(index)); };
        const auto timeline = wander(argument(0), argument(1), argument(2));
        auto* row = new QHBoxLayout(&window);
        auto* moves = new MoveList(player);
        stage = new Stage(player, actions);
        stage->setFixedSize(912, 480);
        moves->setFixedSize(328, 200);
        row->addWidget(stage);
        row->addWidget(moves);
        player.setLength(timeline->length());
        stage->setTimeline(timeline);
        moves->setTimeline(timeline);
        window.show();
        QApplication::processEvents();
        stage->viewport().zoomBy(argument(3) / 100.0, {450, 200});
        player.seek(1); // Takes the view to where the moves are.
        QApplication::processEvents();
    }

    Player player;
    PlayerActions actions;
    QWidget window;
    Stage* stage;
};

/// Each round is `change` and the painting that it causes.
void measure(benchmark::State& state, const std::function<void(Theatre&)>& change,
             const std::function<void(Theatre&)>& prepare = {}) {
    Theatre theatre(state);
    if (prepare) {
        prepare(theatre);
    }
    double worst = 0;
    while (state.KeepRunning()) {
        const std::clock_t before = std::clock();
        change(theatre);
        QApplication::processEvents();
        worst = std::max(worst, 1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
    }
    state.counters["worst"] = worst;
}

void nextFrame(Theatre& theatre) {
    theatre.player.seek(theatre.player.position() + movesPerFrame);
}

void frame(benchmark::State& state) {
    measure(state, nextFrame);
}

void seek(benchmark::State& state) {
    std::mt19937 random(2);
    measure(state, [&random](Theatre& theatre) {
        theatre.player.seek(static_cast<double>(random() % planLength) + 0.5);
    });
}

/// Each round has a zoom of its own, so that names are fitted afresh.
void zoom(benchmark::State& state) {
    int round = 0;
    measure(state, [&round](Theatre& theatre) {
        theatre.stage->viewport().zoomBy(round++ < 150 ? 1.02 : 1 / 1.021, {450, 200});
    });
}

/// A frame of Poly-LSR's first halving, in which every object is tinted.
void tintedFrame(benchmark::State& state, SceneView view) {
    measure(state, nextFrame, [view](Theatre& theatre) {
        const Instance instance = theatre.stage->timeline()->instance();
        const PhasedPlan built = polyLsr(instance);
        theatre.player.setLength(static_cast<int>(built.plan.size()));
        theatre.stage->setTimeline(std::make_shared<Timeline>(instance, built.plan, built.phases));
        theatre.stage->findChild<StageCanvas*>()->setView(view);
        theatre.player.seek(instance.objectCount());
        QApplication::processEvents();
    });
}

void rounds(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgNames({"stacks", "depth", "objects", "zoom%"})
        ->Iterations(300)
        ->Unit(benchmark::kMillisecond);
}

void sizes(benchmark::internal::Benchmark* benchmark) {
    rounds(benchmark);
    // Close together where names first appear, since a frame has the most of them there.
    for (const int percent : {100, 155, 160, 165, 175, 225, 340, 1100}) {
        benchmark->Args({51, 40, 2000, percent});
    }
    for (const int percent : {100, 225, 450, 500, 1100}) {
        benchmark->Args({201, 100, 20000, percent});
    }
}

BENCHMARK(frame)->Apply(sizes);
BENCHMARK_CAPTURE(tintedFrame, stacks, SceneView::Stacks)->Apply(sizes);
BENCHMARK_CAPTURE(tintedFrame, shelf, SceneView::Shelf)->Apply(sizes);
BENCHMARK_CAPTURE(tintedFrame, pebbles, SceneView::Pebbles)->Apply(sizes);
BENCHMARK(seek)->Apply(sizes);
BENCHMARK(zoom)->Args({51, 40, 2000, 100})->Args({201, 100, 20000, 225})->Apply(rounds);

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    applyAppStyle();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
