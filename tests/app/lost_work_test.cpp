// Nothing that a person made, or waited for, goes without their say.
#include "app/pages/practice/practice_view.h"
#include "app/session/starters.h"
#include "app/widgets/preferences.h"
#include "app/window/app_style.h"
#include "app/window/recovery_offer.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QClipboard>
#include <QTemporaryDir>

using namespace poppush;

namespace {

constexpr int patience = 60000;

InstanceFile theirs() {
    return {randomInstance(3, 3, 4, 7), "Theirs", {}};
}

KeptPlan planFor(const Instance& instance, const char* solver, double seconds) {
    const SolveOptions options{.solver = solver};
    KeptPlan kept = keptPlanOf(solver, options, solve(instance, options));
    kept.statistics.seconds = seconds;
    return kept;
}

KeptPlan imported(const QString& label, Plan plan) {
    KeptPlan kept;
    kept.label = label;
    kept.plan = std::move(plan);
    kept.isCompared = true;
    return kept;
}

std::vector<std::size_t> lengthsIn(const InstanceFile& file) {
    std::vector<std::size_t> lengths;
    lengths.reserve(file.plans.size());
    for (const KeptPlan& kept : file.plans) {
        lengths.push_back(kept.plan.size());
    }
    return lengths;
}

class Worker : public WindowDriver {
public:
    Document& document() { return window.document(); }
    void draw() { click(Side::Start, {1, 2}); }
    Plan attempt() { return find<PracticeView>()->session().wholePlan(); }

    /// Has each function in turn work the next dialog.
    void onDialogs(const QList<std::function<void(QWidget*)>>& answers) {
        if (!answers.isEmpty()) {
            onDialog([this, answers](QWidget* dialog) {
                answers.front()(dialog);
                onDialogs(answers.mid(1));
            });
        }
    }

    std::function<void(QWidget*)> button(QMessageBox::StandardButton which) {
        return [this, which](QWidget* dialog) {
            auto* box = qobject_cast<QMessageBox*>(dialog);
            lastMessage = box->text();
            QTest::mouseClick(box->button(which), Qt::LeftButton);
        };
    }

    static void accept(QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); }

    static void nextExample(QWidget* gallery) {
        QTest::keyClick(gallery->focusWidget(), Qt::Key_Right);
        accept(gallery);
    }
};

} // namespace

class LostWorkTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyAppStyle(); }

    void init() {
        folder_.emplace();
        qputenv("XDG_DATA_HOME", folder_->filePath("data").toUtf8());
        path_ = folder_->filePath("<b>lesson.poppush");
        saveInstanceFile(path_, firstExample());
    }

    void saveAsksBeforeItOverwritesAnOutsideChange() {
        Worker user;
        user.window.openFile(path_);
        user.draw();
        const Instance mine = user.instance();
        saveInstanceFile(path_, theirs());

        user.answerMessage(QMessageBox::Cancel);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(user.lastMessage.startsWith("<b>lesson.poppush was changed by another"));
        QCOMPARE(openInstanceFile(path_).title, "Theirs");

        user.answerMessage(QMessageBox::Reset);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.document().contents().title, "Theirs");
        QVERIFY(!user.window.isWindowModified());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.instance(), mine);

        user.answerMessage(QMessageBox::Apply);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(openInstanceFile(path_).instance.objectCount(), mine.objectCount());
        QVERIFY(!user.window.isWindowModified());
        QVERIFY(!user.find("outsideChange")->isVisible());
    }

    void aSecondWindowsSaveIsNoticedAndBothCanBeKept() {
        Worker first;
        first.window.openFile(path_);
        first.draw();
        Worker second;
        second.window.openFile(path_);
        second.enter("stacks", "7");
        second.press(Qt::Key_S, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(first.find("outsideChange")->isVisible(), patience);
        QVERIFY(!second.find("outsideChange")->isVisible());

        first.answerMessage(QMessageBox::Cancel);
        first.click("reloadFile");
        QVERIFY(first.lastMessage.startsWith("Discard the changes"));
        first.answerWithText(folder_->filePath("other.poppush"));
        first.click("saveFileElsewhere");
        QCOMPARE(openInstanceFile(folder_->filePath("other.poppush")).instance.objectCount(), 10);
        QCOMPARE(openInstanceFile(path_).instance.stackCount(), 7);
        QVERIFY(!first.find("outsideChange")->isVisible());
    }

    void aChangeThatKeepsTheSizeAndTimeIsFoundOnSaving() {
        Worker user;
        user.window.openFile(path_);
        user.document().checkFile(false);
        QFile file(path_);
        QVERIFY(file.open(QIODevice::ReadWrite));
        const QDateTime time = file.fileTime(QFile::FileModificationTime);
        const QByteArray bytes = file.readAll().replace("First", "Other");
        QVERIFY(file.seek(0) && file.write(bytes) > 0 && file.flush());
        QVERIFY(file.setFileTime(time, QFile::FileModificationTime));
        user.answerMessage(QMessageBox::Cancel);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(openInstanceFile(path_).title, "Other steps");
    }

    void quitAsksWhenTheFileWasDeleted() {
        Worker user;
        user.window.openFile(path_);
        QVERIFY(QFile::remove(path_));
        user.answerMessage(QMessageBox::Cancel);
        user.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(user.lastMessage.contains("was deleted or moved"));
        QVERIFY(user.find("saveFileAgain")->isVisible());
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, patience);
        user.answerMessage(QMessageBox::Save);
        user.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!user.window.isVisible());
        QCOMPARE(openInstanceFile(path_).title, "First steps");
    }

    void everyKindOfLoadAsksAboutADrawing() {
        Worker user;
        user.window.openFile(path_);
        user.draw();
        const Instance drawn = user.instance();
        const auto verifyKept = [&] {
            QVERIFY(std::exchange(user.lastMessage, {}).startsWith("Save the changes"));
            QCOMPARE(user.instance(), drawn);
        };
        user.onDialogs({Worker::nextExample, user.button(QMessageBox::Cancel)});
        user.press(Qt::Key_E, Qt::ControlModifier);
        verifyKept();
        user.answerMessage(QMessageBox::Cancel);
        user.window.solveInstance(theirs(), {});
        verifyKept();
        user.answerMessage(QMessageBox::Cancel);
        user.window.compareOn(theirs(), {SolveOptions()});
        verifyKept();
        user.press(Qt::Key_3, Qt::ControlModifier);
        const auto makePuzzle = [](QWidget* dialog) {
            WindowDriver::typeInto(dialog->findChild<QWidget*>("puzzleLength"), "2");
            QTest::mouseClick(dialog->findChild<QWidget*>("puzzleCreate"), Qt::LeftButton);
            QTRY_VERIFY_WITH_TIMEOUT(!dialog->isVisible(), patience);
        };
        user.onDialogs({makePuzzle, user.button(QMessageBox::Cancel)});
        user.press(Qt::Key_N);
        verifyKept();

        user.onDialogs({Worker::accept, user.button(QMessageBox::Save)});
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.instance() != drawn);
        QCOMPARE(openInstanceFile(path_).instance.objectCount(), drawn.objectCount());
    }

    void anExampleIsNoUnsavedWorkButARandomInstanceIs() {
        Worker user;
        user.onDialogs({Worker::accept});
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.window.isWindowModified());
        QVERIFY(!user.document().hasUnsavedWork());
        user.onDialogs({Worker::nextExample});
        user.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.window.isWindowModified());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
    }

    void newAsksAboutTextWithAMistake() {
        Worker user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "depth: ");
        user.answerMessage(QMessageBox::Cancel);
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.lastMessage.startsWith("The text view has a mistake"));
        QVERIFY(!user.document().unfinishedText().isEmpty());
    }

    void aRenameKeepsEveryPlanAndWhatIsProven() {
        Worker user;
        QVERIFY(user.solveAndWait());
        user.document().keepComparison({imported("bad.txt", {{8, 0}})});
        const std::vector<KeptPlan> plans = user.document().contents().plans;
        user.click(Side::Start, {0, 0});
        user.press(Qt::Key_F2);
        WindowDriver::typeInto(QApplication::focusWidget(), "oats");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(user.named(Side::Start)[0][0], "oats");
        QVERIFY(user.document().contents().plans == plans);
        QCOMPARE(user.player().length(), std::ssize(plans[0].plan));
        QCOMPARE(user.text("badge"), "Proven shortest");
        QVERIFY(!user.find("notice")->isVisible());

        // Pasted text numbers the objects afresh, and has no plans.
        QApplication::clipboard()->setText(toText(user.document().contents()).replace("oats", "rye"));
        user.find<SolvePage>()->finishTyping();
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.named(Side::Start)[0][0], "rye");
        QVERIFY(user.document().contents().plans == plans);
    }

    void anEditKeepsThePlansThatHoldAndNamesTheOthers() {
        Worker user;
        user.load(makeInstance(2, Match::Exact, {{"A"}, {}, {}}, {{}, {"A"}, {}}));
        const KeptPlan direct = imported("direct.txt", {{0, 1}});
        user.document().keepComparison({direct, imported("<b>round.txt", {{0, 2}, {2, 1}})});
        QTRY_VERIFY_WITH_TIMEOUT(user.document().knowledge().bounds().isProven(), patience);
        user.enter("stacks", "2");
        QVERIFY(user.document().contents().plans == std::vector{direct});
        QCOMPARE(user.text("notice"), "The plan “<b>round.txt” went with this change. Undo brings it back.");
        QCOMPARE(user.document().knowledge().bounds().lower, 0); // A proof holds for one shape only.
        user.document().undoStack().undo();
        QCOMPARE(user.document().contents().plans.size(), 2U);
        QVERIFY(user.document().knowledge().bounds().isProven());
    }

    void theBestPlanStaysWithTheInstance() {
        Worker user;
        user.window.openFile(path_);
        QVERIFY(user.solveAndWait());
        const std::size_t shortest = user.player().length();
        user.choose("solver", "poly-lsr");
        QVERIFY(user.solveAndWait());
        const std::size_t longer = user.player().length();
        QVERIFY(longer > shortest);
        user.draw();
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(lengthsIn(openInstanceFile(path_)), (std::vector{longer, shortest}));

        Worker later;
        later.window.openFile(path_);
        later.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(lengthsIn(openInstanceFile(path_)), (std::vector{longer, shortest}));
        later.click("showBestPlan");
        QCOMPARE(later.player().length(), shortest);
        QVERIFY(!later.find("showBestPlan")->isVisible());
    }

    void aFileThatWasNeverSolvedGivesNoAnswerAway() {
        Worker user;
        user.window.openFile(path_);
        QTRY_VERIFY_WITH_TIMEOUT(user.document().knowledge().bestPlan(), patience);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(openInstanceFile(path_).plans.empty());
    }

    void aPlanThatTookAWhileIsAskedAboutAndRecovered() {
        Worker user;
        const KeptPlan best = planFor(user.instance(), "best", 5);
        const KeptPlan longer = planFor(user.instance(), "poly-lsr", 0.001);
        user.document().keepPlan(best);
        user.document().keepPlan(longer);
        QVERIFY(user.document().hasUnsavedWork());
        leaveCopy({});

        Worker later;
        later.answerMessage(QMessageBox::Open);
        offerRecovery(later.window);
        QCOMPARE(lengthsIn(later.document().contents()), (std::vector{longer.plan.size(), best.plan.size()}));
    }

    void recoveryIsOfferedWhateverTheLock_data() {
        QTest::addColumn<QByteArray>("lock");
        QTest::addColumn<QString>("remark");
        QTest::newRow("empty") << QByteArray("") << "10 objects";
        QTest::newRow("torn") << QByteArray(40, '\0') << "10 objects";
        QTest::newRow("another computer") << QByteArray("4242\npoppush\nlab-17\n0123456789abcdef\nboot\n")
                                          << "on lab-17, where it may still be open";
    }

    void recoveryIsOfferedWhateverTheLock() {
        QFETCH(QByteArray, lock);
        QFETCH(QString, remark);
        Worker user;
        user.draw();
        leaveCopy(lock);

        Worker later;
        later.answerMessage(QMessageBox::Open);
        offerRecovery(later.window);
        QVERIFY2(later.lastMessage.contains(remark), qPrintable(later.lastMessage));
        QCOMPARE(later.lastMessage.count("•"), 1); // Not the copy of the window that is open.
        QCOMPARE(later.instance().objectCount(), 10);
        QTRY_VERIFY_WITH_TIMEOUT(!copies().contains("left.poppush"), patience);
        QCOMPARE(copies().size(), 2);
    }

    void aCopyThatWasTakenFromALiveWindowIsWrittenAgain() {
        Worker user;
        user.draw();
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, patience);
        QVERIFY(recoveryFolder().remove(copies().front()));
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, patience);
    }

    void recoveredWorkDoesNotOverwriteALaterSave_data() {
        QTest::addColumn<bool>("isOfFirstRelease");
        QTest::newRow("with a digest") << false;
        QTest::newRow("release 0.1.0") << true;
    }

    void recoveredWorkDoesNotOverwriteALaterSave() {
        QFETCH(bool, isOfFirstRelease);
        Worker user;
        user.window.openFile(path_);
        user.draw();
        leaveCopy({});
        if (isOfFirstRelease) {
            QVERIFY(recoveryFolder().remove("left.digest"));
            QFile copy(recoveryFolder().filePath("left.poppush"));
            QVERIFY(copy.open(QIODevice::ReadWrite));
            QVERIFY(copy.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        }
        saveInstanceFile(path_, theirs());

        Worker later;
        later.answerMessage(QMessageBox::Open);
        offerRecovery(later.window);
        QCOMPARE(later.document().path(), path_);
        later.answerMessage(QMessageBox::Cancel);
        later.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(later.lastMessage.contains("was changed by another"));
        QCOMPARE(openInstanceFile(path_).title, "Theirs");
    }

    void anUnfinishedAttemptOutlivesAnEditAndTheProgram() {
        userSettings().clear();
        setRemembering(true);
        const auto restore = qScopeGuard([] { setRemembering(false); });
        const Instance puzzle = makeInstance(2, Match::Exact, {{"A", "B"}, {}, {}}, {{}, {"A", "B"}, {}});
        const Plan begun{{0, 2}};
        {
            Worker user;
            QVERIFY(user.document().load("Puzzle", {puzzle, {}, {}}, Document::Origin::Generated));
            user.press(Qt::Key_3, Qt::ControlModifier);
            user.press(Qt::Key_1);
            user.press(Qt::Key_3);
            QVERIFY(user.document().hasUnsavedWork());
            user.document().replace("Edit", theirs());
            QVERIFY(user.attempt().empty());
            user.document().undoStack().undo();
            QVERIFY(user.attempt() == begun);
        }
        Worker later;
        later.load(puzzle);
        later.press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(later.attempt() == begun);
        later.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(later.attempt().empty());
        QVERIFY(userSettings().value("practice/attempts").toStringList().isEmpty());
    }

    void aLargeFileIsSavedAndOpenedInTheBackground() {
        Worker user;
        user.document().reset({randomInstance(200, 100, maxObjects / 2, 1), {}, {}}, path_);
        const NamedStacks start = user.named(Side::Start);
        int dialogs = 0;
        QTimer watch;
        connect(&watch, &QTimer::timeout, this,
                [&] { dialogs += QApplication::activeModalWidget() != nullptr ? 1 : 0; });
        watch.start(0);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(std::exchange(dialogs, 0) > 0);
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.window.openFile(path_);
        QVERIFY(dialogs > 0);
        QCOMPARE(user.named(Side::Start), start);
    }

private:
    [[nodiscard]] QDir recoveryFolder() const { return {folder_->filePath("data/lost_work_test/recovery")}; }
    [[nodiscard]] QStringList copies() const { return recoveryFolder().entryList({"*.poppush"}); }

    /// Duplicates the one window's copy as a crash would leave it, with this lock unless that is null.
    void leaveCopy(const QByteArray& lock) const {
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, patience);
        for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.poppush", "*.path", "*.digest"})) {
            QVERIFY(QFile::copy(file.filePath(), recoveryFolder().filePath("left." + file.suffix())));
        }
        if (QFile file(recoveryFolder().filePath("left.lock")); !lock.isNull()) {
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(lock);
        }
    }

    std::optional<QTemporaryDir> folder_;
    QString path_;
};

QTEST_MAIN(LostWorkTest)
#include "lost_work_test.moc"
