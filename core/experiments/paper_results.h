// The results published in S. D. Han, N. M. Stiffler, K. E. Bekris and J. Yu, "Efficient, High-Quality Stack
// Rearrangement": its table of average solution costs and its plots of success rates. They are for
// Match::Exact, with 100 random instances a size and 5 seconds a run.
#pragma once

#include "core/experiments/experiment.h"

namespace poppush {

inline constexpr int paperInstances = 100;
inline constexpr double paperTimeLimitSeconds = 5;

struct PaperResult {
    std::optional<double> meanLength; ///< Over solved instances only; nothing if none was solved.
    std::optional<int> solvedPercent; ///< Given for searches only.

    [[nodiscard]] bool coversSolvedOnly() const { return meanLength && solvedPercent.value_or(100) < 100; }
};

/// One of the paper's three sweeps, which make natural charts. The first two share the size 3x3x6.
struct PaperSeries {
    std::string_view name; ///< Such as "More objects (6 stacks of depth 5)".
    std::vector<ExperimentSize> sizes;
};

std::span<const PaperSeries> paperSeries();

/// All 27, in the paper's order.
std::vector<ExperimentSize> paperSizes();

/// The paper's 11 distinct methods. It lists A* with CBH twice, as a heuristic and as an algorithm.
std::span<const ExperimentSetting> paperSettings();

/// Empty for a size or a setting that is not in the paper, such as `best`: see paperOptimum().
PaperResult paperResult(ExperimentSize size, const ExperimentSetting& setting);

/// The mean length of the shortest plans, where the paper gives one.
std::optional<double> paperOptimum(ExperimentSize size);

} // namespace poppush
