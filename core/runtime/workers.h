// A team of threads that shares out numbered tasks. The caller is worker 0, and the others start when they
// are first needed, so a small search starts none.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace poppush {

class Workers {
public:
    using Task = std::function<void(int worker, int task)>;

    /// 0 gives one for each core.
    explicit Workers(int count);

    [[nodiscard]] int count() const { return count_; }

    /// Runs the tasks 0 to taskCount - 1, begun in that order, and waits for them. If one throws, no more
    /// begin and the exception is passed on.
    void forEach(int taskCount, const Task& task);

private:
    void serve(const std::stop_token& stop, int worker);
    void takeTasks(int worker);

    int count_;
    std::mutex mutex_;
    std::condition_variable_any begun_;
    std::condition_variable ended_;
    const Task* task_ = nullptr; ///< Null when it is too late to join in.
    int taskCount_ = 0;
    std::atomic<int> nextTask_ = 0;
    int busy_ = 0;
    std::exception_ptr failure_;
    std::vector<std::jthread> threads_; ///< Last, so that they end before the rest is destroyed.
};

} // namespace poppush
