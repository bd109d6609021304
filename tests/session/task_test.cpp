#include "app/session/brief_search.h"

#include <poppush/random.h>

#include <QSignalSpy>
#include <QTest>

#include <atomic>
#include <latch>
#include <random>

using namespace poppush;

namespace {

constexpr int patience = 60000;

void waitForStop(const Task::Control& control) {
    while (!control.stopToken().stop_requested()) {
        std::this_thread::yield();
    }
}

/// A task that writes down all that it hears.
struct Listener {
    template <class Work>
    void start(Work work) {
        task.start(
            work, [this](int result) { heard << QString("done %1").arg(result); },
            [this](const QString& reason) { heard << "failed: " + reason; });
    }

    [[nodiscard]] bool finish() {
        return QTest::qWaitFor([this] { return !task.isRunning(); }, patience);
    }

    QStringList heard;
    Task task;
};

} // namespace

class TaskTest : public QObject {
    Q_OBJECT

private slots:
    void worksOnAnotherThreadAndAnswersOnItsOwn() {
        Task task;
        const QSignalSpy running(&task, &Task::runningChanged);
        std::vector<std::thread::id> threads;
        task.start([](Task::Control&) { return std::this_thread::get_id(); },
                   [&](std::thread::id worker) {
                       threads = {worker, std::this_thread::get_id()};
                   },
                   [](const QString& reason) { QFAIL(qPrintable(reason)); });
        QCOMPARE(Task::runningCount(), 1);
        QTRY_COMPARE_WITH_TIMEOUT(threads.size(), 2U, patience);
        QVERIFY(threads[0] != std::this_thread::get_id());
        QVERIFY(threads[1] == std::this_thread::get_id());
        QCOMPARE(running, (QList<QVariantList>{{true}, {false}}));
        QCOMPARE(Task::runningCount(), 0);
    }

    void deliversEveryPostButOnlyTheLatestReport() {
        Listener listener;
        listener.task.setProgressInterval(std::chrono::hours(1));
        listener.start([&](Task::Control& control) {
            for (const int step : {1, 2}) {
                control.post([&, step] { listener.heard << QString("post %1").arg(step); });
                control.report([&, step] { listener.heard << QString("report %1").arg(step); });
            }
            return 7;
        });
        QVERIFY(listener.finish());
        QCOMPARE(listener.heard, (QStringList{"post 1", "post 2", "report 2", "done 7"}));
    }

    void reportsWhileItWorksAndAnswersAfterAStop() {
        Listener listener;
        listener.start([&](Task::Control& control) {
            control.report([&] { listener.task.stop(); });
            waitForStop(control);
            return 3;
        });
        QVERIFY(listener.finish());
        QCOMPARE(listener.heard, QStringList{"done 3"});
    }

    void reportsEveryKindOfException() {
        Listener listener;
        listener.start([](Task::Control&) -> int { throw InputError("a bad input"); });
        QVERIFY(listener.finish());
        listener.start([](Task::Control&) -> int { throw std::bad_alloc(); });
        QVERIFY(listener.finish());
        listener.start([](Task::Control&) -> int { throw 1; });
        QVERIFY(listener.finish());
        QCOMPARE(listener.heard, (QStringList{"failed: a bad input", "failed: there is not enough memory",
                                              "failed: an unknown error"}));
    }

    void dropsAnAnswerThatIsAlreadyWaiting() {
        std::latch hasAnswered(1);
        Listener listener;
        listener.start([&](Task::Control& control) {
            control.post([&] { listener.heard << "stale progress"; });
            hasAnswered.count_down();
            return 1;
        });
        hasAnswered.wait();
        listener.start([](Task::Control&) { return 2; });
        QVERIFY(listener.finish());
        QCOMPARE(listener.heard, QStringList{"done 2"});
    }

    void aCallMayAbandonItsOwnWork() {
        Listener listener;
        listener.start([&](Task::Control& control) {
            control.post([&] { listener.start([](Task::Control&) { return 2; }); });
            control.post([&] { listener.heard << "stale progress"; });
            return 1;
        });
        QVERIFY(listener.finish());
        QCOMPARE(listener.heard, QStringList{"done 2"});
    }

    void itsEndStopsTheWorkAndWaitsForIt() {
        bool hasEnded = false;
        Listener().start([&](Task::Control& control) {
            waitForStop(control);
            hasEnded = true;
            return 0;
        });
        QVERIFY(hasEnded);
        QCOMPARE(Task::runningCount(), 0);
    }

    void randomCommandsNeverOverlapTwoThreadsNorLetAStaleAnswerThrough() {
        std::mt19937 random(1);
        int unguarded = 0; // The thread sanitizer would see two threads here.
        std::atomic<int> atWork = 0;
        int wanted = -1;
        int answers = 0;
        Task task;
        for (int turn = 0; turn < 2000; ++turn) {
            if (const unsigned command = random() % 4; command == 0) {
                wanted = turn;
                task.start(
                    [&, turn](Task::Control& control) {
                        const int others = atWork++;
                        ++unguarded;
                        control.report([&, turn] { QCOMPARE(turn, wanted); });
                        --atWork;
                        return others == 0 ? turn : -2;
                    },
                    [&](int answer) {
                        ++answers;
                        QCOMPARE(answer, wanted);
                    },
                    [](const QString& reason) { QFAIL(qPrintable(reason)); });
            } else if (command == 1) {
                wanted = -1;
                task.abandon();
            } else if (command == 2) {
                QCoreApplication::processEvents();
            } else if (random() % 8 == 0) {
                QVERIFY(QTest::qWaitFor([&] { return !task.isRunning(); }, patience));
            }
        }
        QVERIFY(answers > 0);
    }

    void aSearchFeedsOnlyTheInstanceThatItWasFor() {
        Knowledge known({randomInstance(10, 10, 90, 1), {}, {}});
        SolveRunner runner(known, nullptr);
        runner.start("Best", {.timeLimitSeconds = 3600, .threads = 2});
        QTRY_VERIFY_WITH_TIMEOUT(known.bounds().best, patience);
        known.reset({randomInstance(3, 3, 6, 1), {}, {}});
        QVERIFY(!runner.isRunning());

        runner.start("Best", {.threads = 2});
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isRunning(), patience);
        const auto shortest = static_cast<int>(solve(known.instance(), {.solver = "bfs"}).plan.size());
        QVERIFY(known.bounds() == (LengthBounds{shortest, shortest}));
        QCOMPARE(std::ssize(known.bestPlan()->plan), shortest);
    }
};

QTEST_GUILESS_MAIN(TaskTest)
#include "task_test.moc"
