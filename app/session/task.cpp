#include "app/session/task.h"

#include <system_error>
#include <utility>

namespace poppush {
namespace {

int runningTasks = 0;

} // namespace

struct Task::Job {
    std::function<Call(Control&)> work;
    Failed failed;
    Control control;
    Call ending; ///< Written by the thread, and read once that has been joined.

    void fail(const QString& reason) {
        ending = [this, reason] { failed(reason); };
    }

    void run() {
        try {
            ending = work(control);
        } catch (const std::bad_alloc&) {
            fail(tr("there is not enough memory"));
        } catch (const std::exception& error) {
            fail(QString::fromUtf8(error.what()));
        } catch (...) {
            fail(tr("an unknown error"));
        }
    }
};

void Task::Control::post(Call call) {
    const std::scoped_lock lock(mutex_);
    posted_.push_back(std::move(call));
}

void Task::Control::report(Call call) {
    const std::scoped_lock lock(mutex_);
    reported_ = std::move(call);
}

Task::Task(QObject* parent) : QObject(parent) {
    progressTimer_.setInterval(50);
    connect(&progressTimer_, &QTimer::timeout, this, &Task::deliverProgress);
}

Task::~Task() {
    runningTasks -= isRunning() ? 1 : 0;
    stop();
    if (thread_.joinable()) {
        thread_.join();
    }
}

void Task::enqueue(std::function<Call(Control&)> work, const Failed& failed) {
    stop();
    const bool wasRunning = std::exchange(wanted_, std::make_shared<Job>()) != nullptr;
    wanted_->work = std::move(work);
    wanted_->failed = failed;
    progressTimer_.start();
    launch();
    if (!wasRunning) {
        ++runningTasks;
        emit runningChanged(true);
    }
}

void Task::launch() {
    if (onThread_ || !wanted_) {
        return;
    }
    onThread_ = wanted_;
    // By name: a functor would cross threads through Qt's locks, which the thread sanitizer cannot see.
    const auto announceEnd = [this] { QMetaObject::invokeMethod(this, "collect", Qt::QueuedConnection); };
    try {
        thread_ = std::thread([job = onThread_.get(), announceEnd] {
            job->run();
            announceEnd();
        });
    } catch (const std::system_error&) {
        onThread_->fail(tr("no thread could be started"));
        announceEnd();
    }
}

int Task::runningCount() {
    return runningTasks;
}

void Task::stop() {
    if (wanted_) {
        wanted_->control.stop_.request_stop();
    }
}

void Task::abandon() {
    if (wanted_) {
        stop();
        wanted_.reset();
        progressTimer_.stop();
        --runningTasks;
        emit runningChanged(false);
    }
}

void Task::deliverProgress() {
    const std::shared_ptr<Job> job = wanted_;
    std::unique_lock lock(job->control.mutex_);
    std::vector<Call> calls = std::exchange(job->control.posted_, {});
    calls.push_back(std::exchange(job->control.reported_, {}));
    lock.unlock();
    for (const Call& call : calls) {
        if (call && job == wanted_) { // Any of them may abandon the work.
            call();
        }
    }
}

void Task::collect() {
    if (thread_.joinable()) {
        thread_.join();
    }
    const std::shared_ptr<Job> ended = std::exchange(onThread_, {});
    if (ended == wanted_) {
        deliverProgress();
    }
    if (ended == wanted_) {
        abandon();
        ended->ending();
    } else {
        launch();
    }
}

} // namespace poppush
