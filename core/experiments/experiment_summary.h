// Shares and means of an experiment's runs, for each size and setting.
#pragma once

#include "core/experiments/experiment.h"

#include <map>

namespace poppush {

/// The runs of one setting at one size. An impossible instance counts in no share and no mean.
struct RunTally {
    int runs = 0;
    int impossible = 0;
    int solved = 0;
    int proven = 0; ///< Solved, with a proof that the plan is shortest.
    double lengthSum = 0;
    double lengthSquareSum = 0;
    double lowerBoundSum = 0;
    double seconds = 0; ///< Of all runs together.

    void add(const RunRecord& record);

    /// From 0 to 100. Nothing without a solvable instance.
    [[nodiscard]] std::optional<double> solvedPercent() const;
    [[nodiscard]] std::optional<double> provenPercent() const;
    /// Nothing without a plan.
    [[nodiscard]] std::optional<double> meanLength() const;
    /// Of the mean length. Nothing with fewer than two plans.
    [[nodiscard]] std::optional<double> standardError() const;
    /// Over all solvable instances, solved or not: their mean optimum is at least this.
    [[nodiscard]] std::optional<double> meanLowerBound() const;
    /// The mean leaves out instances that were not solved, mostly hard ones, and must be marked so.
    [[nodiscard]] bool coversSolvedOnly() const { return solved > 0 && solved < runs - impossible; }
};

class ExperimentSummary {
public:
    ExperimentSummary() = default;
    explicit ExperimentSummary(std::span<const RunRecord> records);

    void add(const RunRecord& record);
    [[nodiscard]] bool hasImpossible() const { return hasImpossible_; }
    /// All zero if there is no such run yet.
    [[nodiscard]] RunTally tally(ExperimentSize size, const ExperimentSetting& setting) const;

private:
    std::map<std::pair<ExperimentSize, ExperimentSetting>, RunTally> tallies_;
    bool hasImpossible_ = false;
};

} // namespace poppush
