// The three views, the reasons for moves, the phases of the paper's constructions, and access for all.
#include "app/render/plans/move_words.h"
#include "app/widgets/appearance.h"
#include "app/widgets/preferences.h"
#include "app/widgets/stage_canvas.h"
#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"
#include "tests/app/window_driver.h"
#include "tests/core/scrambled_instance.h"

#include <poppush/random.h>

#include <QAccessible>
#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QSvgGenerator>
#include <QTemporaryDir>
#include <QToolTip>

using namespace poppush;

namespace {

constexpr std::array allViews{SceneView::Stacks, SceneView::Shelf, SceneView::Pebbles};

std::shared_ptr<Timeline> timelineOf(const Instance& instance, PhasedPlan (*construct)(const Instance&)) {
    const PhasedPlan built = construct(instance);
    return std::make_shared<Timeline>(instance, built.plan, built.phases);
}

/// A stage on its own.
struct Theatre {
    explicit Theatre(const std::shared_ptr<const Timeline>& timeline, SceneView view = SceneView::Stacks) {
        player.setLength(timeline->length());
        stage.setTimeline(timeline);
        stage.resize(900, 460);
        stage.show();
        canvas.setView(view);
    }

    std::vector<QRectF> placesAt(double position) {
        player.seek(position);
        return canvas.frame().picture().places();
    }

    QString toolTipAt(QPointF point) {
        QHelpEvent help(QEvent::ToolTip, point.toPoint(), canvas.mapToGlobal(point.toPoint()));
        QApplication::sendEvent(&canvas, &help);
        return QToolTip::text();
    }

    Player player;
    PlayerActions actions{player};
    Stage stage{player, actions};
    StageCanvas& canvas = *stage.findChild<StageCanvas*>();
};

class PlaceRecorder : public SceneOverlay {
public:
    void paint(QPainter& /*painter*/, const Scene& /*scene*/, std::span<const QRectF> places,
               const Theme& /*theme*/) const override {
        seen.assign(places.begin(), places.end());
    }
    [[nodiscard]] QString describe(const Scene& /*scene*/, ObjectId object) const override {
        return QString("object %1").arg(object);
    }
    [[nodiscard]] QString summary(const Scene& scene) const override {
        return QString("after %1").arg(scene.movesMade);
    }

    mutable std::vector<QRectF> seen;
};

} // namespace

class StageTest : public QObject {
    Q_OBJECT

private slots:
    void inEveryViewObjectsStayInSightAndNeverJump() {
        const auto timeline = timelineOf(randomInstance(4, 3, 9, 1), polyD);
        for (const SceneView view : allViews) {
            Theatre theatre(timeline, view);
            std::vector<QRectF> before = theatre.placesAt(0);
            for (int frame = 1; frame <= 8 * 200; ++frame) {
                const std::vector<QRectF> now = theatre.placesAt(frame / 200.0);
                for (std::size_t object = 0; object < now.size(); ++object) {
                    QVERIFY(QRectF(theatre.canvas.rect()).contains(now[object]));
                    QVERIFY(QLineF(before[object].center(), now[object].center()).length() < 20);
                }
                before = now;
            }
        }
    }

    void onTheShelfObjectsSlideToTheOpeningAndArePushedBack() {
        const Instance instance = makeInstance(3, Match::Exact, {{"A", "B"}, {"C"}}, {{"A"}, {"C", "B"}});
        Theatre theatre(std::make_shared<Timeline>(instance, Plan{{0, 1}}), SceneView::Shelf);
        const std::vector<QRectF> start = theatre.placesAt(0);
        const std::vector<QRectF> end = theatre.placesAt(1);
        QCOMPARE(end[0], start[1]);
        QCOMPARE(end[1], start[2]);
        QCOMPARE(end[2].left(), start[0].left());
        QVERIFY(start[0].right() < start[1].left() && start[0].top() < start[1].top());
        for (int frame = 0; frame < 100; ++frame) {
            const std::vector<QRectF> now = theatre.placesAt(frame / 100.0);
            QVERIFY(!now[1].intersects(now[0]) && !now[1].intersects(now[2]));
        }
    }

    void everyPebblePassesTheRoot() {
        const auto timeline = timelineOf(randomInstance(5, 3, 10, 2), polyD);
        Theatre theatre(timeline, SceneView::Pebbles);
        for (int move = 0; move < 6; ++move) {
            QPointF highest(0, 1000);
            for (int frame = 0; frame < 200; ++frame) {
                const QPointF centre =
                    theatre.placesAt(move + frame / 200.0)[timeline->step(move).object].center();
                highest = centre.y() < highest.y() ? centre : highest;
            }
            QVERIFY(std::abs(highest.x() - theatre.canvas.width() / 2.0) < 8);
        }
    }

    void everyViewFitsAnySizeAndZoomsToTheMovingObject() {
        for (const auto& [stacks, depth] : {std::pair{3, 1}, {51, 40}, {256, 1}, {3, 256}, {201, 100}}) {
            const auto timeline = timelineOf(randomInstance(stacks, depth, (stacks - 1) * depth, 1), polyLsr);
            for (const SceneView view : allViews) {
                Theatre theatre(timeline, view);
                QVERIFY(std::ranges::none_of(theatre.placesAt(0), &QRectF::isEmpty));
                theatre.stage.viewport().zoomBy(1000, {0, 0});
                const int move = timeline->length() / 2;
                const ObjectId object = timeline->step(move).object;
                const QRectF place = theatre.placesAt(move + 0.97)[object];
                QVERIFY(place.height() > 40 && place.width() > 40);
                QCOMPARE(theatre.toolTipAt(place.center())
                             .section('>', 1)
                             .section(QRegularExpression("[ <]"), 0, 0),
                         timeline->styles()[object].name);
                const QImage picture = theatre.canvas.grab().toImage();
                QVERIFY(picture.pixelColor((place.center() - QPointF(0, place.height() * 0.35)).toPoint()) !=
                        screenTheme().card);
            }
        }
    }

    void anOverlayIsToldWhereEachViewPutsTheObjects() {
        for (const SceneView view : allViews) {
            Theatre theatre(timelineOf(randomInstance(4, 3, 9, 1), polyD), view);
            const auto overlay = std::make_shared<PlaceRecorder>();
            theatre.stage.setOverlay(overlay);
            QApplication::processEvents();
            const std::vector<QRectF> places = theatre.placesAt(2.5);
            theatre.canvas.grab();
            QVERIFY(overlay->seen == places);
            QCOMPARE(theatre.stage.findChild<QLabel*>("overlaySummary")->text(), "after 2");
            QVERIFY(theatre.toolTipAt(places[4].center()).contains("object 4"));
        }
    }

    void reasonsTellWhatThePlanGoesOnToDo() {
        const Instance instance =
            makeInstance(3, Match::Exact, {{"<b>%1", "B", "C"}, {"D"}, {}}, {{"B", "C"}, {"D", "<b>%1"}, {}});
        const Timeline timeline(instance, {{0, 2}, {0, 2}, {0, 1}, {2, 0}, {2, 0}});
        const MoveWords words(timeline);
        QCOMPARE(words.reason(0),
                 "Parked until move 5. It helps to dig out <b>%1, which goes to its goal in move 3.");
        QCOMPARE(words.reason(1),
                 "Parked until move 4. It uncovers <b>%1, which goes to its goal in move 3.");
        QCOMPARE(words.reason(2),
                 "To its goal, where it stays. It frees the goal place of B, which arrives in move 4.");
        QCOMPARE(words.reason(4), "To its goal, where it stays.");
        QCOMPARE(words.briefReason(0), "parked");
        QCOMPARE(words.briefReason(1), "uncovers <b>%1");
        QCOMPARE(words.reasonAt(0), "Settled objects: 1 of 4.");
        QCOMPARE(words.captionAt(5), "Goal reached in 5 moves");

        const Timeline wandering(instance, {{1, 2}, {2, 1}, {1, 2}});
        QCOMPARE(MoveWords(wandering).reason(0), "Leaves its goal, and is parked until move 2.");
        QCOMPARE(MoveWords(wandering).reason(1), "To its goal, but only until move 3.");
        QCOMPARE(MoveWords(wandering).reason(2), "Parked, and not moved again.");
        QCOMPARE(MoveWords(wandering).captionAt(3), "Short of the goal after 3 moves");
    }

    void theTintedSetsAreWhatEachPhaseAchieves() {
        int checked = 0;
        for (int seed = 0; seed < 60; ++seed) {
            const Instance instance = scrambledInstance(3 + seed % 6, 4, (3 + seed % 6) * 4 - 2 - seed % 5,
                                                        seed, seed % 2 == 0 ? Match::Exact : Match::ByStack);
            const auto timeline = timelineOf(instance, polyLsr);
            for (const Phase& phase : timeline->phases()) {
                const StackRoles roles = timeline->rolesIn(phase.firstMove);
                const bool isReorder = phase.name.starts_with("Reorder");
                QCOMPARE(roles.dividesObjects(), isReorder || phase.name.starts_with("Consolidate"));
                const Arrangement after = timeline->arrangementAfter(phase.firstMove + phase.moveCount);
                for (int stack = 0; roles.dividesObjects() && stack < instance.stackCount(); ++stack) {
                    const auto stays = [&](ObjectId object) {
                        return roles.setOf(object) == roles.of(stack) ||
                               roles.setOf(object) == StackRole::None;
                    };
                    QVERIFY(isReorder ? std::ranges::is_partitioned(after[stack], stays)
                                      : std::ranges::all_of(after[stack], stays));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 500);
    }

    void polyDMarksTheStackThatItBuilds() {
        const auto timeline = timelineOf(randomInstance(5, 4, 14, 3), polyD);
        for (const Phase& phase : timeline->phases()) {
            const std::vector<StackRoles::Run> runs = timeline->rolesIn(phase.firstMove).runs();
            QCOMPARE(runs.size(), 1U);
            const int stack = runs.front().first;
            QCOMPARE(timeline->arrangementAfter(phase.firstMove + phase.moveCount)[stack].front(),
                     timeline->instance().goal[stack].front());
        }
    }

    void phasesFromElsewhereAreNamedButNotTinted() {
        const Instance instance = randomInstance(5, 4, 14, 3);
        PhasedPlan built = polyLsr(instance);
        built.phases[1].name = "<b>&%1";
        const Timeline timeline(instance, built.plan, built.phases);
        QVERIFY(timeline.rolesIn(built.phases[1].firstMove).runs().empty());
        QVERIFY(MoveWords(timeline).phase(1).endsWith(": <b>&%1"));
    }

    void slidesKeepNamesAsTypedInEveryView() {
        const Instance instance = makeInstance(2, Match::Exact, {{"<b>&"}, {}, {}}, {{}, {"<b>&"}, {}});
        for (const SceneView view : allViews) {
            const Figure slide = planSlide(timelineOf(instance, polyD), 0.5, {view});
            QBuffer svg;
            QSvgGenerator generator;
            generator.setOutputDevice(&svg);
            QPainter painter(&generator);
            slide.paint(painter, {{}, slide.size}, Theme());
            painter.end();
            QVERIFY(svg.data().contains("Move 1 of 1: &lt;b&gt;&amp; from stack 1 to stack 2"));
            QVERIFY(svg.data().contains(">&lt;b&gt;&amp;<"));
        }
    }

    void withReducedMotionOnlyWholeMovesAreShown() {
        Appearance::shared().setReducesMotion(true);
        const auto restore = qScopeGuard([] { Appearance::shared().setReducesMotion(false); });
        Theatre theatre(timelineOf(randomInstance(4, 3, 9, 1), polyD));
        Player& player = theatre.player;
        player.stepForward();
        QCOMPARE(player.position(), 1.0);
        player.showMove(4);
        QCOMPARE(player.position(), 5.0);
        player.stepBack();
        QCOMPARE(player.position(), 4.0);
        player.seek(2.5);
        QCOMPARE(theatre.stage.scene().arrangement, theatre.stage.timeline()->arrangementAfter(3));
        QVERIFY(!theatre.stage.scene().move);

        player.seek(player.length() - 4);
        QList<double> positions;
        connect(&player, &Player::positionChanged, &player, [&] { positions << player.position(); });
        player.setSpeedIndex(5);
        player.play();
        QTRY_VERIFY(!player.isPlaying());
        QVERIFY(std::ranges::all_of(positions, [](double position) { return position == qRound(position); }));
        QCOMPARE(positions.last(), player.length());
    }

    void aScreenReaderFindsEachObjectWhereItIsDrawn() {
        const Instance instance = makeInstance(3, Match::Exact, {{"A", "B"}, {"C"}}, {{"A"}, {"C", "B"}});
        for (const SceneView view : allViews) {
            Theatre theatre(std::make_shared<Timeline>(instance, Plan{{0, 1}}), view);
            const QAccessibleInterface* board = QAccessible::queryAccessibleInterface(&theatre.canvas);
            const QAccessibleInterface* second = board->child(1);
            QCOMPARE(second->text(QAccessible::Name), "B, stack 1, slot 2");
            QCOMPARE(second->text(QAccessible::Description), "Goal: stack 2, slot 2");
            QCOMPARE(board->indexOfChild(second), 1);

            const QPoint centre = theatre.canvas.mapToGlobal(theatre.placesAt(1)[1].center().toPoint());
            QVERIFY(!second->isValid());
            const QAccessibleInterface* moved = board->childAt(centre.x(), centre.y());
            QVERIFY(moved != nullptr && moved->parent() == board && moved->rect().contains(centre));
            QCOMPARE(moved->text(QAccessible::Name), "B, stack 2, slot 2");
            QVERIFY(board->text(QAccessible::Description).startsWith("Goal reached in 1 move"));
        }
    }

    void tabCrossesTheStageInOrderAndSpacePressesAButton() {
        WindowDriver user;
        user.load(randomInstance(5, 4, 14, 3));
        user.choose("solver", "poly-lsr");
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_Home);
        user.press(Qt::Key_H);
        user.find("viewShelf")->setFocus();
        user.press(Qt::Key_Space);
        QCOMPARE(user.find<Stage>()->look().view, SceneView::Shelf);
        QVERIFY(!user.player().isPlaying());
        for (const char* name : {"viewPebbles", "showHeuristic", "startEdit", "stageCanvas", "goalType",
                                 "goalAddStack", "goalBoard", "shownHeuristic", "chartAllHeuristics",
                                 "checkHeuristicLink", "toStart", "stepBack", "playPause", "stepForward",
                                 "toEnd", "previousPhase", "scrubber", "nextPhase", "speed"}) {
            user.press(Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget()->objectName(), name);
        }
    }

    void theSolverTheViewAndTheShownHeuristicAreRemembered() {
        const QTemporaryDir home;
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home.path());
        setRemembering(true);
        const auto restore = qScopeGuard([] { setRemembering(false); });
        {
            WindowDriver user;
            user.choose("solver", "astar");
            user.enter("timeLimit", "7.5");
            user.click("viewPebbles");
            user.click("showHeuristic");
            user.choose("shownHeuristic", "dbh1");
        }
        WindowDriver later;
        QCOMPARE(later.find<QComboBox>("solver")->currentData(), "astar");
        QCOMPARE(later.find("timeLimit")->property("value"), 7.5);
        QCOMPARE(later.find<Stage>()->look().view, SceneView::Pebbles);
        QVERIFY(later.text("overlaySummary").startsWith("DBH1 = "));
    }

    void clicksAndKeysSwitchViewsAndStepByPhaseInAReopenedPlan() {
        WindowDriver user;
        user.load(randomInstance(5, 4, 14, 3));
        user.choose("solver", "poly-lsr");
        QVERIFY(user.solveAndWait());
        user.window.document().reset(parseInstanceFile(toJson(user.window.document().contents())));
        auto* stage = user.find<Stage>();
        stage->setFocus();
        const std::vector<Phase> phases = polyLsr(user.instance()).phases;
        for (const Phase& phase : phases) {
            QCOMPARE(user.player().position(), phase.firstMove);
            QVERIFY(!stage->timeline()->rolesIn(phase.firstMove).runs().empty());
            user.press(Qt::Key_BracketRight);
            QVERIFY(user.text("phase").contains("done: " + QString::fromStdString(phase.name)));
        }
        user.press(Qt::Key_BracketLeft);
        user.click("previousPhase");
        QCOMPARE(user.player().position(), phases[phases.size() - 2].firstMove);
        QTest::mouseClick(user.find("phaseBand"), Qt::LeftButton, {}, {11, 5});
        QCOMPARE(user.player().moveNumber(), 1);

        user.click("viewShelf");
        QCOMPARE(stage->look().view, SceneView::Shelf);
        user.press(Qt::Key_V);
        QCOMPARE(stage->look().view, SceneView::Pebbles);
        QVERIFY(user.find<QAbstractButton>("viewPebbles")->isChecked());
        user.load(randomInstance(3, 3, 5, 1));
        QCOMPARE(stage->look().view, SceneView::Pebbles);
        QVERIFY(!user.find("phaseBand")->isVisible() && !user.find("moveReason")->isVisible());
    }
};

QTEST_MAIN(StageTest)
#include "stage_test.moc"
