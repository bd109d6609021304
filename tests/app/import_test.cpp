// Opening, dropping and pasting other people's instances.
#include "app/editor/import_dialog.h"
#include "app/editor/text_field.h"
#include "tests/app/window_driver.h"
#include "tests/files/reading.h"

#include <QClipboard>
#include <QFileDialog>
#include <QMimeData>
#include <QPushButton>
#include <QTemporaryDir>

using namespace poppush;

namespace {

constexpr auto lists = "start = [['A', 'B'], [], ['C']]\ngoal = [['C'], ['A', 'B'], []]";

QString sample(const QString& name) {
    return POPPUSH_TEST_DATA "/foreign/" + name;
}

void clickIn(QWidget* dialog, const char* name) {
    QTest::mouseClick(dialog->findChild<QWidget*>(name), Qt::LeftButton);
}

void keyIn(QWidget* dialog, const char* name, Qt::Key key) {
    QTest::keyClick(dialog->findChild<QWidget*>(name), key);
}

QString textIn(QWidget* dialog, const char* name) {
    return dialog->findChild<QLabel*>(name)->text();
}

QImage pictureIn(QWidget* dialog) {
    return dialog->findChild<QWidget*>("importPicture")->grab().toImage();
}

void paste(WindowDriver& driver, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    driver.press(Qt::Key_V, Qt::ControlModifier);
}

void drop(WindowDriver& driver, const QMimeData& data) {
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &enter);
    QDropEvent event({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &event);
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void thePictureFollowsEachChangedGuess() {
        WindowDriver driver;
        QString notices;
        std::vector<QImage> pictures;
        driver.onDialog([&](QWidget* dialog) {
            notices = textIn(dialog, "importNotices");
            pictures.push_back(pictureIn(dialog));
            keyIn(dialog, "top-first", Qt::Key_Down);
            pictures.push_back(pictureIn(dialog));
            WindowDriver::typeInto(dialog->findChild<QWidget*>("importDepth"), "2");
            pictures.push_back(pictureIn(dialog));
            keyIn(dialog, "importMatch", Qt::Key_Down);
            clickIn(dialog, "importAccept");
        });
        paste(driver, lists);
        QVERIFY(notices.contains("taken to be 3, the number of objects"));
        QVERIFY(pictures.at(0) != pictures.at(1) && pictures.at(1) != pictures.at(2));
        QCOMPARE(driver.instance(),
                 makeInstance(2, Match::ByStack, {{"B", "A"}, {}, {"C"}}, {{"C"}, {"B", "A"}, {}}));
    }

    void anErrorShowsInPlaceAndCancelChangesNothing() {
        WindowDriver driver;
        const Instance before = driver.instance();
        QString message;
        bool couldAccept = true;
        driver.onDialog([&](QWidget* dialog) {
            WindowDriver::typeInto(dialog->findChild<QWidget*>("importDepth"), "1");
            message = textIn(dialog, "importMessage");
            couldAccept = dialog->findChild<QWidget*>("importAccept")->isEnabled();
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        paste(driver, lists);
        QVERIFY2(message.contains("line 1: stack 1 of the start holds 2 objects"), qPrintable(message));
        QVERIFY(!couldAccept);
        QCOMPARE(driver.instance(), before);
    }

    void twoReadingsGetAQuestion() {
        WindowDriver driver;
        QString message;
        bool couldAccept = true;
        driver.onDialog([&](QWidget* dialog) {
            message = textIn(dialog, "importMessage");
            couldAccept = dialog->findChild<QWidget*>("importAccept")->isEnabled();
            clickIn(dialog, "importYes");
            clickIn(dialog, "importAccept");
        });
        paste(driver, "A\tB\nC\tD\n\nB\tA\nD\tC");
        QVERIFY(message.endsWith("Is a stack a row or a column?") && !couldAccept);
        QCOMPARE(driver.named(Side::Start), (NamedStacks{{"C", "A"}, {"D", "B"}}));
    }

    void takesADroppedFileOrText() {
        WindowDriver driver;
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(sample("bay.dat"))});
        driver.onDialog([](QWidget* dialog) {
            keyIn(dialog, "importMatch", Qt::Key_Down);
            clickIn(dialog, "importAccept");
        });
        drop(driver, file);
        QTRY_COMPARE(driver.instance().match, Match::Retrieve);
        QCOMPARE(driver.instance().depth, 5);

        QMimeData text;
        text.setText(contentsOf(sample("hanoi.pddl"))); // It leaves nothing to guess.
        drop(driver, text);
        QTRY_COMPARE(driver.instance().rule, Rule::Smaller);
    }

    void aPasteIntoTheTextViewBecomesTheTypedForm() {
        WindowDriver driver;
        driver.press(Qt::Key_T, Qt::ControlModifier);
        driver.onDialog([](QWidget* dialog) { clickIn(dialog, "importAccept"); });
        paste(driver, lists);
        QTRY_COMPARE(driver.find<TextField>()->text(),
                     "depth: 3\nmatch: exact\nstart:\n1: A B\n2:\n3: C\ngoal:\n1: C\n2: A B\n3:\n");

        driver.press(Qt::Key_A, Qt::ControlModifier);
        paste(driver, "depth: 1\nstart:\n1: a\ngoal:\n2: a");
        QTRY_COMPARE(driver.instance().depth, 1);
        driver.press(Qt::Key_T, Qt::ControlModifier);
    }

    void saveAsksForANewNameForAForeignFile() {
        WindowDriver driver;
        const QTemporaryDir folder;
        const QString path = folder.filePath("level.json");
        QVERIFY(QFile::copy(sample("tubes.json"), path));
        driver.onDialog([](QWidget* dialog) { clickIn(dialog, "importAccept"); });
        driver.window.openFile(path);
        QCOMPARE(driver.instance().rule, Rule::Same);
        QString offered;
        driver.onDialog([&](QWidget* dialog) {
            offered = qobject_cast<QFileDialog*>(dialog)->selectedFiles().value(0);
            dialog->close();
        });
        driver.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(offered, folder.filePath("level.poppush"));
        QCOMPARE(contentsOf(path), contentsOf(sample("tubes.json")));
    }
};

QTEST_MAIN(ImportTest)
#include "import_test.moc"
