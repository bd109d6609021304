// What a long command needs of a terminal: Ctrl-C, and a line of progress.
#pragma once

#include <chrono>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

namespace poppush {

/// While one lives, Ctrl-C and SIGTERM only set a flag, for the work's progress callback to pass on. A signal
/// that is ignored stays so.
class InterruptWatch {
public:
    InterruptWatch();
    InterruptWatch(const InterruptWatch&) = delete;
    InterruptWatch& operator=(const InterruptWatch&) = delete;
    ~InterruptWatch();

    static bool wasInterrupted();

private:
    std::vector<std::pair<int, void (*)(int)>> previous_; ///< Each signal with its handler.
};

/// One line on standard error that rewrites itself, and is gone at the end.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// A few times a second, and never unless standard error is a terminal.
    [[nodiscard]] bool isDue() const;
    void show(const std::string& line);

private:
    bool isTerminal_;
    bool isShown_ = false;
    std::chrono::steady_clock::time_point due_;
};

/// Both of these, for work that has a stop token and a progress callback.
class TerminalProgress {
public:
    [[nodiscard]] std::stop_token token() const { return stop_.get_token(); }
    /// For the callback: passes Ctrl-C on, and shows the line that `describe` gives if one is due.
    void update(auto describe) {
        if (InterruptWatch::wasInterrupted()) {
            stop_.request_stop();
        }
        if (line_.isDue()) {
            line_.show(describe());
        }
    }

private:
    InterruptWatch watch_;
    std::stop_source stop_;
    ProgressLine line_;
};

} // namespace poppush
