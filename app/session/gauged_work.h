// Work that tells how far it is. A task does it, unless it is over so soon that waiting for it would only
// flicker.
#pragma once

#include "app/files/text/progress_sink.h"
#include "app/session/task.h"

#include <poppush/instance.h>

#include <QFileInfo>

namespace poppush {

enum class Effort { Slight, Great };

/// Of reading the file. One that is missing is soon refused, and a pipe may take any time.
inline Effort effortToRead(const QString& path) {
    constexpr qint64 mostBytes = qint64{64} * 1024;
    const QFileInfo file(path);
    return !file.exists() || (file.isFile() && file.size() <= mostBytes) ? Effort::Slight : Effort::Great;
}

/// Of making a plan's timeline. With many objects even a short plan is work: its tints come from solving
/// again.
inline Effort effortToReplay(const Instance& instance, std::size_t moves) {
    return moves == 0 || (moves <= 20'000 && instance.objectCount() <= 500) ? Effort::Slight : Effort::Great;
}

/// Ends gauged work whose task was stopped. Task::Failed then gets an empty reason.
struct WorkStopped : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return ""; }
};

/// For the work's thread. `show` gets each new hundredth, on the task's thread.
inline ProgressSink gaugeOf(Task::Control& control, const ProgressSink& show) {
    return [&control, show, stop = control.stopToken(), toldPercent = -1](double share) mutable {
        if (stop.stop_requested()) {
            throw WorkStopped();
        }
        if (const auto percent = static_cast<int>(share * 100);
            std::exchange(toldPercent, percent) != percent) {
            control.report([show, share] { reportShare(show, share); });
        }
    };
}

/// As Task::start(), for `work(onProgress)`. Slight work is done, and has called back, when this returns.
template <class Work, class Done>
void startGauged(Task& task, Effort effort, Work work, const ProgressSink& show, Done done,
                 const Task::Failed& failed) {
    if (effort == Effort::Great) {
        task.start(
            [work = std::move(work), show](Task::Control& control) { return work(gaugeOf(control, show)); },
            std::move(done), failed);
        return;
    }
    task.abandon();
    std::optional<std::invoke_result_t<Work, ProgressSink>> result;
    try {
        result = work(ProgressSink());
    } catch (const InputError& error) {
        failed(QString::fromUtf8(error.what()));
        return;
    }
    done(std::move(*result));
}

} // namespace poppush
