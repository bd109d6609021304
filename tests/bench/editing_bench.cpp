// What a gesture costs on boards of 2,000 objects: the edit, its preview and painting both boards.
#include "app/editor/board_editor.h"
#include "app/editor/board_model.h"

#include <poppush/random.h>

#include <benchmark/benchmark.h>

#include <QApplication>

using namespace poppush;

namespace {

void previewEdits(benchmark::State& state, const std::function<Instance(const Instance&, int)>& edit) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int noArguments = 0;
    const QApplication application(noArguments, nullptr);
    Document document({randomInstance(60, 40, 2000, 1), {}, {}});
    BoardModel model(document);
    BoardEditor start(model, Side::Start);
    BoardEditor goal(model, Side::Goal);
    QImage frame(600, 400, QImage::Format_RGB32);
    start.resize(frame.size());
    goal.resize(frame.size());
    int stack = 0;
    while (state.KeepRunning()) {
        stack = (stack + 1) % 60;
        if (!model.preview([&](const Instance& instance) { return edit(instance, stack); })) {
            state.SkipWithError("The edit was refused");
        }
        start.render(&frame);
        goal.render(&frame);
    }
}

void dragStep(benchmark::State& state) {
    previewEdits(state, [](const Instance& instance, int stack) {
        return Edits::move(instance, Side::Goal, 0, {stack, 0});
    });
}

void keystroke(benchmark::State& state) {
    previewEdits(state, [](const Instance& instance, int stack) {
        std::vector<ObjectId> typed;
        return Edits::type(instance, Side::Goal, {stack, 0}, "1 2 3 4 5 6 7 8 9 10 new", typed);
    });
}

} // namespace

BENCHMARK(dragStep)->Unit(benchmark::kMillisecond);
BENCHMARK(keystroke)->Unit(benchmark::kMillisecond);
