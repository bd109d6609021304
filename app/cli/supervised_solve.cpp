#include "app/cli/supervised_solve.h"

#include "app/cli/console.h"

#include <QScopeGuard>

#include <atomic>
#include <csignal>
#include <cstdio>

#include <sys/ioctl.h>
#include <unistd.h>

namespace poppush {
namespace {

// A signal handler may do no more than set this. The progress callback passes it on.
std::atomic<bool> interrupted = false;
static_assert(std::atomic<bool>::is_always_lock_free);

/// One line that rewrites itself, and is gone at the end.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    ~ProgressLine() {
        if (isShown_) {
            std::fputs("\r\x1b[K", stderr);
        }
    }

    void show(const Progress& progress) {
        const Statistics& statistics = progress.statistics;
        if (!isTerminal_ || statistics.seconds < dueSeconds_) {
            return;
        }
        dueSeconds_ = statistics.seconds + intervalSeconds;
        isShown_ = true;
        const std::string line =
            decimal(statistics.seconds, 1) + " s, at least " + std::to_string(progress.lowerBound) +
            " moves, " +
            (progress.bestLength ? "best " + std::to_string(*progress.bestLength) : "no plan yet") + ", " +
            std::to_string(statistics.expanded) + " expanded, " +
            std::to_string(statistics.memoryBytes >> 20) + " MB";
        // A line that wraps could not be rewritten.
        std::fprintf(stderr, "\r%.*s\x1b[K", columns() - 1, line.c_str());
    }

private:
    static constexpr double intervalSeconds = 0.2;

    static int columns() {
        winsize size{};
        return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
    }

    bool isTerminal_ = isatty(STDERR_FILENO) != 0 && qgetenv("TERM") != "dumb";
    bool isShown_ = false;
    double dueSeconds_ = intervalSeconds;
};

} // namespace

SolveResult solveSupervised(const Instance& instance, const SolveOptions& options) {
    const auto previous = std::signal(SIGINT, [](int) { interrupted = true; });
    const auto restore = qScopeGuard([previous] {
        // Some supervisors signal twice, and the second must not cut the printing short.
        if (!interrupted) {
            std::signal(SIGINT, previous);
        }
    });

    std::stop_source stop;
    ProgressLine line;
    return solve(instance, options, stop.get_token(), [&](const Progress& progress) {
        if (interrupted) {
            stop.request_stop();
        }
        line.show(progress);
    });
}

} // namespace poppush
