// Every claim that an example's notes make, checked with the real solvers; and the gallery.
#include "app/session/starters.h"
#include "core/model/rules.h"
#include "tests/app/window_driver.h"

#include <poppush/inspect.h>
#include <poppush/solve.h>

#include <QListWidget>
#include <QToolButton>

using namespace poppush;

namespace {

SolveResult aStar(const Instance& instance, const char* heuristic = "cbh") {
    return solve(instance, {.solver = "astar", .heuristic = heuristic, .timeLimitSeconds = 300});
}

/// -1 without a proof.
int shortest(const Instance& instance) {
    const SolveResult result = aStar(instance);
    return result.optimal ? static_cast<int>(result.plan.size()) : -1;
}

int guess(const Instance& instance, const char* heuristic) {
    return estimate(instance, instance.start, heuristic).value;
}

Instance withMoreStacks(Instance instance, int more) {
    instance.start.resize(instance.start.size() + more);
    instance.goal.resize(instance.start.size());
    return instance;
}

Instance after(const Instance& instance, const Plan& moves) {
    return Edits::startFrom(instance, replay(instance, moves).end);
}

QStringList stuckNames(const Instance& instance) {
    QStringList names;
    for (const ObjectId object : checkFeasibility(instance).stuck) {
        names << QString::fromStdString(instance.names[object]);
    }
    names.sort();
    return names;
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void eachHasItsOwnTitleALessonAndSomethingToTry() {
        QSet<QString> titles;
        for (const QString& id : exampleIds()) {
            const InstanceFile file = example(id);
            QVERIFY2(!file.title.isEmpty() && file.notes.split('\n', Qt::SkipEmptyParts).size() == 2,
                     qPrintable(id));
            titles << file.title;
        }
        QCOMPARE(titles.size(), 17);
    }

    void statedLengthsAreTheShortest_data() {
        QTest::addColumn<int>("moves");
        QTest::newRow("01-first-steps") << 14;
        QTest::newRow("02-paper") << 9;
        QTest::newRow("03-shop-shelf") << 14;
        QTest::newRow("04-car-park") << 5;
        QTest::newRow("05-reversed-stack") << 10;
        QTest::newRow("06-deadlock") << 3;
        QTest::newRow("07-tempting-move") << 5;
        QTest::newRow("08-dbhn-misleads") << 11;
        QTest::newRow("13-one-car-out") << 2;
        QTest::newRow("14-hanoi") << 15;
        QTest::newRow("15-sussman") << 3;
        QTest::newRow("16-ball-sort") << 12;
        QTest::newRow("17-container-bay") << 8;
    }

    void statedLengthsAreTheShortest() {
        QFETCH(int, moves);
        const InstanceFile file = example(QTest::currentDataTag());
        QCOMPARE(shortest(file.instance), moves);
        QVERIFY(file.notes.contains(QRegularExpression(QString(R"(\b%1\b)").arg(moves))));
    }

    void aHeuristicSavesSearching() {
        const Instance instance = example("01-first-steps").instance;
        const SolveResult blind = solve(instance, {.solver = "bfs", .timeLimitSeconds = 300});
        QCOMPARE(std::ssize(blind.plan), 14);
        QVERIFY(aStar(instance).statistics.expanded * 100 < blind.statistics.expanded);
    }

    void thePapersHeuristicsGuessAsPrinted() {
        const Instance instance = example("02-paper").instance;
        QCOMPARE(guess(instance, "dbh1"), 4);
        QCOMPARE(guess(instance, "cbh"), 7);
        QCOMPARE(guess(instance, "dbhn"), 11);
    }

    void oneTidyCarParkCostsMoreThanAnySortedOne() {
        const Instance park = example("04-car-park").instance;
        QCOMPARE(shortest(makeInstance(3, Match::Exact, namesOf(park, park.start),
                                       {{"18", "17", "15"}, {"13", "12", "10"}, {"9", "8"}, {}})),
                 16);
    }

    void aSecondCarMakesTheLanesMatter() {
        const Instance cars = Edits::typeExit(example("13-one-car-out").instance, "van taxi");
        QCOMPARE(shortest(cars), 3);
        QCOMPARE(1 + shortest(after(cars, {{0, 1}})), 4);
    }

    void hanoiShrinksWithAPegOrWithoutItsRule() {
        const Instance hanoi = example("14-hanoi").instance;
        QCOMPARE(shortest(withMoreStacks(hanoi, 1)), 9);
        QCOMPARE(shortest(Edits::setKind(hanoi, Match::Exact, Rule::Free)), 7);
    }

    void eitherWishFirstCostsTwoMore() {
        const Instance blocks = example("15-sussman").instance;
        QCOMPARE(1 + shortest(after(blocks, {{1, 0}})), 5);
        QCOMPARE(2 + shortest(after(blocks, {{0, 2}, {0, 1}})), 5);
    }

    void twoOfThreeFirstBallsLeadNowhere() {
        const Instance tubes = example("16-ball-sort").instance;
        QList<Status> ends;
        for (const Move move : Rules(tubes).legalMoves(tubes.start)) {
            ends << aStar(after(tubes, {move})).status;
        }
        QCOMPARE(ends, (QList{Status::Infeasible, Status::Infeasible, Status::Solved}));
    }

    void aFreeCraneSavesAMove() {
        QCOMPARE(shortest(Edits::setKind(example("17-container-bay").instance, Match::Retrieve, Rule::Free)),
                 7);
    }

    void moreStacksReverseInTwoMovesEach() {
        QCOMPARE(shortest(withMoreStacks(example("05-reversed-stack").instance, 2)), 8);
    }

    void onlyTheDeadlockHeuristicSeesTheCycle() {
        const Instance instance = example("06-deadlock").instance;
        QCOMPARE(guess(instance, "cbh"), 2);
        QCOMPARE(guess(instance, "deadlock"), 3);
    }

    void theTemptingMoveSettlesAnObjectAndCostsTwoMore() {
        Instance instance = example("07-tempting-move").instance;
        applyMove(instance.start, {2, 0});
        QCOMPARE(instance.start[0], instance.goal[0]);
        QCOMPARE(1 + shortest(instance), 7);
    }

    void dbhnGivesALongerPlan() {
        const SolveResult misled = aStar(example("08-dbhn-misleads").instance, "dbhn");
        QCOMPARE(std::ssize(misled.plan), 14);
        QVERIFY(!misled.optimal);
    }

    void theImpossibleOnesNeedAnotherStack() {
        QCOMPARE(stuckNames(example("09-impossible").instance), QStringList({"A", "D"}));
        QCOMPARE(stuckNames(example("10-two-stacks").instance), QStringList({"B", "C"}));
        for (const char* id : {"09-impossible", "10-two-stacks"}) {
            QCOMPARE(solve(example(id).instance).status, Status::Infeasible);
            QVERIFY(shortest(withMoreStacks(example(id).instance, 1)) > 0);
        }
    }

    void theMenuCanBeSorted() { QVERIFY(shortest(example("11-world-menu").instance) > 0); }

    void theYardIsForConstructions() {
        const Instance instance = example("12-container-yard").instance;
        QCOMPARE(instance.objectCount(), 2000);
        QVERIFY(solve(instance, {.solver = "astar", .memoryLimitMegabytes = 64}).status != Status::Solved);
        const SolveResult paper = solve(instance, {.solver = "poly-lsr", .timeLimitSeconds = 300});
        QCOMPARE(paper.status, Status::Solved);
        std::stop_source enough;
        const SolveResult best =
            solve(instance, {.timeLimitSeconds = 60}, enough.get_token(), [&](const Progress& progress) {
                if (progress.bestLength && *progress.bestLength < std::ssize(paper.plan)) {
                    enough.request_stop();
                }
            });
        QVERIFY(best.status == Status::Solved && best.plan.size() < paper.plan.size());
    }

    void theFirstStartShowsATitledExample() {
        WindowDriver user;
        QCOMPARE(user.window.document().contents().title, "First steps");
        QVERIFY(!user.window.document().isModified());
    }

    void theKeyboardLoadsAnExampleAsOneUndoStep() {
        WindowDriver user;
        QString notes;
        user.onDialog([&notes](QWidget* gallery) {
            QTest::keyClick(gallery->focusWidget(), Qt::Key_Right);
            notes = gallery->findChild<QLabel*>("exampleNotes")->text();
            QTest::keyClick(gallery->focusWidget(), Qt::Key_Return);
        });
        user.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(user.window.document().contents() == example("02-paper"));
        QVERIFY(notes.startsWith("DBH1 and CBH"));
        QCOMPARE(user.window.document().undoStack().count(), 1);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.window.document().contents() == firstExample());
    }

    void aDoubleClickLoadsAndEscapeDoesNot() {
        WindowDriver user;
        const auto buttons = user.window.findChildren<QToolButton*>();
        const auto button = std::ranges::find(buttons, QString("Examples"), &QToolButton::text);
        QVERIFY(button != buttons.end());
        user.onDialog([](QWidget* gallery) {
            const auto* tiles = gallery->findChild<QListWidget*>();
            const QPoint tile = tiles->visualItemRect(tiles->item(2)).center();
            QTest::mouseClick(tiles->viewport(), Qt::LeftButton, {}, tile);
            QTest::mouseDClick(tiles->viewport(), Qt::LeftButton, {}, tile);
        });
        QTest::mouseClick(*button, Qt::LeftButton);
        QVERIFY(user.window.document().contents() == example("03-shop-shelf"));

        int firstShown = -1;
        user.onDialog([&firstShown](QWidget* gallery) {
            firstShown = gallery->findChild<QListWidget*>()->currentRow();
            QTest::keyClick(gallery->focusWidget(), Qt::Key_End);
            QTest::keyClick(gallery->focusWidget(), Qt::Key_Escape);
        });
        QTest::mouseClick(*button, Qt::LeftButton);
        QCOMPARE(firstShown, 2);
        QVERIFY(user.window.document().contents() == example("03-shop-shelf"));
    }
};

QTEST_MAIN(ExamplesTest)
#include "examples_test.moc"
