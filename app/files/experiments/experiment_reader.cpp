// The reading half of experiment_log.h.
#include "app/files/experiments/experiment_log.h"
#include "app/files/experiments/experiment_row.h"
#include "app/files/text/csv_cells.h"
#include "app/files/text/text_input.h"
#include "core/model/wording.h"

#include <algorithm>
#include <set>

namespace poppush {
namespace {

/// Gathers records, and the smallest experiment that holds them.
class Collector {
public:
    /// False for a run that is already there. Throws InputError for other conditions than the first's.
    bool add(const ExperimentConditions& conditions, const RunRecord& record) {
        Experiment& experiment = results_.experiment;
        if (runs_.empty()) {
            experiment.conditions = conditions;
            experiment.instances = 0;
        }
        requireConditions(conditions, experiment.conditions);
        if (!runs_.insert(record.run).second) {
            return false;
        }
        if (sizes_.insert(record.run.size).second) {
            experiment.sizes.push_back(record.run.size);
        }
        if (settings_.insert(record.run.setting).second) {
            experiment.settings.push_back(record.run.setting);
        }
        if (conditions.isOnFiles) {
            addFile(record.run.file);
        }
        experiment.instances = std::max(experiment.instances, record.run.instance + 1);
        results_.records.push_back(record);
        return true;
    }

    ExperimentResults take() {
        if (Experiment& experiment = results_.experiment; experiment.conditions.isOnFiles) {
            experiment = withFiles(experiment, experiment.files);
        }
        return std::move(results_);
    }

private:
    void addFile(const ExperimentFile& file) {
        if (const auto [known, isNew] = files_.try_emplace(file.name, file); isNew) {
            results_.experiment.files.push_back({file});
        } else if (known->second != file) {
            throw InputError("the file " + quotedExcerpt(file.name) +
                             " is another instance than in the rows before");
        }
    }

    ExperimentResults results_;
    std::set<ExperimentRun> runs_;
    std::map<std::string, ExperimentFile> files_;
    std::set<ExperimentSize> sizes_;
    std::set<ExperimentSetting> settings_;
};

/// A crash of the machine can leave zero bytes where the last rows should be.
QByteArray withoutZeroTail(QByteArray bytes) {
    const auto begins = [&bytes](std::string header) {
        header.pop_back(); // Without its line end, it begins the wider header too.
        return viewOf(bytes).starts_with(header) ||
               viewOf(bytes).starts_with(std::string(byteOrderMark) + header);
    };
    if (begins(experimentHeader({})) || begins(experimentHeader({.isOnFiles = true}))) {
        bytes.truncate(
            static_cast<qsizetype>(std::string_view(bytes.data(), bytes.size()).find_last_not_of('\0')) + 1);
    }
    return bytes;
}

} // namespace

ExperimentResults parseExperimentFile(const QByteArray& bytes, QStringList* notices,
                                      const ProgressSink& onProgress) {
    const QByteArray text = decodeText(withoutZeroTail(bytes), maxExperimentFileBytes, notices);
    std::string_view rest(text.data(), text.size());
    // Any header, cut anywhere.
    if (experimentHeader({}).starts_with(rest) ||
        experimentHeader({.kind = {.rule = Rule::Same}}).starts_with(rest) ||
        experimentHeader({.isOnFiles = true}).starts_with(rest)) {
        return {};
    }
    const std::optional<char> separator = skipToCsvHeader(rest, ExperimentColumns::isHeader);
    if (!separator) {
        throw InputError(
            "this is not an experiment's CSV file: it has no header with stacks, depth, solver and so on");
    }
    std::optional<ExperimentColumns> columns;
    Collector collector;
    int repeats = 0;
    while (!rest.empty()) {
        reportShare(onProgress, 1 - static_cast<double>(rest.size()) / static_cast<double>(text.size()));
        if (rest.starts_with(byteOrderMark)) { // Where files were joined.
            rest.remove_prefix(byteOrderMark.size());
        }
        const char* begin = rest.data();
        const std::vector<std::string> cells = takeCsvRow(rest, *separator);
        const auto line = [&] { return 1 + std::count(text.data(), begin, '\n'); };
        bool mayBeTorn = columns && rest.empty() && !text.endsWith('\n') &&
                         std::string_view(begin).find('\n') == std::string_view::npos;
        try {
            // Files that were joined repeat the header. A row begins with a digit, which saves asking.
            if (!columns || (!wholeInCell(cells.front()) && ExperimentColumns::isHeader(cells))) {
                columns.emplace(cells);
            } else if (!columns->isEmpty(cells)) {
                const ExperimentRow row = columns->read(cells);
                mayBeTorn = false;
                repeats += collector.add(row.conditions, row.record) ? 0 : 1;
            }
        } catch (const InputError& error) {
            if (!mayBeTorn) {
                throw LineError(line(), error.what());
            }
            addNotice(notices, "Line " + std::to_string(line()) + " is not a whole row, and was left out.");
        }
    }
    if (repeats > 0) {
        addNotice(notices, "Each run counts once: " + counted(repeats, "row") + " repeated an earlier one.");
    }
    return collector.take();
}

ExperimentResults openExperimentFile(const QString& path, QStringList* notices,
                                     const ProgressSink& onProgress) {
    return parseExperimentFile(readBytes(path, maxExperimentFileBytes), notices, onProgress);
}

void mergeResults(ExperimentResults& results, const ExperimentResults& more) {
    Collector collector;
    for (const ExperimentResults* part : {&std::as_const(results), &more}) {
        for (const RunRecord& record : part->records) {
            collector.add(part->experiment.conditions, record);
        }
    }
    results = collector.take();
}

} // namespace poppush
