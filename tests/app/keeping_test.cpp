// The ways that work gets into the window and is kept: other forms of file, kept plans, recent files,
// dropped files, and recovery after a kill.
#include "app/editor/text_field.h"
#include "app/editor/text_view.h"
#include "app/window/app_style.h"
#include "app/window/recovery_offer.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QTemporaryDir>

#include <iostream>

using namespace poppush;

namespace {

constexpr auto victimFlag = "--edit-and-wait";
constexpr auto typedForm = "depth: 2\nstart:\n1: A B\n2:\n3:\ngoal:\n1: B A\n2:\n3:\n";

void writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void drop(WindowDriver& user, const QString& path) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(path)});
    const QPoint point = user.window.rect().center();
    QDragEnterEvent enter(point, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(user.window.windowHandle(), &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent release(point, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(user.window.windowHandle(), &release);
}

/// The program that gets killed: two windows with unsaved edits, the first of them to a file.
int editAndWait(const QString& path) {
    WindowDriver first;
    first.window.openFile(path);
    first.click(Side::Start, {1, 0});
    WindowDriver second;
    second.click(Side::Start, {1, 2});
    std::cout << "edited\n" << std::flush;
    return QApplication::exec();
}

std::vector<MainWindow*> shownWindows() {
    std::vector<MainWindow*> windows;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = qobject_cast<MainWindow*>(widget); window != nullptr && window->isVisible()) {
            windows.push_back(window);
        }
    }
    return windows;
}

} // namespace

class KeepingTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        folder_.emplace();
        qputenv("XDG_DATA_HOME", folder_->filePath("data").toUtf8());
    }

    void aSavedFileKeepsItsTitleNotesAndPlan() {
        const QString path = folder_->filePath("kept.poppush");
        WindowDriver user;
        user.window.document().reset({randomInstance(4, 3, 8, 1), "A <b>title", "Two\nlines"}, path);
        QVERIFY(user.solveAndWait());
        const int length = user.player().length();
        QVERIFY(!user.window.isWindowModified());
        user.press(Qt::Key_S, Qt::ControlModifier);

        WindowDriver later;
        later.window.openFile(path);
        QCOMPARE(later.window.document().contents().title, "A <b>title");
        QCOMPARE(later.window.document().contents().notes, "Two\nlines");
        QCOMPARE(later.player().length(), length);
        QVERIFY(later.text("origin").startsWith("Kept plan"));
        QTRY_COMPARE_WITH_TIMEOUT(later.text("badge"), "Proven shortest", 20000);
        later.press(Qt::Key_End);
        QVERIFY(isGoal(later.instance(), later.onStage()));
    }

    void anEditDropsThePlanAndUndoBringsItBack() {
        WindowDriver user;
        QVERIFY(user.solveAndWait());
        const int length = user.player().length();
        user.click(Side::Start, {1, 2});
        QCOMPARE(user.player().length(), 0);
        QVERIFY(user.window.document().contents().plans.empty());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.player().length(), length);
        QVERIFY(user.find("expanded")->isVisible());
        QVERIFY(user.find("resultGuide")->isVisible());
        QVERIFY(user.text("resultGuide").startsWith("Solve again"));
        QVERIFY(user.solveAndWait());
        QVERIFY(!user.find("resultGuide")->isVisible());
    }

    void savingLeavesATypedFileAsItWas() {
        const QString path = folder_->filePath("typed.txt");
        writeFile(path, typedForm);
        WindowDriver user;
        user.window.openFile(path);
        user.click(Side::Start, {1, 0});
        user.answerWithText(folder_->filePath("typed.poppush"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readFile(path), typedForm);
        QCOMPARE(openInstanceFile(folder_->filePath("typed.poppush")).instance.objectCount(), 3);
    }

    void anExampleIsNeverSavedOverTheOpenFile() {
        const QString path = folder_->filePath("mine.poppush");
        saveInstanceFile(path, parseInstanceFile(typedForm));
        WindowDriver user;
        user.window.openFile(path);
        user.onDialog([](QWidget* gallery) { QTest::keyClick(gallery, Qt::Key_Return); });
        user.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(user.window.document().contents().title, "First steps");
        QVERIFY(user.window.document().path().isEmpty());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.window.document().path(), path);
    }

    void opensADroppedFileOnceChangesMayGo() {
        const QString path = folder_->filePath("dropped.txt");
        writeFile(path, typedForm);
        WindowDriver user;
        user.click(Side::Start, {1, 2});
        user.answerMessage(QMessageBox::Cancel);
        drop(user, path);
        QTRY_VERIFY(user.lastMessage.startsWith("Save the changes"));
        QCOMPARE(user.instance().objectCount(), 10);
        user.answerMessage(QMessageBox::Discard);
        drop(user, path);
        QTRY_COMPARE(user.window.document().path(), path);
    }

    void listsRecentFilesNewestFirst() {
        WindowDriver user;
        for (const char* name : {"first.txt", "R&D.txt"}) {
            writeFile(folder_->filePath(name), typedForm);
            user.window.openFile(folder_->filePath(name));
        }
        auto* menu = user.find<QMenu>("recentFiles");
        menu->popup({});
        QVERIFY(menu->actions().at(0)->text().startsWith("&1  R&&D.txt"));
        QTest::keyClick(menu, Qt::Key_2);
        QTRY_COMPARE(user.window.document().path(), folder_->filePath("first.txt"));
    }

    void recoversTwoWindowsAfterAKill() {
        const QString path = folder_->filePath("lesson.poppush");
        saveInstanceFile(path, parseInstanceFile(typedForm));
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {victimFlag, path});
        QVERIFY(victim.waitForReadyRead(60000));
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 2, 60000);
        QVERIFY(AbandonedWork::find().empty()); // Its owner still runs.
        victim.kill();
        QVERIFY(victim.waitForFinished());

        WindowDriver user;
        user.answerMessage(QMessageBox::Cancel);
        offerRecovery(user.window);
        QVERIFY(user.lastMessage.contains("lesson.poppush: 3 objects"));
        QVERIFY(user.lastMessage.contains(": 10 objects"));
        QVERIFY(!user.window.isWindowModified());

        user.answerMessage(QMessageBox::Open);
        offerRecovery(user.window);
        std::map<QString, int> objectsByPath;
        for (MainWindow* window : shownWindows()) {
            QVERIFY(window->isWindowModified());
            objectsByPath[window->document().path()] = window->document().instance().objectCount();
        }
        QVERIFY((objectsByPath == std::map<QString, int>{{path, 3}, {{}, 10}}));
        QCOMPARE(openInstanceFile(path).instance.objectCount(), 2);
        QCOMPARE(copies().size(), 2);
        QVERIFY(AbandonedWork::find().empty());

        for (MainWindow* window : shownWindows()) {
            user.answerMessage(QMessageBox::Discard);
            window->close();
        }
        QVERIFY(copies().isEmpty());
    }

    void asksBeforeWrongTextIsLost() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "depth: ");
        QTRY_VERIFY(user.find<SolvePage>()->textView().hasWrongText());
        user.answerMessage(QMessageBox::Cancel);
        user.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(user.lastMessage.startsWith("The text view has a mistake"));
        QVERIFY(user.window.isVisible());
    }

    void recoversTextWithAMistake() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "depth: ");
        QTRY_COMPARE(copies().size(), 1);
        const QString typed = user.find<TextField>()->text();
        // Copies that nobody has locked are what a crash leaves.
        const QDir folder(folder_->filePath("data/keeping_test/recovery"));
        for (const QFileInfo& file : folder.entryInfoList({"*.poppush", "*.text"})) {
            QFile::copy(file.filePath(), folder.filePath("left." + file.suffix()));
        }
        user.click("revertText");
        QCOMPARE(copies().size(), 1);

        WindowDriver later;
        AbandonedWork::find().at(0).restoreInto(later.window.document());
        QVERIFY(later.find<TextField>()->isVisible());
        QCOMPARE(later.find<TextField>()->text(), typed);
        QVERIFY(later.find<TextView>()->hasWrongText());
    }

    void aFreshDocumentHasNothingToSave() {
        Document document(parseInstanceFile(typedForm));
        document.markModified();
        document.reset(parseInstanceFile(typedForm));
        QVERIFY(!document.isModified());
    }

    void undoingATitleKeepsLaterPlans() {
        Document document(parseInstanceFile(typedForm));
        document.replace("Title", {document.instance(), "New", {}});
        KeptPlan compared;
        compared.isCompared = true;
        document.keepComparison({compared});
        document.undoStack().undo();
        QCOMPARE(document.contents().title, "");
        QVERIFY(document.contents().plans == std::vector{compared});
    }

    void keepsNoCopyOfWhatIsSavedOrUndone() {
        WindowDriver user;
        user.click(Side::Start, {1, 2});
        QTRY_COMPARE(copies().size(), 1);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(copies().isEmpty());
    }

    void saysSoIfNoCopyCanBeKept() {
        writeFile(folder_->filePath("data"), "a file where a folder should be");
        WindowDriver user;
        user.click(Side::Start, {1, 2});
        QTRY_VERIFY(user.text("notice").startsWith("Unsaved changes would not survive a crash"));
    }

private:
    [[nodiscard]] QStringList copies() const {
        return QDir(folder_->filePath("data/keeping_test/recovery")).entryList({"*.poppush"});
    }

    std::optional<QTemporaryDir> folder_;
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    applyAppStyle();
    if (QApplication::arguments().value(1) == victimFlag) {
        return editAndWait(QApplication::arguments().value(2));
    }
    KeepingTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "keeping_test.moc"
