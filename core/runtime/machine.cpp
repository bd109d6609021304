#include "core/runtime/machine.h"

#include <poppush/solve.h>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <iterator>
#include <sstream>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif
#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace poppush {
namespace {

using Path = std::filesystem::path;
using Amount = std::optional<std::int64_t>;

std::vector<std::string> wordsIn(std::istream&& stream) {
    return {std::istream_iterator<std::string>(stream), {}};
}

/// Nothing for "max" and -1, which stand for no limit.
Amount amountAt(const std::vector<std::string>& words, std::size_t index) {
    std::int64_t amount = 0;
    if (index < words.size()) {
        std::from_chars(words[index].data(), words[index].data() + words[index].size(), amount);
    }
    return amount > 0 ? Amount(amount) : std::nullopt;
}

Amount amountIn(const Path& file, std::size_t index = 0) {
    return amountAt(wordsIn(std::ifstream(file)), index);
}

Amount amountAfter(const std::string& key, const Path& file) {
    const std::vector<std::string> words = wordsIn(std::ifstream(file));
    return amountAt(words, std::ranges::find(words, key) - words.begin() + 1);
}

void lowerTo(Amount& limit, Amount amount) {
    if (amount && (!limit || *amount < *limit)) {
        limit = amount;
    }
}

Amount coresOf(Amount quota, Amount period) {
    return quota && period ? Amount((*quota - 1) / *period + 1) : std::nullopt;
}

/// Each version of cgroups has only its own files.
void applyCgroup(const Path& folder, MachineLimits& limits) {
    for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
        lowerTo(limits.memoryBytes, amountIn(folder / name));
    }
    // This one also tells of ancestors that a container cannot see.
    lowerTo(limits.memoryBytes, amountAfter("hierarchical_memory_limit", folder / "memory.stat"));
    lowerTo(limits.cores, coresOf(amountIn(folder / "cpu.max"), amountIn(folder / "cpu.max", 1)));
    lowerTo(limits.cores,
            coresOf(amountIn(folder / "cpu.cfs_quota_us"), amountIn(folder / "cpu.cfs_period_us")));
}

/// From lines such as "4:cpu,cpuacct:/job" or, in version 2, "0::/job". `options` are those of the mount.
std::optional<Path> ownCgroup(const Path& root, bool isVersion2, const std::string& options) {
    std::ifstream file(root / "proc/self/cgroup");
    std::string number;
    std::string controllers;
    std::string path;
    while (std::getline(file, number, ':') && std::getline(file, controllers, ':') &&
           std::getline(file, path)) {
        if (isVersion2 ? controllers.empty()
                       : (',' + options + ',').find(',' + controllers + ',') != std::string::npos) {
            return path;
        }
    }
    return std::nullopt;
}

/// `mount` is a line of mountinfo: "ID PARENT DEVICE CGROUP FOLDER ... TYPE SOURCE OPTIONS".
void applyMount(const Path& root, const std::vector<std::string>& mount, MachineLimits& limits) {
    if (mount.size() < 10 || !mount[mount.size() - 3].starts_with("cgroup")) {
        return;
    }
    const std::optional<Path> own = ownCgroup(root, mount[mount.size() - 3] == "cgroup2", mount.back());
    if (!own) {
        return;
    }
    Path folder = root / Path(mount[4]).relative_path();
    applyCgroup(folder, limits);
    for (const Path& step : own->lexically_relative(mount[3])) {
        if (step == "..") {
            return;
        }
        applyCgroup(folder /= step, limits);
    }
}

const MachineLimits& limitsOfThisMachine() {
    static const MachineLimits limits = [] {
        MachineLimits found = readMachineLimits("/");
#ifdef _SC_PHYS_PAGES
        if (const std::int64_t pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
            lowerTo(found.memoryBytes, pages * sysconf(_SC_PAGESIZE));
        }
#endif
        return found;
    }();
    return limits;
}

} // namespace

MachineLimits readMachineLimits(const Path& root) {
    MachineLimits limits;
    if (const Amount kibibytes = amountAfter("MemTotal:", root / "proc/meminfo")) {
        limits.memoryBytes = *kibibytes * 1024;
    }
    std::ifstream mounts(root / "proc/self/mountinfo");
    for (std::string line; std::getline(mounts, line);) {
        applyMount(root, wordsIn(std::istringstream(line)), limits);
    }
    return limits;
}

int memoryLimitMegabytesFor(const MachineLimits& limits) {
    constexpr std::int64_t most = 2048;
    return static_cast<int>(
        limits.memoryBytes ? std::clamp<std::int64_t>(*limits.memoryBytes / 2 >> 20, 1, most) : most);
}

int defaultMemoryLimitMegabytes() {
    return memoryLimitMegabytesFor(limitsOfThisMachine());
}

int usableCores() {
    Amount cores = std::max(1U, std::thread::hardware_concurrency());
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        cores = CPU_COUNT(&allowed);
    }
#endif
    lowerTo(cores, limitsOfThisMachine().cores);
    return static_cast<int>(*cores);
}

} // namespace poppush
