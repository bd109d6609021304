#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/experiment_report.h"
#include "core/experiments/experiment_presets.h"

#include <algorithm>

namespace poppush {
namespace {

/// As in `usual`, and the others after those, so that the table does not depend on the order of the rows.
template <class Item>
void sortLike(const std::vector<Item>& usual, std::vector<Item>& items) {
    std::ranges::sort(items, {}, [&](const Item& item) {
        return std::pair(std::ranges::find(usual, item) - usual.begin(), item);
    });
}

ExitStatus runSummary(const Arguments& arguments) {
    ExperimentResults results;
    for (const QString& operand : arguments.operands()) {
        const ExperimentResults more = loadResults(operand);
        try {
            mergeResults(results, more);
        } catch (const InputError& error) {
            throw InputError(operand.toStdString() +
                             " does not belong with the files before it: " + error.what());
        }
    }
    if (results.records.empty()) {
        throw InputError("there are no runs to sum up");
    }
    Experiment& experiment = results.experiment;
    const Experiment& paper = presetExperiment("paper");
    const bool hasPaperSizesOnly = std::ranges::all_of(
        experiment.sizes, [&](ExperimentSize size) { return std::ranges::count(paper.sizes, size) > 0; });
    sortLike(hasPaperSizesOnly ? paper.sizes : std::vector<ExperimentSize>(), experiment.sizes);
    sortLike(paper.settings, experiment.settings);

    if (arguments.has("csv")) {
        std::ranges::sort(results.records, {}, &RunRecord::run);
        print(toCsv(experiment.conditions, results.records).toStdString());
    } else {
        printExperimentReport(experiment, results.records);
    }
    const auto expected = runCountOf(experiment);
    if (std::ssize(results.records) < expected) {
        tell("note: these are " + std::to_string(results.records.size()) + " of at least " +
             std::to_string(expected) + " runs; a shard is missing or unfinished");
    }
    return ExitStatus::Done;
}

} // namespace

Command summaryCommand() {
    return {
        .name = "summary",
        .summary = "Print the table for an experiment's CSV files, such as its shards'.",
        .operands = {"FILE..."},
        .options = {{"csv", "", "Print the rows, joined into one file, in place of the table."}},
        .details =
            "The files must have the same seed, kind and limits. A run that is in several counts once.\n",
        .run = runSummary,
    };
}

} // namespace poppush
