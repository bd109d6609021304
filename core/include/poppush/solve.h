// The catalogue of solvers, and the one function that runs them.
#pragma once

#include <poppush/instance.h>
#include <poppush/plan.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace poppush {

struct SolverInfo {
    std::string_view id; ///< As in SolveOptions and on the command line.
    std::string_view name;
    std::string_view summary;
    bool takesHeuristic = false;
    bool takesWeight = false;
    bool takesThreads = false;
    bool searches = false; ///< False for a construction, which expands no states and ends at once.
};

/// The default solver comes first.
std::span<const SolverInfo> solvers();

inline constexpr double maxWeight = 100;
inline constexpr int maxThreads = 256;

/// Half of the memory that the machine, or the process's cgroup, has; at most 2048.
int defaultMemoryLimitMegabytes();

struct SolveOptions;

/// Throws when the time is up or a stop is requested. Code that waits or works for long should call it every
/// few milliseconds, and let the exception pass.
using Checkpoint = std::function<void()>;

/// The moves left from an arrangement. A search rounds it up to a whole number.
using Estimator = std::function<double(const Arrangement&)>;

/// An estimate for each arrangement, in order.
using BatchEstimator = std::function<std::vector<double>(std::span<const Arrangement>)>;

/// A heuristic of the caller's own. No proof ever rests on it.
struct OwnHeuristic {
    std::string name;
    /// Called once for each search. The estimator is called on that thread, and ends with the search.
    std::function<Estimator(const Instance&, const SolveOptions&, const Checkpoint&)> start;
    /// Optional, for a heuristic that is slow to reach. It is used in place of `start` where many can be
    /// asked at once.
    std::function<BatchEstimator(const Instance&, const SolveOptions&, const Checkpoint&)> startBatches{};
};

/// A solver of the caller's own. Its plan is replayed like any other.
struct OwnSolver {
    std::string name;
    std::function<Plan(const Instance&, const SolveOptions&, const Checkpoint&)> solve;
};

/// The id, of a solver or of a heuristic, that chooses the caller's own.
inline constexpr std::string_view ownId = "own";

/// An own solver or heuristic has failed, which ends the run with Status::Failed. what() names the cause in
/// words fit for a user.
class OwnCodeError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A solver ignores the options that it does not take.
struct SolveOptions {
    std::string solver = std::string(solvers().front().id);
    std::string heuristic = "cbh";
    double weight = 1; ///< From 1 to maxWeight.
    double timeLimitSeconds = 5;
    int memoryLimitMegabytes = defaultMemoryLimitMegabytes();
    int threads = 0;                                    ///< 0 uses every core that the process may run on.
    std::shared_ptr<const OwnHeuristic> ownHeuristic{}; ///< If `heuristic` is ownId.
    std::shared_ptr<const OwnSolver> ownSolver{};       ///< If `solver` is ownId.

    bool operator==(const SolveOptions&) const = default;
};

/// The options, with this function as their heuristic.
SolveOptions withOwnHeuristic(SolveOptions options, Estimator estimator, std::string name = "own");

/// Throws InputError for an unknown solver or heuristic, or a number out of range.
void validate(const SolveOptions& options);

/// A sentence on what the choice promises, such as "Always finds a shortest plan."
std::string guarantee(const SolveOptions& options);

struct Statistics {
    std::int64_t expanded = 0;
    std::int64_t generated = 0;
    std::int64_t frontier = 0;
    std::int64_t stored = 0;      ///< States kept in memory.
    std::int64_t memoryBytes = 0; ///< The most that the search has held.
    double seconds = 0;
};

struct Progress {
    Statistics statistics;
    int lowerBound = 0; ///< Proven, and never falls.
    std::optional<int> bestLength;
};

enum class Status {
    Solved,
    Infeasible,
    TimeLimit,
    MemoryLimit,
    Cancelled,
    Failed ///< Only with a solver or heuristic of the caller's own.
};

/// "solved", "infeasible", "time-limit", "memory-limit", "cancelled" or "failed".
std::string_view statusId(Status status);

struct SolveResult {
    Status status = Status::Cancelled; ///< Solved whenever there is a plan.
    std::optional<Status> stoppedBy;   ///< The limit or cancellation that cut the run short, plan or not.
    Plan plan;                         ///< Already replayed.
    std::vector<Phase> phases;         ///< Empty unless the plan was built in phases.
    bool optimal = false;              ///< Only with a proof.
    int lowerBound = 0;                ///< Proven.
    std::string reason; ///< Why the instance is infeasible, or what the caller's own code did wrong.
    Statistics statistics;
};

/// Called some twenty times a second, when a bound improves, and once at the end. Calls never overlap,
/// but may come from any thread of the search, which waits meanwhile.
using ProgressCallback = std::function<void(const Progress&)>;

/// Blocks until there is an answer, a limit is reached or `stop` is requested. Any number of calls may run
/// at once. Throws InputError for a bad instance or bad options, or if the solver or its heuristic does not
/// apply to the instance. Passes on what the caller's own code throws, apart from OwnCodeError.
SolveResult solve(const Instance& instance, const SolveOptions& options = {}, std::stop_token stop = {},
                  const ProgressCallback& onProgress = {});

} // namespace poppush
