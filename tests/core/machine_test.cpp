#include "core/experiments/experiment.h"
#include "core/runtime/machine.h"
#include "core/runtime/workers.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <map>

#ifdef __linux__
#include <sched.h>
#endif

using namespace poppush;

namespace {

using Files = std::map<std::string, std::string>;

constexpr auto version2Mount = "30 23 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";

/// Of a mock machine with 8 GiB, unless the files say otherwise.
MachineLimits limitsWith(Files files) {
    const QTemporaryDir folder;
    const std::filesystem::path root = folder.path().toStdString();
    files.try_emplace("proc/meminfo", "MemTotal:        8388608 kB\nMemFree: 1024 kB\n");
    for (const auto& [name, text] : files) {
        std::filesystem::create_directories((root / name).parent_path());
        std::ofstream(root / name) << text;
    }
    return readMachineLimits(root);
}

int megabytesWith(Files files) {
    return memoryLimitMegabytesFor(limitsWith(std::move(files)));
}

} // namespace

class MachineTest : public QObject {
    Q_OBJECT

private slots:
    void takesHalfOfTheMachineUpToTheUsualLimit() {
        QCOMPARE(megabytesWith({}), 2048);
        QCOMPARE(megabytesWith({{"proc/meminfo", "MemTotal: 2097151 kB\n"}}), 1023);
        QCOMPARE(megabytesWith({{"proc/meminfo", "MemTotal: 100 kB\n"}}), 1);
        QCOMPARE(megabytesWith({{"proc/meminfo", "nonsense"}, {"proc/self/mountinfo", "- cgroup2\n"}}), 2048);
    }

    void takesTheLeastOfACgroupAndItsAncestors() {
        Files files{{"proc/self/mountinfo", version2Mount},
                    {"proc/self/cgroup", "0::/jobs/mine\n"},
                    {"sys/fs/cgroup/jobs/mine/memory.max", "max\n"},
                    {"sys/fs/cgroup/jobs/mine/cpu.max", "max 100000\n"},
                    {"sys/fs/cgroup/jobs/other/memory.max", "1048576\n"}};
        QCOMPARE(megabytesWith(files), 2048);
        QVERIFY(!limitsWith(files).cores);
        files["sys/fs/cgroup/jobs/memory.max"] = "1073741824\n";
        files["sys/fs/cgroup/jobs/cpu.max"] = "250000 100000\n";
        QCOMPARE(megabytesWith(files), 512);
        QCOMPARE(limitsWith(files).cores, 3);
        files["sys/fs/cgroup/jobs/mine/memory.high"] = "536870912\n";
        QCOMPARE(megabytesWith(files), 256);
    }

    void readsVersion1() {
        Files files{{"proc/self/mountinfo",
                     "33 32 0:30 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
                     "36 32 0:33 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory\n"},
                    {"proc/self/cgroup", "5:cpuset:/other\n4:memory:/a/b\n1:cpu,cpuacct:/c\n0::/\n"},
                    {"sys/fs/cgroup/memory/a/b/memory.limit_in_bytes", "9223372036854771712\n"},
                    {"sys/fs/cgroup/memory/a/memory.limit_in_bytes", "1073741824\n"},
                    {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n"},
                    {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"},
                    {"sys/fs/cgroup/cpu/c/cpu.cfs_quota_us", "200000\n"},
                    {"sys/fs/cgroup/cpu/c/cpu.cfs_period_us", "100000\n"}};
        QCOMPARE(megabytesWith(files), 512);
        QCOMPARE(limitsWith(files).cores, 2);
        files["sys/fs/cgroup/memory/a/b/memory.stat"] = "cache 7\nhierarchical_memory_limit 268435456\n";
        QCOMPARE(megabytesWith(files), 128);
    }

    void aContainerSeesItsCgroupAtTheTop() {
        QCOMPARE(megabytesWith({{"proc/self/mountinfo", version2Mount},
                                {"proc/self/cgroup", "0::/\n"},
                                {"sys/fs/cgroup/memory.max", "1073741824\n"}}),
                 512);
        QCOMPARE(
            megabytesWith({{"proc/self/mountinfo",
                            "36 32 0:33 /docker/1f /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n"},
                           {"proc/self/cgroup", "4:memory:/docker/1f/job\n"},
                           {"sys/fs/cgroup/memory/job/memory.limit_in_bytes", "1073741824\n"}}),
            512);
    }

    void theDefaultsFollowThisMachine() {
        QVERIFY(defaultMemoryLimitMegabytes() <= memoryLimitMegabytesFor(readMachineLimits("/")));
        QCOMPARE(SolveOptions().memoryLimitMegabytes, defaultMemoryLimitMegabytes());
        QCOMPARE(ExperimentConditions().memoryLimitMegabytes, defaultMemoryLimitMegabytes());
    }

    void everyCoreMeansThoseThatAreAllowed() {
#ifdef __linux__
        cpu_set_t before;
        QCOMPARE(sched_getaffinity(0, sizeof before, &before), 0);
        cpu_set_t one{};
        CPU_SET(sched_getcpu(), &one);
        QCOMPARE(sched_setaffinity(0, sizeof one, &one), 0);
        const int count = Workers(0).count();
        QCOMPARE(sched_setaffinity(0, sizeof before, &before), 0);
        QCOMPARE(count, 1);
#endif
        QCOMPARE(Workers(0).count(), std::min(usableCores(), maxThreads));
        QCOMPARE(Workers(3).count(), 3);
    }
};

QTEST_APPLESS_MAIN(MachineTest)
#include "machine_test.moc"
