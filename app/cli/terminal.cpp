#include "app/cli/terminal.h"

#include <QByteArray>

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_UNIX
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace poppush {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds interval(200);

// A signal handler may do no more than set this.
std::atomic<bool> interrupted = false;
static_assert(std::atomic<bool>::is_always_lock_free);

/// 0 if standard error is no terminal that can rewrite a line.
int columns() {
#ifdef Q_OS_UNIX
    if (isatty(STDERR_FILENO) != 0 && qgetenv("TERM") != "dumb") {
        winsize size{};
        return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
    }
#endif
    return 0;
}

bool isIgnored(int signalNumber) {
#ifdef Q_OS_UNIX
    struct sigaction action {};
    return sigaction(signalNumber, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
#else
    const auto handler = std::signal(signalNumber, SIG_IGN);
    std::signal(signalNumber, handler);
    return handler == SIG_IGN;
#endif
}

} // namespace

InterruptWatch::InterruptWatch() {
    for (const int signalNumber : {SIGINT, SIGTERM}) {
        // A shell starts a background job with SIGINT ignored, so that Ctrl-C is not for it.
        if (!isIgnored(signalNumber)) {
            previous_.emplace_back(signalNumber, std::signal(signalNumber, [](int) { interrupted = true; }));
        }
    }
}

InterruptWatch::~InterruptWatch() {
    // Some job schedulers signal twice, and the second must not cut the printing short.
    if (!interrupted) {
        for (const auto& [signalNumber, handler] : previous_) {
            std::signal(signalNumber, handler);
        }
    }
}

bool InterruptWatch::wasInterrupted() {
    return interrupted;
}

ProgressLine::ProgressLine() : isTerminal_(columns() > 0), due_(Clock::now() + interval) {}

ProgressLine::~ProgressLine() {
    if (isShown_) {
        std::fputs("\r\x1b[K", stderr);
    }
}

bool ProgressLine::isDue() const {
    return isTerminal_ && Clock::now() >= due_;
}

void ProgressLine::show(const std::string& line) {
    due_ = Clock::now() + interval;
    isShown_ = true;
    // A line that wraps could not be rewritten.
    std::fprintf(stderr, "\r%.*s\x1b[K", columns() - 1, line.c_str());
}

} // namespace poppush
