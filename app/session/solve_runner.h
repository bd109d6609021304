// Runs solve() on a copy of the instance in the background. No call but the destructor waits for it.
#pragma once

#include <poppush/solve.h>

#include <QObject>
#include <QTimer>

#include <memory>
#include <vector>

namespace poppush {

/// A run so far.
struct SearchRecord {
    Progress latest;
    std::vector<Progress> boundChanges;

    void add(const Progress& progress);
};

class SolveRunner : public QObject {
    Q_OBJECT

public:
    explicit SolveRunner(QObject* parent = nullptr);
    ~SolveRunner() override;

    /// Abandons the run before.
    void start(const Instance& instance, const SolveOptions& options);
    /// Ends the run early. finished() still follows, with the best plan if there is one.
    void stop();
    /// Ends the run, and nothing more is heard of it.
    void abandon();
    [[nodiscard]] bool isRunning() const { return current_ != nullptr; }

signals:
    void runningChanged(bool running);
    void progressed(const poppush::SearchRecord& record);
    void finished(const poppush::SolveResult& result, const poppush::SearchRecord& record);
    void failed(const QString& reason);

private:
    struct Run;

    void collect(Run* run);

    std::vector<std::unique_ptr<Run>> runs_; ///< Also abandoned ones that have not ended yet.
    Run* current_ = nullptr;
    QTimer pollTimer_; ///< Polling keeps a chatty solver from flooding the event loop.
};

} // namespace poppush
