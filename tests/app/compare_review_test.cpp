// Compare's review, its marks, its goal and its views, worked with real mouse and key events.
#include "app/files/text/atomic_file.h"
#include "app/pages/compare/plan_board.h"
#include "app/widgets/stage_canvas.h"
#include "app/window/app_style.h"
#include "tests/app/compare_driver.h"

#include <poppush/random.h>

#include <QDoubleSpinBox>
#include <QTemporaryDir>

using namespace poppush;

namespace {

constexpr int patience = 60000;

KeptPlan planNamed(const QString& label, Plan moves) {
    KeptPlan kept;
    kept.label = label;
    kept.plan = std::move(moves);
    return kept;
}

/// Its first move costs 1, and its third 2.
KeptPlan blundering() {
    return planNamed("Mine", {{0, 1}, {1, 2}, {2, 0}, {0, 2}, {0, 1}, {2, 1}});
}

class Reviewer : public CompareDriver {
public:
    using CompareDriver::CompareDriver;

    PlanSet& plans() { return page().plans(); }
    /// Without the plan's mark.
    QString remark() { return text("reviewCaption").mid(2); }
    [[nodiscard]] bool waitForReview() {
        return waitForEnd() && QTest::qWaitFor([this] { return !page().isReviewing(); }, patience);
    }
    QStringList ticked() {
        QStringList labels;
        for (const QCheckBox* box : boxes()) {
            labels << (box->isChecked() ? box->text() : QString());
        }
        return labels;
    }
};

} // namespace

class CompareReviewTest : public QObject {
    Q_OBJECT

private slots:
    void stepsThroughCostlyMovesAndPlaysTheBetterWay() {
        Reviewer user(twoObjects());
        user.page().addPlans({planNamed("Good", {{0, 2}, {0, 1}, {2, 1}}), blundering()});
        QVERIFY(user.waitForReview());
        QVERIFY(user.text("reviewCaption")
                    .endsWith("2 costly moves lose 3. It makes 2 final placements, 1 forced second move and "
                              "3 others."));
        QVERIFY(!user.find("playBetter")->isEnabled());
        user.press(Qt::Key_F7);
        QCOMPARE(
            user.remark(),
            "Move 1 costs 1: it blocks the place of A in stack 2. Stack 1 → 3 keeps to a shortest plan.");
        user.click("nextCostly");
        const QString second =
            "Move 3 costs 2: it buries A, which is needed next. Stack 1 → 2 is a shortest way on.";
        QCOMPARE(user.remark(), second);

        user.press(Qt::Key_B);
        QCOMPARE(user.plans().lanes()[1].label, "Better from move 3");
        QVERIFY(user.plans().lanes()[1].timeline->plan() == Plan({{0, 1}, {1, 2}, {0, 1}, {2, 1}}));
        QVERIFY(user.plans().player().isPlaying() && user.plans().position(1) >= 2);
        QCOMPARE(user.window.document().contents().plans.size(), 2U);
        user.press(Qt::Key_B);
        QCOMPARE(user.plans().lanes()[0].label, "Good");
        QCOMPARE(user.remark(), second);

        user.press(Qt::Key_B);
        user.press(Qt::Key_F7, Qt::ShiftModifier);
        QVERIFY(user.remark().startsWith("Move 1 costs 1"));
        QWidget* ribbon = user.find("ribbonB");
        QTest::mouseClick(ribbon, Qt::LeftButton, {}, {5 + (ribbon->width() - 10) * 5 / 12, 4});
        QCOMPARE(user.remark(), second);
    }

    void theReviewProvesTheBoundAndAnEditEndsIt() {
        const Instance instance = randomInstance(4, 3, 8, 1);
        Reviewer user(instance);
        user.tickOnly({"Poly-D"});
        user.click("compareButton");
        QVERIFY(user.waitForReview());
        QVERIFY(user.window.document().knowledge().bounds().isProven());
        QCOMPARE(user.plans().review(0)->review().unproven, 0);

        user.window.compareOn({randomInstance(7, 5, 28, 1), {}, {}}, {{.solver = "poly-d"}});
        QVERIFY(user.waitForEnd() && user.page().isReviewing());
        user.press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(!user.page().isReviewing());
        user.press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(user.page().isReviewing());
        user.load(instance);
        QVERIFY(!user.page().isReviewing());
    }

    void withoutProofsItShowsWhatShorteningRemoves() {
        Reviewer user(randomInstance(10, 9, 70, 1));
        user.tickOnly({"Poly-LSR"});
        user.click("compareButton");
        QVERIFY(user.waitForReview());
        QVERIFY(user.text("reviewCaption").contains("no proof for") &&
                user.text("reviewCaption").contains("shortening removes"));
        user.press(Qt::Key_F7);
        QVERIFY2(user.remark().contains("is spare"), qPrintable(user.remark()));
        user.click("playBetter");
        QCOMPARE(user.plans().lanes()[1].label, "Shortened");
        QVERIFY(user.plans().lanes()[1].reachesGoal && user.plans().length(1) < user.plans().length(0));
    }

    void aSolverKeepsItsMarkWhoeverElseRuns() {
        Reviewer user(twoObjects());
        user.tickOnly({"Poly-D"});
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        const int alone = user.plans().lanes()[0].mark;
        user.tickOnly({"A* · CBH", "A* · CBH · weight 2", "A* · DBH1", "Poly-D"});
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.plans().lanes()[3].mark, alone);
        QSet<QString> glyphs;
        for (int lane = 0; lane < 4; ++lane) {
            glyphs << user.plans().snapshot()->glyph(lane);
        }
        QCOMPARE(glyphs.size(), 4);
    }

    void theGoalFollowsAResizeOnAnotherPage() {
        Reviewer user(twoObjects());
        user.page().addPlans({planNamed("Good", {{0, 2}, {0, 1}, {2, 1}})});
        for (const QSize size : {QSize(1024, 700), QSize(1600, 1000)}) {
            user.press(Qt::Key_1, Qt::ControlModifier);
            user.window.resize(size);
            user.press(Qt::Key_2, Qt::ControlModifier);
            QTRY_COMPARE(user.find("compareGoal")->parentWidget()->height(),
                         user.find<PlanBoard>("boardA")->frame()->height());
        }
    }

    void showsTheGoalAndTheTravelInEveryView() {
        Reviewer user(twoObjects());
        user.page().addPlans({planNamed("Good", {{0, 2}, {0, 1}, {2, 1}})});
        QCOMPARE(user.column(Table::Travel), QStringList("7"));
        const auto* goal = user.find<StageCanvas>("compareGoal");
        QVERIFY(goal->isVisible());
        QCOMPARE(goal->scene().arrangement, twoObjects().goal);
        for (const SceneView view : {SceneView::Shelf, SceneView::Pebbles, SceneView::Stacks}) {
            user.press(Qt::Key_V);
            QCOMPARE(goal->look().view, view);
            QCOMPARE(user.find<PlanBoard>("boardA")->canvas()->look().view, view);
            QCOMPARE(user.page().shownPlans()->look.view, view);
        }
    }

    void manyRefusedFilesGiveOneMessageAndTheRestAreInView() {
        Reviewer user(twoObjects());
        user.window.resize(1024, 700);
        user.page().compare(std::vector<SolveOptions>(6, {.solver = "poly-d"}));
        QVERIFY(user.waitForEnd());
        const QTemporaryDir folder;
        std::vector<PlanSource> sources;
        for (int file = 0; file < 18; ++file) {
            sources.push_back({folder.filePath(QString("plan%1.txt").arg(file))});
            writeAtomically(sources.back().path, file < 2 ? "no plan\n" : "1 3\n1 2\n3 2\n");
        }
        user.answerMessage(QMessageBox::Ok);
        user.page().addSources(sources); // A second box would never be answered.
        QVERIFY2(user.lastMessage.startsWith("Could not add 12 files."), qPrintable(user.lastMessage));
        QCOMPARE(user.entries().size(), 12U);
        QTRY_VERIFY(user.table().viewport()->rect().contains(
            user.table().visualItemRect(user.table().topLevelItem(11)).center()));
        QVERIFY(!user.find("boardL")->visibleRegion().isEmpty());
        QVERIFY(!user.find("compareGoal")->visibleRegion().isEmpty());
    }

    void anExperimentsRunLeavesTheSettingsAlone() {
        Reviewer user(twoObjects());
        const QStringList ticked = user.ticked();
        user.enter("compareTimeLimit", "7");
        user.window.compareOn({randomInstance(4, 3, 8, 1), {}, {}},
                              {{.solver = "bhpa", .weight = 3, .timeLimitSeconds = 40}});
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.entries().size(), 1U);
        QCOMPARE(user.ticked(), ticked);
        QCOMPARE(user.find<QDoubleSpinBox>("compareTimeLimit")->value(), 7);
    }

    void anAttemptPlaysAloneAndTheOldRaceIsKept() {
        Reviewer user(twoObjects());
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        user.press(Qt::Key_3, Qt::ControlModifier);
        for (const Qt::Key key :
             {Qt::Key_1, Qt::Key_3, Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_2, Qt::Key_C}) {
            user.press(key);
        }
        QTRY_VERIFY_WITH_TIMEOUT(user.page().isVisible(), patience);
        QCOMPARE(user.plans().laneCount(), 2);
        QVERIFY(user.table().topLevelItem(0)->isHidden());
        QCOMPARE(std::ranges::count_if(user.window.document().contents().plans, &KeptPlan::isCompared), 5);
        user.click("showAllPlans");
        QCOMPARE(user.plans().laneCount(), 5);
        QVERIFY(!user.table().topLevelItem(0)->isHidden() && !user.find("showAllPlans")->isVisible());
    }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    applyAppStyle();
    QLocale::setDefault(QLocale::c());
    CompareReviewTest reviewing;
    return QTest::qExec(&reviewing, argc, argv);
}

#include "compare_review_test.moc"
