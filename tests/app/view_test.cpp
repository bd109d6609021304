// Fit, zoom and pan with real events, the view that follows a plan, and names that must fit their boxes.
#include "app/render/boards/board_painter.h"
#include "app/render/boards/box_layer.h"
#include "app/render/boards/object_bodies.h"
#include "app/render/fitted_name.h"
#include "app/widgets/appearance.h"
#include "app/widgets/stage_canvas.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <QScrollBar>
#include <QToolTip>

using namespace poppush;

namespace {

/// A stage's canvas on its own.
struct Screen {
    explicit Screen(const Instance& instance, const Plan& plan = {}) {
        player.setLength(static_cast<int>(plan.size()));
        canvas.setTimeline(std::make_shared<Timeline>(instance, plan));
        canvas.resize(800, 400);
        canvas.show();
    }

    void wheel(QPointF point, int notches, Qt::KeyboardModifiers modifiers = {}) {
        QWheelEvent event(point, canvas.mapToGlobal(point), {}, {0, notches * 120}, {}, modifiers,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas, &event);
    }

    [[nodiscard]] QPointF corner() const { return view.layout().extent().topLeft(); }

    Player player;
    StageCanvas canvas{player};
    BoardViewport& view = canvas.viewport();
};

Instance yard() {
    return randomInstance(51, 40, 2000, 1);
}

bool isNear(QPointF one, QPointF other) {
    return (one - other).manhattanLength() < 0.01;
}

} // namespace

class ViewTest : public QObject {
    Q_OBJECT

private slots:
    void everySizeFitsAndZoomsUntilNamesCanBeRead() {
        for (const auto& [stacks, depth] :
             {std::pair{1, 2}, {2, 1}, {4, 3}, {51, 40}, {256, 1}, {3, 256}, {256, 256}}) {
            Screen screen(randomInstance(stacks, depth, std::min(stacks * depth, maxObjects), 1));
            QVERIFY(QRectF(screen.canvas.rect()).contains(screen.view.layout().extent()));
            screen.wheel({400, 200}, 40, Qt::ControlModifier);
            QVERIFY(!screen.view.canZoomIn());
            const QSizeF size = screen.view.layout().objectSize();
            QVERIFY(size.width() > 150 && size.height() > 60);
            for (const Position slot : {Position{0, 0}, Position{stacks - 1, depth - 1}}) {
                screen.view.ensureVisible(screen.view.layout().objectRect(slot));
                const QRectF rect = screen.view.layout().objectRect(slot);
                QVERIFY(screen.view.clearArea().contains(rect));
                QVERIFY(screen.view.layout().slotAt(rect.center()) == slot);
            }
            screen.wheel({0, 0}, -40, Qt::ControlModifier);
            QVERIFY(screen.view.isFitted());
        }
    }

    void zoomingKeepsWhatIsUnderThePointer() {
        Screen screen(yard());
        const QPointF pointer(250, 220);
        const QPointF place = screen.view.layout().toGrid(pointer);
        for (const int notches : {3, 4, -2}) {
            screen.wheel(pointer, notches, Qt::ControlModifier);
            QVERIFY(isNear(screen.view.layout().fromGrid(place), pointer));
        }
    }

    void wheelDragKeysAndBarsPanAsFarAsTheBoardReaches() {
        Screen screen(yard());
        screen.wheel({400, 200}, 7, Qt::ControlModifier);
        QPointF before = screen.corner();
        const auto hasMovedBy = [&](QPointF distance) {
            return isNear(screen.corner() - std::exchange(before, screen.corner()), distance);
        };
        screen.wheel({400, 200}, -1);
        QVERIFY(hasMovedBy({0, -60}));
        screen.wheel({400, 200}, 1, Qt::ShiftModifier);
        QVERIFY(hasMovedBy({60, 0}));
        for (const Qt::MouseButton button : {Qt::MiddleButton, Qt::LeftButton}) {
            QTest::mousePress(&screen.canvas, button, {}, {300, 200});
            QTest::mouseMove(&screen.canvas, {330, 180});
            QTest::mouseRelease(&screen.canvas, button, {}, {330, 180});
            QVERIFY(hasMovedBy({30, -20}));
        }
        QTest::keyClick(&screen.canvas, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(hasMovedBy({-60, 0}));
        for (QScrollBar* bar : screen.canvas.findChildren<QScrollBar*>()) {
            QVERIFY(bar->isVisible());
            QTest::keyClick(bar, Qt::Key_Home);
        }
        QVERIFY(isNear(screen.corner(), {0, 0}));
        screen.wheel({400, 200}, 5);
        QVERIFY(isNear(screen.corner(), {0, 0}));
    }

    void anotherBoardIsFittedButOneMoreStackIsNot() {
        Screen screen(yard());
        screen.view.zoomIn();
        screen.view.setBoardSize(52, 40);
        QVERIFY(!screen.view.isFitted());
        screen.view.setBoardSize(20, 20);
        QVERIFY(screen.view.isFitted());
    }

    void keysButtonsAndTheMenuZoomTheStage() {
        WindowDriver user;
        user.load(yard());
        auto* stage = user.find<Stage>();
        user.press(Qt::Key_Plus, Qt::ControlModifier);
        QCOMPARE(stage->viewport().zoom(), 1.5);
        QTest::mouseClick(stage->findChild<QWidget*>("zoomIn"), Qt::LeftButton);
        QCOMPARE(stage->viewport().zoom(), 2.25);
        user.find("solveButton")->setFocus(); // Now only the menu's shortcuts can answer.
        user.press(Qt::Key_Minus, Qt::ControlModifier);
        QCOMPARE(stage->viewport().zoom(), 1.5);
        user.press(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(stage->viewport().isFitted());
    }

    void zoomButtonsCoverTheRailOnlyWhereSlotsAreSmall() {
        const auto showsButtons = [](const Instance& instance, int width) {
            Screen screen(instance);
            screen.canvas.resize(width, 260);
            QEnterEvent enter({}, {}, {});
            QApplication::sendEvent(&screen.canvas, &enter);
            return screen.canvas.findChild<QWidget*>("zoomIn")->isVisible();
        };
        QVERIFY(!showsButtons(randomInstance(4, 3, 9, 1), 520));
        QVERIFY(showsButtons(randomInstance(4, 3, 9, 1), 1000)); // There is room beside the board.
        QVERIFY(showsButtons(yard(), 520));
    }

    void skippingWhatIsOutOfViewChangesNoPixel() {
        const Instance instance = randomInstance(20, 20, 300, 2);
        const ObjectStyles styles = objectStyles(instance, screenTheme());
        const BoardLayout whole({0, 0, 1500, 900}, 20, 20);
        const auto picture = [&](const BoardLayout& layout) {
            QImage image(1500, 900, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            BoardPainter board(painter, layout, styles, screenTheme());
            board.stacks();
            board.objects(instance.start);
            return image;
        };
        const QImage all = picture(whole);
        const QImage part = picture(whole.seenThrough({410, 233, 900, 560}, {}));
        const QRect aboveNumbers(410, 233, 900, 538);
        QCOMPARE(part.copy(aboveNumbers), all.copy(aboveNumbers));
        const QPoint outside = whole.objectRect({0, 0}).center().toPoint();
        QVERIFY(all.pixelColor(outside) != Qt::white && part.pixelColor(outside) == Qt::white);
    }

    void crowdedBoxesLookLikeExactOnes() {
        const BoardLayout layout({0, 0, 1500, 900}, 20, 20);
        const QRectF rect(QPointF(5, 5), layout.objectSize().toSize());
        for (const int pixelRatio : {1, 2}) {
            QImage exact(QSize(80, 60) * pixelRatio, QImage::Format_RGB32);
            exact.setDevicePixelRatio(pixelRatio);
            exact.fill(Qt::white);
            QImage quick = exact;
            QPainter exactPainter(&exact);
            exactPainter.setRenderHint(QPainter::Antialiasing);
            paintBody(exactPainter, rect, Qt::black);
            QPainter quickPainter(&quick);
            ObjectBodies(quickPainter, layout, Qt::white).paint(rect, {{}, Qt::black, {}});
            for (int pixel = 0; pixel < exact.width() * exact.height(); ++pixel) {
                const QPoint point(pixel % exact.width(), pixel / exact.width());
                QVERIFY(std::abs(qGray(exact.pixel(point)) - qGray(quick.pixel(point))) <= 2);
            }
        }
    }

    void tinyBoxesCoverThePixelsThatAPainterWould() {
        const Instance instance = randomInstance(120, 100, 9000, 1);
        const ObjectStyles styles = objectStyles(instance, screenTheme());
        const std::vector<Position> positions = positionsOf(instance.start);
        const BoardLayout layout({3, 7, 601, 333}, 120, 100);
        for (const double pixelRatio : {1.0, 1.5, 2.0}) {
            QImage plain(QSize(640, 360) * pixelRatio, QImage::Format_RGB32);
            plain.setDevicePixelRatio(pixelRatio);
            plain.fill(Qt::white);
            QImage layered = plain.copy();
            QPainter plainPainter(&plain);
            QPainter layeredPainter(&layered);
            plainPainter.translate(11.3, 5.1);
            layeredPainter.translate(11.3, 5.1);
            BoxLayer layer(layeredPainter, layout, layout.objectSize());
            for (ObjectId object = 0; object < instance.objectCount(); ++object) {
                plainPainter.fillRect(layout.objectRect(positions[object]), styles[object].fill.rgb());
                QVERIFY(layer.take(layout.objectRect(positions[object]), styles[object]));
            }
            layer.paint();
            QCOMPARE(layered, plain);
        }
    }

    void theViewFollowsTheMovingObjectWithoutJumping() {
        const Instance instance = randomInstance(30, 20, 500, 3);
        Screen screen(instance, solve(instance, {.solver = "poly-lsr", .timeLimitSeconds = 300}).plan);
        screen.wheel({400, 200}, 7, Qt::ControlModifier);
        const auto interest = [&screen] { return screen.canvas.frame().picture().interest(); };
        screen.player.seek(1000);
        double travelled = 0;
        for (int frame = 1; frame < 2000; ++frame) {
            const QPointF before = screen.corner();
            screen.player.seek(1000 + frame / 87.5);
            QVERIFY(screen.view.clearArea().adjusted(-1, -1, 1, 1).contains(interest()));
            const double step = QLineF(before, screen.corner()).length();
            QVERIFY(step < screen.view.layout().extent().width() / 10);
            travelled += step;
        }
        QVERIFY(travelled > 1000);
    }

    void panningByHandHoldsTheViewUntilTheNextCommand() {
        const Instance instance = yard();
        Screen screen(instance, solve(instance, {.solver = "poly-lsr", .timeLimitSeconds = 300}).plan);
        screen.wheel({400, 200}, 9, Qt::ControlModifier);
        screen.player.play();
        screen.wheel({400, 200}, -100);
        const QPointF chosen = screen.corner();
        QTRY_VERIFY(screen.player.position() > 0.1);
        QVERIFY(isNear(screen.corner(), chosen));
        screen.player.seek(500);
        QVERIFY(screen.view.clearArea().contains(screen.canvas.frame().picture().interest()));
    }

    void aToolTipGivesTheWholeNameAsTyped() {
        const std::string name = "<b>" + std::string(60, 'x');
        Screen screen(makeInstance(1, Match::Exact, {{name}, {}}, {{}, {name}}));
        const QPoint point = screen.view.layout().objectRect({0, 0}).center().toPoint();
        QHelpEvent help(QEvent::ToolTip, point, screen.canvas.mapToGlobal(point));
        QApplication::sendEvent(&screen.canvas, &help);
        QVERIFY(QToolTip::text().contains("&lt;b&gt;" + QString(60, 'x')));
    }

    void namesStayInTheirBoxAndBreakBetweenCharacters_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("words") << "Black Forest cherry cake with a great deal of whipped cream";
        QTest::newRow("one word") << QString(64, 'W');
        QTest::newRow("Japanese") << QString("東京都千代田区").repeated(9);
        QTest::newRow("Arabic") << QString("قَهْوَة عَرَبِيَّة ").repeated(3).trimmed();
        QTest::newRow("combining marks") << QString("q\u0323\u0307").repeated(21);
        QTest::newRow("beyond 16 bits") << QString("\U00020BB7").repeated(40);
    }

    void namesStayInTheirBoxAndBreakBetweenCharacters() {
        QFETCH(QString, name);
        for (const QSizeF room : {QSizeF(12, 10), QSizeF(44, 14), QSizeF(60, 40), QSizeF(200, 100)}) {
            const FittedName fitted = fitName(name, themeFont(qRound(room.height() * 0.46)), room);
            QVERIFY(fitted.lines.size() * fitted.pixelSize <= room.height());
            for (const QString& line : fitted.lines) {
                QVERIFY(QFontMetricsF(themeFont(fitted.pixelSize)).horizontalAdvance(line) <=
                        room.width() + 1);
                for (const QString& piece : line.split(u'…', Qt::SkipEmptyParts)) {
                    QVERIFY(piece.isValidUtf16() && !piece.front().isMark());
                }
            }
        }
        const FittedName roomy = fitName(name, themeFont(46), {240, 100});
        QCOMPARE(roomy.lines.join("").remove(' '), name.remove(' '));
    }

    void onlyRightToLeftNamesAreFencedIn() {
        QCOMPARE(isolatedName("緑茶 2"), "緑茶 2");
        QCOMPARE(isolatedName("חומוס"), QChar(0x2068) + QString("חומוס") + QChar(0x2069));
    }
};

QTEST_MAIN(ViewTest)
#include "view_test.moc"
