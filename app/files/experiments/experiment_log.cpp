#include "app/files/experiments/experiment_log.h"

#include "app/files/experiments/experiment_row.h"
#include "app/files/text/text_input.h"
#include "core/experiments/experiment_names.h"

#include <QFileInfo>

#include <algorithm>
#include <cerrno>
#include <set>

#ifdef Q_OS_UNIX
#include <sys/file.h>
#endif

namespace poppush {
namespace {

template <class Item, class Name>
void requireAmong(const std::vector<Item>& found, const std::vector<Item>& wanted, Name nameOf) {
    for (const Item& item : found) {
        if (std::ranges::find(wanted, item) == wanted.end()) {
            throw InputError("it has runs of " + nameOf(item) + ", which this one lacks");
        }
    }
}

void requireSameFiles(const Experiment& found, const Experiment& wanted) {
    std::set<ExperimentFile> files;
    for (const FileInstance& entry : wanted.files) {
        files.insert(entry.file);
    }
    for (const FileInstance& entry : found.files) {
        if (!files.contains(entry.file)) {
            throw InputError("it has runs of " + quotedExcerpt(entry.file.name) +
                             ", which has gone, has changed or is now read otherwise");
        }
    }
}

std::string settingInWords(const ExperimentSetting& setting) {
    const std::optional<std::string> name = missingCode(setting, {});
    return settingId(setting) + (name ? " (with your program named " + *name + ")" : "");
}

void requirePartOf(const Experiment& found, const Experiment& wanted) {
    try {
        requireConditions(found.conditions, wanted.conditions);
        requireSameFiles(found, wanted);
        requireAmong(found.sizes, wanted.sizes, sizeId);
        requireAmong(found.settings, wanted.settings, settingInWords);
        if (found.instances > wanted.instances) {
            throw InputError("it has " + std::to_string(found.instances) + " instances a size, not " +
                             std::to_string(wanted.instances));
        }
    } catch (const InputError& error) {
        const int megabytes = found.conditions.memoryLimitMegabytes;
        const int wantedMegabytes = wanted.conditions.memoryLimitMegabytes;
        const bool isDueToDefault =
            megabytes != wantedMegabytes && wantedMegabytes == defaultMemoryLimitMegabytes();
        const std::string advice = isDueToDefault
                                       ? ". The default memory limit depends on the machine: set it to " +
                                             std::to_string(megabytes) + " MB to resume"
                                       : "";
        throw InputError(std::string("this file is from another experiment: ") + error.what() +
                         ". Use its settings, or another file" + advice);
    }
}

/// Returns the copy's name.
std::string keepCopy(const QString& path) {
    QString copy = path + ".bak";
    for (int number = 2; QFileInfo::exists(copy); ++number) {
        copy = path + ".bak" + QString::number(number);
    }
    if (QFile original(path); !original.copy(copy)) {
        throw InputError("it must be rewritten, but no copy of it can be kept: " +
                         original.errorString().toStdString());
    }
    return QFileInfo(copy).fileName().toStdString();
}

} // namespace

QByteArray toCsv(const ExperimentConditions& conditions, std::span<const RunRecord> records, CsvMark mark,
                 const ProgressSink& onProgress) {
    std::string text = std::string(bytesOf(mark)) + experimentHeader(conditions);
    for (std::size_t row = 0; row < records.size(); ++row) {
        text += experimentRow(conditions, records[row]);
        reportShare(onProgress, static_cast<double>(row) / static_cast<double>(records.size()));
    }
    return QByteArray::fromStdString(text);
}

ExperimentLog::ExperimentLog(const QString& path, const Experiment& experiment, QStringList* notices,
                             CsvMark mark, const ProgressSink& onProgress)
    : file_(path), conditions_(experiment.conditions) {
    validate(experiment);
    openAndLock();
    const QByteArray bytes = readBytes(file_, maxExperimentFileBytes);
    ExperimentResults results = parseExperimentFile(bytes, notices, partOf(onProgress, 0, 0.7));
    if (!results.records.empty()) {
        requirePartOf(results.experiment, experiment);
    }
    earlierRecords_ = std::move(results.records);
    keepWholeRows(bytes, mark, notices, partOf(onProgress, 0.7, 1));
}

void ExperimentLog::append(const RunRecord& record) {
    write(QByteArray::fromStdString(experimentRow(conditions_, record)));
}

void ExperimentLog::openAndLock() {
    if (file_.fileName().isEmpty()) {
        throw InputError("the file name is empty");
    }
    if (const QFileInfo info(file_.fileName()); info.exists() && !info.isFile()) {
        throw InputError(info.isDir() ? "this is a folder, not a file" : "this is not an ordinary file");
    }
    if (!file_.open(QIODevice::ReadWrite | QIODevice::Unbuffered)) {
        throw InputError("cannot be written: " + file_.errorString().toStdString());
    }
#ifdef Q_OS_UNIX
    // Unlike a lock file, this ends with a killed process. A file system without locks is no reason to stop.
    if (flock(file_.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        throw InputError("another experiment is writing to this file; give each shard its own");
    }
#endif
}

/// Leaves the file as whole rows in our own form, so that more can follow.
void ExperimentLog::keepWholeRows(const QByteArray& bytes, CsvMark mark, QStringList* notices,
                                  const ProgressSink& onProgress) {
    const QByteArray wanted = toCsv(conditions_, earlierRecords_, CsvMark::None, onProgress);
    const qsizetype markSize = viewOf(bytes).starts_with(byteOrderMark) ? std::ssize(byteOrderMark) : 0;
    const QByteArray lines = bytes.sliced(markSize);
    const qsizetype wholeLines = lines.lastIndexOf('\n') + 1;
    const bool isOurs = wanted.startsWith(lines) || (wholeLines > 0 && lines.first(wholeLines) == wanted);
    if (!isOurs) {
        addNotice(notices, "The file was changed by another program, so it was rewritten. The old one is " +
                               keepCopy(file_.fileName()) + ".");
    }
    const qsizetype kept = isOurs ? wholeLines : 0;
    if (const qsizetype end = kept > 0 ? markSize + kept : 0; !file_.resize(end) || !file_.seek(end)) {
        throw InputError("cannot be written: " + file_.errorString().toStdString());
    }
    write(kept > 0 ? wanted.sliced(kept) : QByteArray::fromStdString(std::string(bytesOf(mark))) + wanted);
}

void ExperimentLog::write(const QByteArray& bytes) {
    // A write that a full disk cuts short gives no cause, but the next one does.
    for (QByteArrayView rest = bytes; !rest.empty();) {
        const qint64 written = file_.write(rest.data(), rest.size());
        if (written <= 0) {
            throw InputError("cannot be written: " + file_.errorString().toStdString());
        }
        rest = rest.sliced(written);
    }
}

} // namespace poppush
