#include "app/cli/experiment_report.h"

#include "app/cli/console.h"
#include "app/files/instances/kind_words.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_summary.h"
#include "core/experiments/paper_results.h"
#include "core/model/wording.h"

#include <algorithm>

namespace poppush {
namespace {

using Row = std::vector<std::string>;
constexpr std::size_t textColumns = 2;

/// Rounding never makes "all" or "none" of what is not.
std::string percent(std::optional<double> value) {
    if (!value) {
        return "-";
    }
    return decimal(*value > 0 && *value < 100 ? std::clamp(*value, 1.0, 99.0) : *value, 0) + "%";
}

std::string moves(std::optional<double> value) {
    return value ? decimal(*value, 2) : "-";
}

std::string markedMean(std::optional<double> value, bool coversSolvedOnly) {
    return moves(value) + (coversSolvedOnly ? "*" : " ");
}

Row ourCells(ExperimentSize size, const ExperimentSetting& setting, const RunTally& tally) {
    return {size == everySize ? "all" : sizeId(size),
            settingId(setting),
            std::to_string(tally.runs),
            percent(tally.solvedPercent()),
            percent(tally.provenPercent()),
            markedMean(tally.meanLength(), tally.coversSolvedOnly()),
            moves(tally.standardError()),
            moves(tally.meanLowerBound()),
            tally.runs > 0 ? decimal(tally.seconds / tally.runs, 3) : "-"};
}

Row paperCells(ExperimentSize size, const ExperimentSetting& setting) {
    const PaperResult paper = paperResult(size, setting);
    return {percent(paper.solvedPercent), markedMean(paper.meanLength, paper.coversSolvedOnly()),
            moves(paperOptimum(size))};
}

/// An empty row is a blank line.
void printAligned(const std::vector<Row>& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    for (const Row& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - row[column].size(), ' ');
            line.append(column < textColumns ? row[column] + padding : padding + row[column]).append("  ");
        }
        print(line.erase(line.find_last_not_of(' ') + 1) + "\n");
    }
}

bool isInThePaper(const Experiment& experiment) {
    const std::vector<ExperimentSize> sizes = paperSizes();
    return experiment.conditions.hasPapersKind() &&
           std::ranges::find_first_of(experiment.sizes, sizes) != experiment.sizes.end();
}

std::string describeRandomKind(const RandomKind& kind) {
    std::string text = "match " + std::string(matchId(kind.match));
    if (kind.rule != Rule::Free) {
        text.append(", rule ").append(ruleId(kind.rule));
    }
    if (!kind.depths.empty()) {
        text.append(", depths ").append(joinedNumbers(kind.depths, "/"));
    }
    if (kind.copies > 0) {
        text.append(", ").append(std::to_string(kind.copies)).append(" of each name");
    }
    if (kind.freeObjects > 0) {
        text.append(", ").append(counted(kind.freeObjects, "free object"));
    }
    return text;
}

void printLegend(const Experiment& experiment, const RunTally& total) {
    const ExperimentConditions& conditions = experiment.conditions;
    const int count = total.runs;
    print("\n");
    const std::string instances =
        conditions.isOnFiles
            ? " on " + counted(static_cast<int>(experiment.files.size()), "file") + ", with limits of "
            : " with seed " + std::to_string(conditions.seed) + ", " + describeRandomKind(conditions.kind) +
                  ", and limits of ";
    print(counted(count, "run") + instances + shortestDigits(conditions.timeLimitSeconds) + " s and " +
          std::to_string(conditions.memoryLimitMegabytes) + " MB.\n");
    print("Size is stacks x depth x objects. Length, bound and seconds are means; error is the standard "
          "error.\n"
          "* Over solved instances only, which tend to be the easy ones.\n");
    if (total.failed > 0) {
        print("Failed: the program crashed, or gave no plan that holds. Such runs count as not solved.\n");
    }
    if (total.skipped > 0) {
        print("Skipped: files that the setting does not apply to. They count in nothing else.\n");
    }
    if (total.impossible > 0) {
        print("Impossible instances (" + counted(total.impossible, "run") +
              ") count in no share and no length.\n");
    }
    if (isInThePaper(experiment)) {
        print("The paper took " + std::to_string(paperInstances) + " other instances a size and " +
              shortestDigits(paperTimeLimitSeconds) + " s a run. Its w is one less than the stacks.\n");
    }
}

} // namespace

void printExperimentReport(const Experiment& experiment, std::span<const RunRecord> records) {
    const ExperimentSummary summary(records);
    const bool showsPaper = isInThePaper(experiment);
    std::vector<Row> rows{
        {"size", "solver", "runs", "solved", "proven", "length ", "error", "bound", "seconds"}};
    std::vector<int RunTally::*> counts;
    for (const auto& [title, count] :
         {std::pair("impossible", &RunTally::impossible), std::pair("failed", &RunTally::failed),
          std::pair("skipped", &RunTally::skipped)}) {
        if (summary.total().*count > 0) {
            rows[0].emplace_back(title);
            counts.push_back(count);
        }
    }
    if (showsPaper) {
        rows[0].insert(rows[0].end(), {"paper: solved", "length ", "optimum"});
    }
    for (const ExperimentSize size : summarySizesOf(experiment)) {
        if (experiment.settings.size() > 1 && rows.size() > 1 && !rows.back().empty()) {
            rows.emplace_back();
        }
        for (const ExperimentSetting& setting : experiment.settings) {
            if (const RunTally tally = summary.tally(size, setting); tally.runs + tally.skipped > 0) {
                rows.push_back(ourCells(size, setting, tally));
                for (const auto count : counts) {
                    rows.back().push_back(std::to_string(tally.*count));
                }
                if (showsPaper) {
                    std::ranges::move(paperCells(size, setting), std::back_inserter(rows.back()));
                }
            }
        }
    }
    if (rows.back().empty()) {
        rows.pop_back();
    }
    printAligned(rows);
    printLegend(experiment, summary.total());
}

} // namespace poppush
