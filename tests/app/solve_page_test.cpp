// The layout of the Solve page: two large boards, of which one is edited in place and plays the plan.
#include "app/export/figure_writers.h"
#include "app/pages/solve/heuristic_chart_view.h"
#include "app/render/boards/object_faces.h"
#include "app/widgets/preferences.h"
#include "app/widgets/stage_canvas.h"
#include "app/window/app_style.h"
#include "app/window/manual/manual_view.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QTableView>
#include <QTemporaryDir>

using namespace poppush;

namespace {

constexpr int patience = 60000;

/// What a pointer at the middle of the start's board would reach.
QWidget* onTop(WindowDriver& user) {
    const QWidget* canvas = user.find("stageCanvas");
    return user.window.childAt(canvas->mapTo(&user.window, canvas->rect().center()));
}

QRect placeOf(WindowDriver& user, const QWidget* widget) {
    return {widget->mapTo(&user.window, QPoint()), widget->size()};
}

} // namespace

class SolvePageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyAppStyle(); }

    void deepAndWideBoardsShowTheirNames_data() {
        QTest::addColumn<int>("stacks");
        QTest::addColumn<int>("depth");
        QTest::newRow("3 x 20") << 3 << 20;
        QTest::newRow("20 x 4") << 20 << 4;
    }

    void deepAndWideBoardsShowTheirNames() {
        QFETCH(int, stacks);
        QFETCH(int, depth);
        WindowDriver user;
        user.load(randomInstance(stacks, depth, 40, 1));
        QCoreApplication::processEvents();
        for (const Side side : {Side::Start, Side::Goal}) {
            const ObjectFaces faces(user.board(side)->boardLayout().objectSize());
            QVERIFY(user.board(side)->isVisible() && faces.showsNames());
            QVERIFY(faces.font().pixelSize() >= 10);
        }
        const QRect start = placeOf(user, user.board(Side::Start));
        const QRect goal = placeOf(user, user.board(Side::Goal));
        QVERIFY(stacks < depth ? goal.left() > start.right() : goal.top() > start.bottom());
    }

    void thePlanListShowsTenMoves() {
        WindowDriver user;
        QVERIFY(user.solveAndWait());
        QCoreApplication::processEvents();
        const auto* moves = user.find<QTableView>("moves");
        QVERIFY(moves->viewport()->height() >= 10 * moves->rowHeight(0));
    }

    void theStartPlaysThePlanInPlaceAndComesBackToBeEdited() {
        WindowDriver user;
        auto* canvas = user.find<StageCanvas>();
        const QRect before = placeOf(user, canvas);
        QCOMPARE(onTop(user), user.board(Side::Start));
        QCOMPARE(user.board(Side::Start)->boardLayout().objectRect({1, 1}),
                 canvas->viewport().layout().objectRect({1, 1}));
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_End);
        QCOMPARE(onTop(user), canvas);
        QCOMPARE(placeOf(user, canvas), before);
        QCOMPARE(user.text("startTitle"), "After 14 moves");
        QVERIFY(user.board(Side::Goal)->isVisible());

        const std::array<std::function<void()>, 4> waysBack{
            [&] { user.press(Qt::Key_Home); }, [&] { user.click("startEdit"); },
            [&] { QTest::mouseDClick(canvas, Qt::LeftButton); }, [&] { user.press(Qt::Key_F6); }};
        for (const std::function<void()>& goBack : waysBack) {
            user.press(Qt::Key_End);
            QCOMPARE(onTop(user), canvas);
            goBack();
            QCOMPARE(onTop(user), user.board(Side::Start));
            QCOMPARE(user.text("startTitle"), "Start");
            QCOMPARE(user.player().length(), 14);
        }
        QVERIFY(user.board(Side::Start)->isEditedByKeys());
    }

    void playingFromAnEditedBoardDoesNotBeginToEditTheOther() {
        WindowDriver user;
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_Home);
        user.click(Side::Start, {0, 0});
        for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Space, Qt::Key_V}) {
            user.press(key);
        }
        QVERIFY(!user.board(Side::Goal)->isEditedByKeys());
        QCOMPARE(user.window.document().undoStack().count(), 0);
    }

    void anotherViewGivesWayToEditing() {
        WindowDriver user;
        user.press(Qt::Key_V);
        QCOMPARE(onTop(user), user.find("stageCanvas"));
        user.click("startEdit");
        user.drag(Side::Start, {0, 2}, {3, 2});
        QCOMPARE(onTop(user), user.board(Side::Start));
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_End);
        QVERIFY(user.find<Stage>()->look().view == SceneView::Shelf);
        QCOMPARE(onTop(user), user.find("stageCanvas"));
    }

    void theEditorAndThePlayerShareTheirZoom() {
        WindowDriver user;
        user.load(randomInstance(30, 20, 300, 1));
        user.press(Qt::Key_Plus, Qt::ControlModifier);
        const BoardViewport& stage = user.find<Stage>()->viewport();
        QVERIFY(!stage.isFitted());
        user.board(Side::Start)->viewport().panBy({40, 30});
        QCOMPARE(user.board(Side::Start)->boardLayout().objectRect({3, 3}),
                 stage.layout().objectRect({3, 3}));
    }

    void sharesShowOnTheBoardThatIsEdited() {
        WindowDriver user;
        user.press(Qt::Key_H);
        QCoreApplication::processEvents();
        BoardEditor* start = user.board(Side::Start);
        QCOMPARE(onTop(user), start);
        const QImage withShares = start->grab().toImage();
        const QString summary = user.text("overlaySummary");
        start->setDecoration({});
        QVERIFY(start->grab().toImage() != withShares);
        user.drag(Side::Start, {0, 2}, {2, 2});
        user.drag(Side::Start, {0, 0}, {3, 2});
        QVERIFY(user.text("overlaySummary") != summary);
        QVERIFY(
            !placeOf(user, user.find("heuristicPanel")).intersects(placeOf(user, user.board(Side::Goal))));
    }

    void theChartBeginsWithOneHeuristic() {
        WindowDriver user;
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_Home);
        user.press(Qt::Key_H);
        const auto* view = user.find<HeuristicChartView>();
        QTRY_VERIFY_WITH_TIMEOUT(view->chart(), patience);
        QCOMPARE(view->chart()->legend(), (QStringList{"Moves left: 14", "Deadlock: 13"}));
        user.press(Qt::Key_A);
        QCOMPARE(view->chart()->legend().size(), std::ssize(heuristics()) + 1);
    }

    void theLimitsFoldAway() {
        WindowDriver user;
        for (const bool isUnfolded : {false, true, false}) {
            for (const char* field : {"weight", "threads", "timeLimit", "memoryLimit"}) {
                QCOMPARE(user.find(field)->isVisible(), isUnfolded);
            }
            QVERIFY(user.find("solver")->isVisible() && user.find("heuristic")->isVisible());
            user.click("solverOptions");
        }
    }

    void aNumberedObjectIsCalledOne() {
        WindowDriver user;
        user.load(makeInstance(2, Match::Exact, {{"1", "2"}, {}, {}}, {{}, {"2", "1"}, {}}));
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Right);
        QTRY_COMPARE(user.text("caption"), "Move 1 of 2: object 2 from stack 1 to stack 2");
    }

    void aSlideShowsTheGoalInEveryView() {
        const Instance one = makeInstance(2, Match::Exact, {{"A"}, {}, {}, {}}, {{}, {"A"}, {}, {}});
        Instance other = one;
        std::swap(other.goal[1], other.goal[2]);
        for (const SceneView view : {SceneView::Stacks, SceneView::Shelf, SceneView::Pebbles}) {
            const auto rightThird = [view](const Instance& instance) {
                const Figure slide = planSlide(std::make_shared<Timeline>(instance), 0, {view});
                return renderFigure(slide, {960, 540}, Theme()).copy(640, 0, 320, 540);
            };
            QVERIFY(rightThird(one) != rightThird(other));
        }
    }

    void onlyTheFirstStartPointsToTheTour() {
        userSettings().clear();
        setRemembering(true);
        const auto restore = qScopeGuard([] { setRemembering(false); });
        {
            WindowDriver user;
            QVERIFY(user.find("takeTour")->isVisible());
            user.click("takeTour");
            QVERIFY(user.find<ManualView>()->toPlainText().startsWith("A five-minute tour"));
            QVERIFY(user.solveAndWait());
            QVERIFY(!user.find("takeTour")->isVisible());
            user.window.close();
        }
        QVERIFY(WindowDriver().window.findChild<QWidget*>("takeTour") == nullptr);
    }

    void aFailedSaveOffersSaveAs() {
        const QTemporaryDir folder;
        WindowDriver user;
        user.window.document().reset(user.window.document().contents(), folder.filePath("gone/a.poppush"));
        user.onDialog([&](QWidget* dialog) {
            user.answerWithText(folder.filePath("b.poppush"));
            QTest::mouseClick(qobject_cast<QMessageBox*>(dialog)->button(QMessageBox::Save), Qt::LeftButton);
        });
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(openInstanceFile(folder.filePath("b.poppush")).title, "First steps");
    }
};

QTEST_MAIN(SolvePageTest)
#include "solve_page_test.moc"
