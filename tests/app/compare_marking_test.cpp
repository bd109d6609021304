#include "app/files/text/atomic_file.h"
#include "app/pages/compare/marks_model.h"
#include "app/pages/compare/plan_preview.h"
#include "app/window/app_style.h"
#include "app/window/plan_or_instance.h"
#include "tests/app/compare_driver.h"

#include <poppush/random.h>

#include <QClipboard>
#include <QDir>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QTemporaryDir>

using namespace poppush;

namespace {

// For twoObjects().
const QByteArray shortest = "1 3\n1 2\n3 2\n";
const QByteArray drawn = "Start\n[A, B] [] []\nthen\n[A] [] [B]\nthen\n[] [A] [B]\nthen\n[] [A, B] []\n";
const QByteArray skipping = "Start\n[A, B] [] []\nthen\n[A] [] [B]\nthen\n[] [A, B] []\n";

/// Counted from 0 or from 1, these moves reach the goal of freeChoice().
const QByteArray eitherWay = "go (1, 2)\ngo (2, 1)\n";

Instance freeChoice() {
    return makeInstance(2, Match::Exact, {{"A"}, {"B"}, {}, {}}, {{"A"}, {"B"}, {}, {}});
}

class Marker : public CompareDriver {
public:
    using CompareDriver::CompareDriver;

    QString write(const QString& name, const QByteArray& text) {
        QString path = folder.filePath("class/" + name);
        QDir().mkpath(QFileInfo(path).path());
        writeAtomically(path, text);
        return path;
    }

    void drop(const QStringList& paths) {
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
        QMimeData files;
        files.setUrls(urls);
        QDragEnterEvent enter({50, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(window.windowHandle(), &enter);
        QDropEvent release({50, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(window.windowHandle(), &release);
        QCoreApplication::processEvents();
    }

    void paste(const QByteArray& text) {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void writeClass() {
        write("1.txt", shortest);
        write("2.txt", "1 3\n3 1\n" + shortest);
        write("10.txt", skipping);
        write("=<b>essay.txt", "No idea");
        write("late/drawn.txt", drawn);
    }

    [[nodiscard]] bool markClass() {
        drop({folder.filePath("class")});
        return waitForMarks();
    }

    [[nodiscard]] bool waitForMarks() {
        const bool hasEnded = QTest::qWaitFor([this] { return !page().marking().isRunning(); }, 60000);
        QCoreApplication::processEvents();
        return hasEnded;
    }

    QTreeView& marks() { return *find<QTreeView>("marksTable"); }

    QStringList cells(MarksModel::Column column) {
        QStringList texts;
        for (int row = 0; row < marks().model()->rowCount(); ++row) {
            texts << marks().model()->index(row, column).data().toString();
        }
        return texts;
    }

    QStringList lanes() {
        QStringList labels;
        std::ranges::transform(page().plans().lanes(), std::back_inserter(labels), &Lane::label);
        return labels;
    }

    QTemporaryDir folder;
};

/// Waits for the reading.
QString verdictIn(QWidget* preview) {

    std::ignore =
        QTest::qWaitFor([preview] { return !qobject_cast<PlanPreview*>(preview)->isReading(); }, 60000);
    return preview->findChild<QLabel*>("previewVerdict")->text();
}

void clickIn(QWidget* dialog, const char* name) {
    QTest::mouseClick(dialog->findChild<QWidget*>(name), Qt::LeftButton);
}

} // namespace

class CompareMarkingTest : public QObject {
    Q_OBJECT

private slots:
    void ourOwnFormsComeInWithNoDialog() {
        Marker user(twoObjects());
        user.paste(shortest);
        user.drop({user.write("a.json", "[[1, 3], [1, 2], [3, 2]]")});
        user.drop({user.write("b.txt", "2 1\n"), user.write("c.txt", shortest)});
        QCOMPARE(user.column(Table::Name), QStringList({"Pasted plan", "a.json", "b.txt", "c.txt"}));
        QCOMPARE(user.column(Table::Moves), QStringList({"3", "3", "–", "3"}));
        QVERIFY(!user.marks().isVisible() && user.instance() == twoObjects());
    }

    void aPlanFindsCompareAndAnInstanceStaysOne() {
        Marker user(twoObjects());
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.answerWithText(user.write("a.txt", shortest));
        user.press(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(user.page().isVisible());
        QCOMPARE(user.column(Table::Moves), QStringList("3"));
        user.paste(toText({freeChoice(), {}, {}}));
        QCOMPARE(user.instance().stackCount(), 4);
    }

    void contentTellsPlansFromInstances() {
        const auto isPlan = [](const QByteArray& text, bool expectsPlans) {
            return holdsPlanFor(twoObjects(), {{}, text}, expectsPlans);
        };
        for (const bool expectsPlans : {false, true}) {
            QVERIFY(isPlan(drawn, expectsPlans) && isPlan(skipping, expectsPlans));
            QVERIFY(isPlan("object,from,to\nA,1,3\n", expectsPlans));
            QVERIFY(!isPlan("3 5\n2 1 3\n2 5 2\n1 4\n", expectsPlans));
            QVERIFY(!isPlan(toText({twoObjects(), {}, {}}), expectsPlans));
            QCOMPARE(isPlan("No idea", expectsPlans), expectsPlans);
        }
    }

    void aGuessIsPreviewedAndCanBeChanged() {
        Marker user(twoObjects());
        QStringList verdicts;
        QString firstMove;
        user.onDialog([&](QWidget* preview) {
            verdicts << verdictIn(preview);
            firstMove = preview->findChild<QListWidget*>()->item(1)->text();
            for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Up}) {
                QTest::keyClick(preview->findChild<QWidget*>("planDirection"), key);
                verdicts << verdictIn(preview);
            }
            clickIn(preview, "previewAccept");
        });
        user.paste(drawn);
        QCOMPARE(firstMove, "1.  Stack 1 → 3:  B");
        QCOMPARE(verdicts[0], "✓ Read this way, the plan reaches the goal in 3 moves.");
        QVERIFY2(verdicts[1].startsWith("✗"), qPrintable(verdicts[1]));
        QCOMPARE(verdicts[2], verdicts[0]);
        QCOMPARE(user.column(Table::Moves), QStringList("3"));
    }

    void aCancelledPreviewAddsNothing() {
        Marker user(twoObjects());
        user.onDialog([](QWidget* preview) { QTest::keyClick(preview, Qt::Key_Escape); });
        user.paste(drawn);
        QVERIFY(user.entries().empty() && !user.window.isWindowModified());
    }

    void aSkippedArrangementIsShownUpToThere() {
        Marker user(twoObjects());
        QString verdict;
        user.onDialog([&](QWidget* preview) {
            verdict = verdictIn(preview);
            clickIn(preview, "previewAccept");
        });
        user.drop({user.write("a.txt", skipping)});
        QVERIFY2(verdict.contains("does not hold. Move 2"), qPrintable(verdict));
        QCOMPARE(user.page().plans().length(0), 1);
        QVERIFY(user.column(Table::Rating)[0].startsWith("Move 2 is no single move"));
    }

    void twoReadingsGetAQuestion() {
        Marker user(freeChoice());
        QString question;
        bool couldAccept = true;
        user.onDialog([&](QWidget* preview) {
            question = verdictIn(preview);
            couldAccept = preview->findChild<QWidget*>("previewAccept")->isEnabled();
            clickIn(preview, "previewAnswer0");
            verdictIn(preview);
            clickIn(preview, "previewAccept");
        });
        user.paste(eitherWay);
        QVERIFY2(question.endsWith("How are the stacks counted?"), qPrintable(question));
        QVERIFY(!couldAccept);
        QCOMPARE(user.entries().at(0).kept.plan.moves().front(), (Move{1, 2}));
    }

    void aRowsReadingCanBeChosen() {
        Marker user(freeChoice());
        user.write("a.txt", eitherWay);
        QVERIFY(user.markClass());
        QVERIFY(user.text("markDetail").startsWith("Two readings"));
        user.onDialog([](QWidget* preview) {
            verdictIn(preview);
            clickIn(preview, "previewAnswer0");
            verdictIn(preview);
            clickIn(preview, "previewAccept");
        });
        user.click("changeReading");
        QVERIFY(user.waitForMarks());
        QCOMPARE(user.cells(MarksModel::Validity), QStringList("✓ Valid"));
        QCOMPARE(user.cells(MarksModel::Reading), QStringList("Moves, stacks from 0"));
    }

    void aFolderGivesOneTable() {
        Marker user(twoObjects());
        user.writeClass();
        QVERIFY(user.markClass());
        QCOMPARE(user.cells(MarksModel::File),
                 QStringList({"1.txt", "2.txt", "10.txt", "=<b>essay.txt", "late/drawn.txt"}));
        QCOMPARE(user.cells(MarksModel::Validity),
                 QStringList({"✓ Shortest", "✓ Valid", "✗ Not valid", "? Unreadable", "✓ Shortest"}));
        QCOMPARE(user.cells(MarksModel::Excess), QStringList({"0", "+2", "–", "–", "0"}));
        QVERIFY(user.cells(MarksModel::FirstFault)[1].startsWith("Move 2 is costly: it takes back"));
        QCOMPARE(user.cells(MarksModel::Reading)[4], "Arrangements");
        QCOMPARE(user.text("marksSummary"), "3 of 5 valid, 2 shortest (3 moves), 1 unreadable.");
        QVERIFY(user.window.document().knowledge().bounds().isProven() && !user.window.isWindowModified());

        user.press(Qt::Key_4);
        QCOMPARE(user.cells(MarksModel::Excess), QStringList({"0", "0", "+2", "–", "–"}));
        user.press(Qt::Key_4);
        QCOMPARE(user.cells(MarksModel::File),
                 QStringList({"2.txt", "1.txt", "late/drawn.txt", "10.txt", "=<b>essay.txt"}));
        user.drop({user.write("3.txt", shortest)});
        QVERIFY(user.waitForMarks());
        QVERIFY(user.text("marksSummary").startsWith("4 of 6 valid"));
    }

    void arrowKeysOpenEachRowAtItsFault() {
        Marker user(twoObjects());
        user.writeClass();
        QVERIFY(user.markClass());
        PlanSet& plans = user.page().plans();
        QCOMPARE(user.lanes(), QStringList({"1.txt", "A shortest plan"}));
        user.press(Qt::Key_Down);
        QCOMPARE(user.lanes(), QStringList({"2.txt", "A shortest plan"}));
        QCOMPARE(plans.position(0), 2);
        QTRY_VERIFY(user.text("reviewCaption").contains("Move 2 costs 2"));
        user.press(Qt::Key_Down);
        QCOMPARE(plans.position(0), 1);
        QVERIFY(plans.lanes()[0].note.startsWith("Move 2 is no single move"));
        user.press(Qt::Key_Down);
        QVERIFY(user.lanes().isEmpty() && user.text("markDetail").startsWith("Line 1"));
    }

    void theCsvIsTheCommandLines() {
        Marker user(twoObjects());
        user.writeClass();
        QVERIFY(user.markClass());
        user.answerWithText(user.folder.filePath("marks.csv"));
        user.click("exportMarks");
        Marks expected = markPlans(twoObjects(), planFilesIn({user.folder.filePath("class")}));
        for (MarkedPlan& row : expected.plans) {
            row.path = row.path.section("/class/", -1);
        }
        QFile file(user.folder.filePath("marks.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray written = file.readAll();
        QCOMPARE(written.toStdString(), marksToCsv(expected));
        QVERIFY(written.contains("\n'=<b>essay.txt,0,"));
    }

    void anEditWithholdsTheMarksUntilUndoOrMarkingAgain() {
        Marker user(twoObjects());
        user.writeClass();
        QVERIFY(user.markClass());
        const QStringList verdicts = user.cells(MarksModel::Validity);
        const Instance other = makeInstance(2, Match::Exact, {{"A", "B"}, {}, {}}, {{}, {"B", "A"}, {}});
        user.paste(toText({other, {}, {}}));
        QCOMPARE(user.cells(MarksModel::Validity), QStringList(5, "Not marked"));
        QVERIFY(user.text("marksSummary").startsWith("The instance has changed"));
        QVERIFY(user.lanes().isEmpty() && !user.find("exportMarks")->isEnabled());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(user.cells(MarksModel::Validity), verdicts);
        user.paste(toText({other, {}, {}}));
        user.click("markOrStop");
        QVERIFY(user.waitForMarks());
        QVERIFY2(user.text("marksSummary").startsWith("0 of 5 valid"), qPrintable(user.text("marksSummary")));
    }

    void stopKeepsWhatIsKnownAndClaimsNoMore() {
        const Instance hard = randomInstance(12, 10, 100, 1);
        Marker user(hard);
        QByteArray text;
        for (const Move move : solve(hard, {.solver = "poly-d"}).plan) {
            text += QString("%1 %2\n").arg(move.from + 1).arg(move.to + 1).toUtf8();
        }
        user.write("a.txt", text);
        user.drop({user.folder.filePath("class")});
        QTRY_COMPARE_WITH_TIMEOUT(user.cells(MarksModel::Validity), QStringList("✓ Valid"), 60000);
        user.click("markOrStop");
        QVERIFY(user.waitForMarks());
        QVERIFY2(user.text("marksSummary").startsWith("Stopped. 1 of 1 valid. The shortest is not proven"),
                 qPrintable(user.text("marksSummary")));
        QCOMPARE(user.cells(MarksModel::FirstFault), QStringList("Not proven."));
    }

    void manyFilesAreMarkedAndTheComparisonStays() {
        Marker user(twoObjects());
        user.paste(shortest);
        QStringList paths;
        for (int file = 0; file < 8; ++file) {
            paths << user.write(QString("%1.txt").arg(file), shortest);
        }
        user.drop(paths);
        QVERIFY(user.waitForMarks());
        QVERIFY(user.marks().isVisible() && !user.find("compareSettings")->isVisible());
        QCOMPARE(user.cells(MarksModel::Moves), QStringList(8, "3"));
        user.click("closeMarks");
        QVERIFY(!user.marks().isVisible() && user.find("compareSettings")->isVisible());
        QCOMPARE(user.lanes(), QStringList("Pasted plan"));
        user.press(Qt::Key_M, Qt::ControlModifier);
        QCOMPARE(user.lanes(), QStringList({"0.txt", "A shortest plan"}));
    }
};

int main(int argc, char** argv) {
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    applyAppStyle();
    QLocale::setDefault(QLocale::c());
    CompareMarkingTest marking;
    return QTest::qExec(&marking, argc, argv);
}

#include "compare_marking_test.moc"
