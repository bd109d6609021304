// Runs one ExportJob at a time on a thread of its own.
#pragma once

#include "app/export/export_job.h"

#include <QThread>

#include <atomic>

namespace poppush {

class ExportRunner : public QObject {
    Q_OBJECT

public:
    explicit ExportRunner(QObject* parent = nullptr) : QObject(parent) {}
    /// Cancels, and waits for the frame or page in hand.
    ~ExportRunner() override;

    /// None may be running.
    void start(ExportJob job, const QString& path);
    void cancel() { isCancelled_ = true; }
    [[nodiscard]] bool isRunning() const { return thread_ != nullptr; }

signals:
    void progressed(int percent);
    /// Each start() ends in one of these three.
    void saved(const QString& path);
    void failed(const QString& reason);
    void cancelled();

private:
    void work(const ExportJob& job, const QString& path);

    std::unique_ptr<QThread> thread_;
    std::atomic<bool> isCancelled_ = false;
    // The thread's answer, read once it has ended.
    bool isSaved_ = false;
    QString failure_;
};

} // namespace poppush
