#include "core/runtime/workers.h"

#include "core/runtime/machine.h"

#include <poppush/solve.h>

#include <algorithm>
#include <system_error>
#include <utility>

namespace poppush {

Workers::Workers(int count) : count_(count > 0 ? count : std::min(usableCores(), maxThreads)) {}

void Workers::forEach(int taskCount, const Task& task) {
    if (count_ == 1 || taskCount <= 1) {
        for (int index = 0; index < taskCount; ++index) {
            task(0, index);
        }
        return;
    }
    try {
        while (std::ssize(threads_) + 1 < std::min(count_, taskCount)) {
            const int worker = static_cast<int>(threads_.size()) + 1;
            threads_.emplace_back([this, worker](const std::stop_token& stop) { serve(stop, worker); });
        }
    } catch (const std::system_error&) {
        // The system has no more threads to give; those that there are do the work.
    }

    std::unique_lock lock(mutex_);
    task_ = &task;
    taskCount_ = taskCount;
    nextTask_ = 0;
    lock.unlock();
    begun_.notify_all();
    takeTasks(0);

    lock.lock();
    ended_.wait(lock, [this] { return busy_ == 0; });
    task_ = nullptr;
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Workers::serve(const std::stop_token& stop, int worker) {
    std::unique_lock lock(mutex_);
    while (begun_.wait(lock, stop, [this] { return task_ != nullptr && nextTask_ < taskCount_; })) {
        ++busy_;
        lock.unlock();
        takeTasks(worker);
        lock.lock();
        --busy_;
        ended_.notify_one();
    }
}

void Workers::takeTasks(int worker) {
    try {
        for (int index = nextTask_++; index < taskCount_; index = nextTask_++) {
            (*task_)(worker, index);
        }
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        failure_ = failure_ ? failure_ : std::current_exception();
        nextTask_ = taskCount_;
    }
}

} // namespace poppush
