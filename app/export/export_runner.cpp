#include "app/export/export_runner.h"

#include <QFileInfo>

#include <new>

namespace poppush {

ExportRunner::~ExportRunner() {
    if (thread_) {
        cancel();
        thread_->wait();
    }
}

void ExportRunner::start(ExportJob job, const QString& path) {
    isCancelled_ = false;
    isSaved_ = false;
    failure_.clear();
    thread_.reset(QThread::create([this, job = std::move(job), path] { work(job, path); }));
    connect(thread_.get(), &QThread::finished, this, [this, path] {
        thread_->wait();
        thread_.reset();
        if (isSaved_) {
            emit saved(path);
        } else if (failure_.isEmpty()) {
            emit cancelled();
        } else {
            emit failed(QFileInfo(path).fileName() + ' ' + failure_);
        }
    });
    thread_->start();
}

void ExportRunner::work(const ExportJob& job, const QString& path) {
    try {
        job.run(path, [this, told = -1](double share) mutable {
            if (isCancelled_) {
                throw ExportCancelled();
            }
            if (const auto percent = static_cast<int>(share * 100); std::exchange(told, percent) != percent) {
                emit progressed(percent);
            }
        });
        isSaved_ = true;
    } catch (const ExportCancelled&) {
        isSaved_ = false;
    } catch (const std::bad_alloc&) {
        failure_ = tr("cannot be made: out of memory. Try a smaller size");
    } catch (const std::exception& error) {
        failure_ = QString::fromUtf8(error.what());
    }
}

} // namespace poppush
