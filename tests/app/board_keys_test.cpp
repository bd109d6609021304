// The player and the boards use the same keys. A board takes them only once the person has chosen that.
#include "app/widgets/appearance.h"
#include "app/window/app_style.h"
#include "tests/app/editor_driver.h"

#include <QStandardPaths>

using namespace poppush;

namespace {

bool hasFrame(Designer& user, Side side) {
    const QImage image = user.board(side)->grab().toImage();
    return image.pixelColor(0, image.height() / 2) == screenTheme().accent;
}

void pressPlayersKeys(Designer& user) {
    user.keys({Qt::Key_Right, Qt::Key_Space, Qt::Key_End, Qt::Key_Space, Qt::Key_Left, Qt::Key_Home});
    user.type("vhw[]+-=");
}

} // namespace

class BoardKeysTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QStandardPaths::setTestModeEnabled(true);
        applyAppStyle();
    }

    void spacePlaysAfterADragIsUndone() {
        Designer user;
        user.load(makeInstance(2, Match::Exact, {{"A", "B"}, {}, {}}, {{}, {"A", "B"}, {}}));
        QVERIFY(user.solveAndWait());
        user.drag(Side::Start, {0, 1}, {2, 0});
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_Space);
        QVERIFY(user.player().isPlaying());
        const SceneView view = user.find<Stage>()->look().view;
        user.type("v");
        QVERIFY(user.find<Stage>()->look().view != view);
        QVERIFY(user.field() == nullptr && !hasFrame(user, Side::Start));
        QCOMPARE(user.steps(), 0);
    }

    void noUseOfThePointerGivesABoardThePlayersKeys() {
        const std::vector<void (*)(Designer&)> gestures = {
            [](Designer& user) {
                user.drag(Side::Goal, {0, 1}, {2, 0});
            },
            [](Designer& user) { user.click("startAddStack"); },
            [](Designer& user) {
                user.click(Side::Start, {2, 0});
                user.press(Qt::Key_Z, Qt::ControlModifier);
            },
            [](Designer& user) {
                user.click(Side::Start, {1, 1});
                user.type("tea\n");
            },
            [](Designer& user) {
                user.press(Qt::Key_F6);
                user.click(Side::Start, {0, 0});
                user.keys({Qt::Key_Delete});
                user.press(Qt::Key_U, Qt::ControlModifier);
            },
        };
        for (const auto gesture : gestures) {
            Designer user;
            gesture(user);
            const Instance before = user.instance();
            pressPlayersKeys(user);
            QCOMPARE(user.instance(), before);
            QVERIFY(user.field() == nullptr);
        }
    }

    void editingByKeysIsShownAndEscapeEndsIt() {
        Designer user;
        user.click(Side::Goal, {0, 0});
        user.type("x");
        QVERIFY(user.text("goalHint").startsWith("F6"));
        user.press(Qt::Key_F6);
        QVERIFY(hasFrame(user, Side::Goal));
        QVERIFY(user.text("goalHint").contains("Esc"));
        user.keys({Qt::Key_End, Qt::Key_Space});
        QCOMPARE(user.instance().objectCount(), 4);

        user.press(Qt::Key_Escape);
        QVERIFY(!hasFrame(user, Side::Goal) && user.find("stageCanvas")->hasFocus());
        pressPlayersKeys(user);
        QCOMPARE(user.steps(), 1);
    }

    void anotherDocumentEndsEditingByKeys() {
        Designer user;
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(hasFrame(user, Side::Start));
        user.load(makeInstance(2, Match::Exact, {{"A"}, {}}, {{}, {"A"}}));
        pressPlayersKeys(user);
        QCOMPARE(user.steps(), 0);
        QVERIFY(user.field() == nullptr);
    }
};

QTEST_MAIN(BoardKeysTest)
#include "board_keys_test.moc"
