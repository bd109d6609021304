#include "core/experiments/experiment_summary.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

std::optional<double> meanOf(double sum, int count) {
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

} // namespace

void RunTally::add(const RunRecord& record) {
    if (record.isSkipped) {
        ++skipped;
        return;
    }
    ++runs;
    failed += record.status == Status::Failed ? 1 : 0;
    seconds += record.statistics.seconds;
    if (record.status == Status::Infeasible) {
        ++impossible;
        return;
    }
    lowerBoundSum += record.lowerBound;
    if (record.status == Status::Solved) {
        const double length = record.length;
        ++solved;
        proven += record.optimal ? 1 : 0;
        lengthSum += length;
        lengthSquareSum += length * length;
    }
}

std::optional<double> RunTally::solvedPercent() const {
    return meanOf(100.0 * solved, runs - impossible);
}

std::optional<double> RunTally::provenPercent() const {
    return meanOf(100.0 * proven, runs - impossible);
}

std::optional<double> RunTally::meanLength() const {
    return meanOf(lengthSum, solved);
}

std::optional<double> RunTally::standardError() const {
    if (solved < 2) {
        return std::nullopt;
    }
    const double variance = (lengthSquareSum - lengthSum * lengthSum / solved) / (solved - 1);
    return std::sqrt(std::max(variance, 0.0) / solved);
}

std::optional<double> RunTally::meanLowerBound() const {
    return meanOf(lowerBoundSum, runs - impossible);
}

std::vector<ExperimentSize> summarySizesOf(const Experiment& experiment) {
    std::vector<ExperimentSize> sizes = experiment.sizes;
    if (experiment.conditions.isOnFiles && sizes.size() > 1) {
        sizes.push_back(everySize);
    }
    return sizes;
}

ExperimentSummary::ExperimentSummary(std::span<const RunRecord> records) {
    for (const RunRecord& record : records) {
        add(record);
    }
}

void ExperimentSummary::add(const RunRecord& record) {
    tallies_[{record.run.size, record.run.setting}].add(record);
    if (!record.run.file.name.empty()) {
        tallies_[{everySize, record.run.setting}].add(record);
    }
    total_.add(record);
}

RunTally ExperimentSummary::tally(ExperimentSize size, const ExperimentSetting& setting) const {
    const auto found = tallies_.find({size, setting});
    return found == tallies_.end() ? RunTally{} : found->second;
}

} // namespace poppush
