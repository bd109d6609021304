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
    int failed = 0;     ///< By a fault of the user's code. They count as not solved.
    int skipped = 0;    ///< Files that the setting does not apply to. They are not among `runs`.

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

/// Stands for all sizes together, which only an experiment on files tallies.
inline constexpr ExperimentSize everySize{};

/// The experiment's sizes, and after several of files everySize.
std::vector<ExperimentSize> summarySizesOf(const Experiment& experiment);

class ExperimentSummary {
public:
    ExperimentSummary() = default;
    explicit ExperimentSummary(std::span<const RunRecord> records);

    void add(const RunRecord& record);
    /// Of all sizes and settings.
    [[nodiscard]] const RunTally& total() const { return total_; }
    /// All zero if there is no such run yet.
    [[nodiscard]] RunTally tally(ExperimentSize size, const ExperimentSetting& setting) const;

private:
    std::map<std::pair<ExperimentSize, ExperimentSetting>, RunTally> tallies_;
    RunTally total_;
};

} // namespace poppush
