// How much memory and how many cores this process may use. In a container or a cluster's job that is less
// than the machine has, and a search that takes more is killed or slowed.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace poppush {

/// Nothing where there is no limit, or none can be read.
struct MachineLimits {
    std::optional<std::int64_t> memoryBytes;
    std::optional<std::int64_t> cores; ///< A quota of processor time, rounded up.
};

/// The least that Linux's files allow: the machine, the process's cgroups of version 1 or 2, and their
/// ancestors. `root` holds "proc" and "sys".
MachineLimits readMachineLimits(const std::filesystem::path& root);

/// Half of the memory, from 1 to 2048.
int memoryLimitMegabytesFor(const MachineLimits& limits);

/// Those that the calling thread may run on, within the quota. At least 1.
int usableCores();

} // namespace poppush
