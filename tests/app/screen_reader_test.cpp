// What reaches a screen reader without a change of focus, and that no markup does.
#include "tests/app/window_driver.h"

#include <QAccessible>
#include <QSlider>

using namespace poppush;

namespace {

/// The last that each notification has said.
QStringList heard(const WindowDriver& driver) {
    QStringList names;
    for (QWidget* widget : driver.window.findChildren<QWidget*>()) {
        const QAccessibleInterface* seen = QAccessible::queryAccessibleInterface(widget);
        if (seen->role() == QAccessible::Notification) {
            names << seen->text(QAccessible::Name);
        }
    }
    return names;
}

bool hears(const WindowDriver& driver, const QString& words) {
    return QTest::qWaitFor([&] { return !heard(driver).filter(words).isEmpty(); }, 30000);
}

/// Two moves: X goes to stack 3, then <b>& to stack 2.
Instance twoMoves() {
    return makeInstance(2, Match::Exact, {{"<b>&", "X"}, {}, {}}, {{}, {"<b>&"}, {"X"}});
}

} // namespace

class ScreenReaderTest : public QObject {
    Q_OBJECT

private slots:
    void theVerdictAndAReasonAreSpoken() {
        WindowDriver driver;
        driver.load(twoMoves());
        QVERIFY(driver.solveAndWait());
        QVERIFY(hears(driver, "2 moves. Proven shortest."));
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_W);
        driver.press(Qt::Key_W);
        QVERIFY(driver.text("shareReason").contains("<b>&"));
        QVERIFY(hears(driver, driver.text("shareReason")));
    }

    void theStageTellsAMoveOnlyWhenItIsNotPlaying() {
        WindowDriver driver;
        QVERIFY(driver.solveAndWait());
        const QWidget* stage = driver.find("stageCanvas");
        QVERIFY(stage->accessibleDescription().startsWith("The plan is playing"));
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_Right);
        QVERIFY(hears(driver, "Move 1 of"));
        driver.press(Qt::Key_H);
        QVERIFY(stage->accessibleDescription().endsWith(driver.text("overlaySummary")));
    }

    void aNoticeIsSpokenOnceThoughEveryPageHasIt() {
        WindowDriver driver;
        emit driver.window.document().notice("Mind <b>&");
        QVERIFY(hears(driver, "Mind"));
        QVERIFY(driver.solveAndWait());
        QVERIFY(hears(driver, "moves"));
        QCOMPARE(heard(driver).filter("Mind"), QStringList{"Mind <b>&."});
    }

    void practiceFeedbackIsSpoken() {
        WindowDriver driver;
        driver.load(twoMoves());
        driver.press(Qt::Key_3, Qt::ControlModifier);
        driver.press(Qt::Key_1);
        QVERIFY(hears(driver, "Lifted from stack 1."));
        driver.press(Qt::Key_2);
        QVERIFY2(hears(driver, "cost 1 extra move"), qPrintable(heard(driver).join('\n')));
    }

    void theEndOfAComparisonIsSpoken() {
        WindowDriver driver;
        driver.load(twoMoves());
        driver.press(Qt::Key_2, Qt::ControlModifier);
        driver.press(Qt::Key_Return, Qt::ControlModifier);
        QVERIFY2(hears(driver, "Best. 2 moves. Proven shortest."), qPrintable(heard(driver).join('\n')));
    }

    void aStepOfTheSearchIsSpoken() {
        WindowDriver driver;
        driver.press(Qt::Key_5, Qt::ControlModifier);
        QVERIFY(hears(driver, "Before the first step"));
        driver.press(Qt::Key_Right);
        QVERIFY(hears(driver, "expand S0"));
    }

    void theScrubberGlidesWithOneNewValueAMove() {
        WindowDriver driver;
        driver.load(twoMoves());
        QVERIFY(driver.solveAndWait());
        const auto* scrubber = driver.find<QSlider>("scrubber");
        QSet<int> values;
        const QObject watching;
        connect(&driver.player(), &Player::positionChanged, &watching, [&] {
            values << scrubber->value();
            QCOMPARE(scrubber->sliderPosition(),
                     qRound(driver.player().position() / 2 * scrubber->maximum()));
        });
        QTRY_VERIFY_WITH_TIMEOUT(!driver.player().isPlaying(), 30000);
        QVERIFY(values.size() <= 4);
        QCOMPARE(scrubber->value(), scrubber->maximum());
    }

    void noDescriptionHoldsATooltipsMarkup() {
        WindowDriver driver;
        QVERIFY(driver.solveAndWait());
        driver.press(Qt::Key_H);
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5}) {
            driver.press(key, Qt::ControlModifier);
        }
        for (QWidget* widget : driver.window.findChildren<QWidget*>()) {
            const QString told =
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Description);
            QVERIFY2(!told.contains("<qt>"), qPrintable(told));
        }
    }
};

QTEST_MAIN(ScreenReaderTest)
#include "screen_reader_test.moc"
