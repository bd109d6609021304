// The program's one way to work in the background.
//
// The work runs on a thread of its own, with copies of what it needs. Everything that it has to say comes
// back on the task's thread: progress, then either its result or its exception. Once a task is abandoned or
// started again, nothing more is heard of the old work, even if its answer is already waiting.
#pragma once

#include <QObject>
#include <QTimer>

#include <functional>
#include <memory>
#include <mutex>
#include <thread>

namespace poppush {

class Task : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;
    using Failed = std::function<void(const QString& reason)>;

    /// The work's side of the task. Any thread may use it.
    class Control {
    public:
        [[nodiscard]] std::stop_token stopToken() const { return stop_.get_token(); }
        /// Has every call made on the task's thread, in order.
        void post(Call call);
        /// The same, but a newer call replaces one that still waits.
        void report(Call call);

    private:
        friend Task;

        std::stop_source stop_;
        std::mutex mutex_;
        std::vector<Call> posted_;
        Call reported_;
    };

    explicit Task(QObject* parent = nullptr);
    /// Stops the work and waits for it. No other call waits.
    ~Task() override;

    /// Runs `work(control)`, and then `done(result)` or `failed(reason)`. It abandons earlier work, and
    /// begins once that has ended, so that a task never has two threads.
    template <class Work, class Done>
    void start(Work work, Done done, const Failed& failed) {
        enqueue(
            [work = std::move(work), done = std::move(done)](Control& control) -> Call {
                return [done, result = work(control)]() mutable { done(std::move(result)); };
            },
            failed);
    }

    /// Asks the work to end early. Its result still comes.
    void stop();
    /// Stops the work, and drops all that is still to come of it.
    void abandon();
    [[nodiscard]] bool isRunning() const { return wanted_ != nullptr; }
    /// Of all tasks in the program.
    [[nodiscard]] static int runningCount();
    /// Progress is collected at intervals, so that chatty work cannot flood the event loop.
    void setProgressInterval(std::chrono::milliseconds interval) { progressTimer_.setInterval(interval); }

signals:
    /// It turns false before `done` or `failed` is called.
    void runningChanged(bool isRunning);

private:
    struct Job;

    void enqueue(std::function<Call(Control&)> work, const Failed& failed);
    void launch();
    void deliverProgress();
    Q_INVOKABLE void collect();

    std::shared_ptr<Job> wanted_;
    std::shared_ptr<Job> onThread_; ///< Not the wanted one while abandoned work winds down.
    QTimer progressTimer_;
    std::thread thread_;
};

} // namespace poppush
