// An experiment's CSV file, with one row a run. Each row holds the conditions too, so a file explains itself,
// and files can be joined. Every function throws InputError, and leaves naming the file to the caller.
#pragma once

#include "app/files/text/csv_cells.h"
#include "app/files/text/progress_sink.h"
#include "core/experiments/experiment.h"

#include <QFile>
#include <QStringList>

namespace poppush {

inline constexpr qint64 maxExperimentFileBytes = qint64{256} * 1024 * 1024;

struct ExperimentResults {
    /// The smallest one that holds the records. It has no sizes or settings if there are none.
    Experiment experiment;
    std::vector<RunRecord> records; ///< No run twice.
};

/// Also takes what a spreadsheet has saved. A torn last line is left out with a notice.
ExperimentResults parseExperimentFile(const QByteArray& bytes, QStringList* notices = nullptr,
                                      const ProgressSink& onProgress = {});
ExperimentResults openExperimentFile(const QString& path, QStringList* notices = nullptr,
                                     const ProgressSink& onProgress = {});

/// Adds the runs of `more`, such as another shard's, that `results` lacks. The conditions must be the same.
void mergeResults(ExperimentResults& results, const ExperimentResults& more);

/// A whole file.
QByteArray toCsv(const ExperimentConditions& conditions, std::span<const RunRecord> records,
                 CsvMark mark = CsvMark::None, const ProgressSink& onProgress = {});

/// Holds the file open and locked against other processes while it lives. Use it from one thread at a time.
class ExperimentLog {
public:
    /// Creates the file, or resumes it. A file with other conditions, or with a run that `experiment` lacks,
    /// is refused with the cause and left as it is. So an experiment may grow, but not change.
    /// `mark` is for a file that is begun or rewritten: one that is only added to keeps its beginning.
    ExperimentLog(const QString& path, const Experiment& experiment, QStringList* notices = nullptr,
                  CsvMark mark = CsvMark::None, const ProgressSink& onProgress = {});

    /// What the file held when it was opened.
    [[nodiscard]] const std::vector<RunRecord>& earlierRecords() const { return earlierRecords_; }

    /// The row is with the operating system when this returns.
    void append(const RunRecord& record);

private:
    void openAndLock();
    void keepWholeRows(const QByteArray& bytes, CsvMark mark, QStringList* notices,
                       const ProgressSink& onProgress);
    void write(const QByteArray& bytes);

    QFile file_;
    ExperimentConditions conditions_;
    std::vector<RunRecord> earlierRecords_;
};

} // namespace poppush
