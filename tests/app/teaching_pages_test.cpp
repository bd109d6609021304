// Practice, Search, Compare and Show heuristic on the kinds that are not the paper's, with real events.
#include "app/pages/compare/plan_set.h"
#include "app/pages/practice/feedback_banner.h"
#include "app/pages/practice/practice_board.h"
#include "app/pages/practice/practice_view.h"
#include "app/pages/search/search_canvas.h"
#include "app/render/heuristics/share_words.h"
#include "app/widgets/appearance.h"
#include "app/widgets/applicability.h"
#include "tests/app/compare_driver.h"
#include "tests/core/every_kind.h"

#include <QPainter>
#include <QRegularExpression>

using namespace poppush;
using namespace poppush::testing;

namespace {

constexpr int patience = 60000;

Instance hanoi() {
    return instanceFrom(
        {{3}, Match::Exact, {{"3", "2", "1"}, {}, {}}, {{}, {}, {"3", "2", "1"}}, Rule::Smaller});
}

/// Only the cab, then the bus, may move, and the van and then the taxi leave.
Instance carPark() {
    return instanceFrom({{3},
                         Match::Retrieve,
                         {{"van", "bus", "cab"}, {"taxi", "jeep"}, {"limo"}},
                         {},
                         Rule::Blockers,
                         {},
                         {{"van", "taxi"}}});
}

/// After 2 → 4 no move is legal.
Instance ballSort() {
    return instanceFrom({{3},
                         Match::Anywhere,
                         {{"a", "c", "a"}, {"b", "c", "b"}, {"b", "c", "a"}, {}},
                         {{"a", "a", "a"}, {"b", "b", "b"}, {"c", "c", "c"}, {}},
                         Rule::Same});
}

QString plain(QString text) {
    return text.remove(QRegularExpression("[\u2066-\u2069]"));
}

QString reasonFor(const NamedInstance& named, const std::string& name) {
    const Instance instance = instanceFrom(named);
    const Explanation explanation = explainShares(instance, openingOf(instance), "cbh");
    const auto object = std::ranges::find(instance.names, name) - instance.names.begin();
    return plain(ShareWords(instance, explanation).reason(static_cast<ObjectId>(object)));
}

class Learner : public WindowDriver {
public:
    Learner(Instance instance, Qt::Key page) {
        load(std::move(instance));
        press(page, Qt::ControlModifier);
    }

    const PracticeSession& session() { return find<PracticeView>()->session(); }
    QString headline() { return plain(find<FeedbackBanner>()->verdict().headline); }
    QString advice() { return plain(find<FeedbackBanner>()->verdict().advice); }
    const SearchTrace* trace() { return find<SearchCanvas>()->scene().trace.get(); }

    void type(const QString& digits) {
        for (const QChar digit : digits) {
            press(static_cast<Qt::Key>(digit.unicode()));
            window.repaint();
        }
    }
};

} // namespace

class TeachingPagesTest : public QObject {
    Q_OBJECT

private slots:
    void sharesNameWhoIsInvolved() {
        QCOMPARE(reasonFor(namedInstanceOf(carPark()), "cab"),
                 "cab counts 1. It must move: it stands above van, which has to leave.");
        QCOMPARE(reasonFor({{2}, Match::Retrieve, {{"1"}, {"2", "3"}}}, "1"),
                 "Object 1 has left, and counts nothing.");
        QCOMPARE(reasonFor({{3}, Match::Sorted, {{"3", "7", "1"}, {}}}, "7"),
                 "Object 7 counts 1. It must move: it stands above 3, a smaller number.");
        QCOMPARE(reasonFor({{3}, Match::Sorted, {{"3", "7", "1"}, {}}}, "1"),
                 "Object 1 counts 1. It must move: it stands above 7, which is out of place.");
        QCOMPARE(reasonFor({{3}, Match::Anywhere, {{"A", "C"}, {"B"}, {}}, {{"C", "B", "A"}, {}, {}}}, "B"),
                 "B counts 1. It must move at least once: no stack of the goal begins with it.");
        QVERIFY(
            reasonFor(
                {{2}, Match::Anywhere, {{"B", "B"}, {"A"}, {"A", "C"}}, {{"A", "A"}, {"B", "B"}, {"C"}}}, "C")
                .contains("has it on A"));
        QCOMPARE(reasonFor({{2}, Match::Exact, {{"X"}, {"A"}, {}}, {{"A"}, {}, {}}, Rule::Free, {2}}, "X"),
                 "X counts 1. Its place does not matter, but it must move: it stands where A belongs.");
    }

    void noReasonHasAGap() {
        for (int seed = 1; seed <= 500; ++seed) {
            const Instance instance = smallInstance(seed);
            const Explanation explanation = explainShares(instance, openingOf(instance), "cbh");
            for (ObjectId object = 0; object < instance.objectCount(); ++object) {
                const QString reason = plain(ShareWords(instance, explanation).reason(object));
                QVERIFY2(!reason.contains(QRegularExpression("[Ss]tack 0|%| [.,]|  ")), qPrintable(reason));
            }
        }
    }

    void showHeuristicOffersOnlyWhatApplies() {
        Learner user(carPark(), Qt::Key_1);
        QVERIFY(user.solveAndWait());
        user.find<QAction>("showHeuristic")->trigger();
        const auto* box = user.find<QComboBox>("shownHeuristic");
        QCOMPARE(box->currentData(), "cbh");
        QCOMPARE(nextOffered(box, box->currentIndex()), box->currentIndex());
        QVERIFY(
            box->itemData(0, Qt::ToolTipRole).toString().contains("needs a goal that is one arrangement"));
        user.press(Qt::Key_H, Qt::ShiftModifier);
        QCOMPARE(box->currentData(), "cbh");
        user.load(hanoi());
        QCOMPARE(box->currentData(), "deadlock");
    }

    void practiceRefusesWithTheRulesReason() {
        Learner discs(hanoi(), Qt::Key_3);
        discs.type("1313");
        QCOMPARE(discs.headline(), "Not allowed");
        QVERIFY(discs.advice().startsWith("2 may not go on 1"));
        QCOMPARE(discs.session().log().length(), 1);
        discs.load(carPark());
        discs.type("2");
        QVERIFY(discs.advice().contains("above van"));
    }

    void practiceHintsAndLetsObjectsLeave() {
        Learner user(carPark(), Qt::Key_3);
        user.press(Qt::Key_H);
        QTRY_COMPARE_WITH_TIMEOUT(user.headline(), "Hint: aim to get van out of stack 1", patience);
        user.type("1313");
        QVERIFY(user.session().log().arrangement()[0].empty());
        QTRY_VERIFY(user.find<PracticeBoard>()->picture().leaving == 1);
        user.load(hanoi());
        user.load(carPark());
        QCOMPARE(user.session().log().length(), 2);
        user.type("21");
        QTRY_COMPARE_WITH_TIMEOUT(user.advice(), "No plan is shorter.", patience);
    }

    void practiceNamesADeadEndAndTheWayOut() {
        Learner user(ballSort(), Qt::Key_3);
        user.type("24");
        QCOMPARE(user.headline(), "Dead end: no move is legal");
        QTRY_COMPARE_WITH_TIMEOUT(
            user.advice(), "Move 1: it takes the slot in stack 4 that a needs next. Undo takes it back.",
            patience);
        QVERIFY(!user.find("practiceHint")->isEnabled());
        user.click("practiceUndo");
        QVERIFY(user.headline() == "Your move" && user.find("practiceHint")->isEnabled());
    }

    void aNewPuzzleIsOfTheSameKind() {
        Learner user(hanoi(), Qt::Key_3);
        user.onDialog([](QWidget* dialog) {
            WindowDriver::typeInto(dialog->findChild<QWidget*>("puzzleLength"), "5\t");
            QTest::mouseClick(dialog->findChild<QWidget*>("puzzleCreate"), Qt::LeftButton);
        });
        user.click("practiceNew");
        QCOMPARE(user.instance().rule, Rule::Smaller);
        QVERIFY(movesLeftOf(user.instance()).at(user.instance().start) == 5);
    }

    void aSearchThatDoesNotApplyGivesWayAndComesBack() {
        Learner user(hanoi(), Qt::Key_5);
        user.choose("watchedSearch", "bhpa");
        user.load(carPark());
        QTRY_VERIFY_WITH_TIMEOUT(user.trace() != nullptr, patience);
        QVERIFY(!user.trace()->kind.fromBothEnds && user.trace()->isProven);
        QVERIFY(user.text("searchRefusal").contains("BHPA"));
        user.load(hanoi());
        QTRY_VERIFY_WITH_TIMEOUT(user.trace() != nullptr, patience);
        QCOMPARE(user.trace()->options.solver, "bhpa");
    }

    void anExhaustedSearchProvesThatNoPlanExists() {
        Learner user(instanceFrom({{3}, Match::Exact, {{"2", "1"}, {}}, {{}, {"2", "1"}}, Rule::Smaller}),
                     Qt::Key_5);
        QTRY_VERIFY_WITH_TIMEOUT(user.trace() != nullptr, patience);
        user.press(Qt::Key_End);
        QVERIFY(user.find<SearchCanvas>()->accessibleDescription().contains("no plan exists"));
        QVERIFY(!user.window.document().knowledge().feasibility().feasible);
    }

    void compareTicksWhatAppliesAndMarksADeadEnd() {
        CompareDriver user(ballSort());
        QStringList ticked;
        for (const QCheckBox* box : user.boxes()) {
            ticked << (box->isChecked() ? QStringList(box->text()) : QStringList());
            QCOMPARE(box->isEnabled(), !box->toolTip().contains("does not have"));
        }
        QCOMPARE(ticked.size(), 3);
        QVERIFY(!ticked.contains("Poly-D"));
        KeptPlan lost;
        lost.label = "Lost";
        lost.plan = Plan{{1, 3}};
        user.page().addPlans({lost});
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        const PlanSet& plans = user.page().plans();
        QTRY_VERIFY_WITH_TIMEOUT(
            plans.laneCount() == 4 && plans.review(3) != nullptr && plans.review(3)->isFinal(), patience);
        QCOMPARE(plans.review(3)->standing(), "dead end");
        QVERIFY(plans.review(3)
                    ->remark(0, plans.lanes()[3].timeline->styles())
                    .startsWith("Move 1 leads to a dead end"));
    }

    void everyPageTakesEveryKind() {
        Learner user(hanoi(), Qt::Key_1);
        QImage slide(960, 540, QImage::Format_RGB32);
        const auto paintSlide = [&](const char* name) {
            for (const Page* page : user.window.findChildren<Page*>()) {
                if (const std::optional<Figure> figure =
                        page->inherits(name) ? page->slide() : std::nullopt) {
                    QPainter painter(&slide);
                    figure->paint(painter, slide.rect(), screenTheme());
                }
            }
            user.window.repaint();
        };
        for (int seed = 1; seed <= 16; ++seed) {
            const Instance instance = smallInstance(seed, 5);
            const std::optional<int> shortest = movesLeftOf(instance).at(openingOf(instance));
            user.load(instance);
            user.press(Qt::Key_3, Qt::ControlModifier);
            QTRY_COMPARE_WITH_TIMEOUT(user.session().log().movesLeft(0).least,
                                      shortest.value_or(MoveBounds::unbounded), patience);
            user.type("12213");
            paintSlide("poppush::PracticePage");
            user.press(Qt::Key_5, Qt::ControlModifier);
            QTRY_VERIFY_WITH_TIMEOUT(shortest == 0 || user.trace() != nullptr, patience);
            user.press(Qt::Key_End);
            paintSlide("poppush::SearchPage");
            user.press(Qt::Key_2, Qt::ControlModifier);
            user.click("compareButton");
            QTRY_VERIFY_WITH_TIMEOUT(!user.find<ComparePage>()->comparison().isRunning(), patience);
            QVERIFY(user.find<ComparePage>()->comparison().fewestMoves() == shortest);
            paintSlide("poppush::ComparePage");
        }
    }
};

QTEST_MAIN(TeachingPagesTest)

#include "teaching_pages_test.moc"
