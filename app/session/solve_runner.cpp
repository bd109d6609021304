#include "app/session/solve_runner.h"

#include <algorithm>
#include <mutex>
#include <thread>

namespace poppush {

void SearchRecord::add(const Progress& progress) {
    if (boundChanges.empty() || progress.lowerBound != latest.lowerBound ||
        progress.bestLength != latest.bestLength) {
        boundChanges.push_back(progress);
    }
    latest = progress;
}

struct SolveRunner::Run {
    std::mutex recordMutex;
    SearchRecord record;
    std::optional<SolveResult> result;
    QString failure;
    std::jthread thread; ///< Last, so that it is joined before the rest is destroyed.

    void work(const Instance& instance, const SolveOptions& options, const std::stop_token& stop) {
        try {
            result = solve(instance, options, stop, [this](const Progress& progress) {
                const std::scoped_lock lock(recordMutex);
                record.add(progress);
            });
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
    }

    SearchRecord snapshot() {
        const std::scoped_lock lock(recordMutex);
        return record;
    }
};

SolveRunner::SolveRunner(QObject* parent) : QObject(parent) {
    pollTimer_.setInterval(50);
    connect(&pollTimer_, &QTimer::timeout, this, [this] { emit progressed(current_->snapshot()); });
}

SolveRunner::~SolveRunner() = default;

void SolveRunner::start(const Instance& instance, const SolveOptions& options) {
    abandon();
    current_ = runs_.emplace_back(std::make_unique<Run>()).get();
    current_->thread = std::jthread([this, run = current_, instance, options](const std::stop_token& stop) {
        run->work(instance, options, stop);
        QMetaObject::invokeMethod(
            this, [this, run] { collect(run); }, Qt::QueuedConnection);
    });
    pollTimer_.start();
    emit runningChanged(true);
}

void SolveRunner::stop() {
    if (current_ != nullptr) {
        current_->thread.request_stop();
    }
}

void SolveRunner::abandon() {
    if (current_ != nullptr) {
        stop();
        current_ = nullptr;
        pollTimer_.stop();
        emit runningChanged(false);
    }
}

void SolveRunner::collect(Run* run) {
    const auto place = std::ranges::find(runs_, run, &std::unique_ptr<Run>::get);
    const std::unique_ptr<Run> ended = std::move(*place);
    runs_.erase(place);
    if (run != current_) {
        return;
    }
    abandon();
    if (!ended->result) {
        emit failed(ended->failure);
        return;
    }
    const SolveResult& result = *ended->result;
    Progress last{result.statistics, result.lowerBound, std::nullopt};
    if (result.status == Status::Solved) {
        last.bestLength = static_cast<int>(result.plan.size());
    }
    ended->record.add(last);
    emit finished(result, ended->record);
}

} // namespace poppush
