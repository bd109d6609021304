#include "app/session/brief_search.h"
#include "app/window/app_style.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QRegularExpression>

using namespace poppush;

namespace {

constexpr int patience = 60000;

Instance papersExample() {
    return makeInstance(2, Match::Exact, {{"3"}, {"4", "2"}, {"1"}}, {{"1", "2"}, {"3", "4"}, {}});
}

Instance oneMove() {
    return makeInstance(2, Match::Exact, {{"A"}, {}, {}}, {{}, {"A"}, {}});
}

Instance tooHardToProve() {
    return randomInstance(10, 10, 90, 1);
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyAppStyle(); }

    void agreesWithBreadthFirstSearch() {
        Document document({oneMove(), {}, {}});
        const Analysis analysis(document);
        SolveOptions plain;
        plain.solver = "bfs";
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const Match match = seed % 2 == 0 ? Match::Exact : Match::ByStack;
            document.reset({randomInstance(3, 3, 6, seed, match), {}, {}});
            QTRY_VERIFY_WITH_TIMEOUT(!analysis.isWorking(), patience);
            QVERIFY(analysis.isProven());
            QCOMPARE(analysis.lowerBound(), std::ssize(solve(document.instance(), plain).plan));
        }
    }

    void anEditForgetsTheAnswerAtOnce() {
        Document document({tooHardToProve(), {}, {}});
        const Analysis analysis(document);
        QTRY_VERIFY_WITH_TIMEOUT(analysis.bestLength(), patience);
        int highest = 0;
        connect(&analysis, &Analysis::changed, this, [&] {
            highest = std::max({highest, analysis.lowerBound(), analysis.bestLength().value_or(0)});
        });
        document.replace("Edit", {oneMove(), {}, {}});
        QVERIFY(!analysis.isSearching());
        QVERIFY(!analysis.bestLength());
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isProven(), patience);
        QCOMPARE(highest, 1);

        document.replace("Title", {oneMove(), "A title", {}});
        QVERIFY(analysis.isProven());
    }

    void boundsOnlyTighten() {
        Document document({papersExample(), {}, {}});
        Analysis analysis(document);
        analysis.learn({{}, 7, 12});
        analysis.learn({{}, 5, 11});
        analysis.learn({{}, 8, 20});
        analysis.learn({{}, 0, std::nullopt});
        QCOMPARE(analysis.lowerBound(), 8);
        QCOMPARE(analysis.bestLength(), 11);
        QVERIFY(!analysis.isProven());
    }

    void waitsWhilePaused() {
        Document document({oneMove(), {}, {}});
        Analysis analysis(document);
        analysis.setPaused(true);
        document.replace("Edit", {papersExample(), {}, {}});
        QTest::qWait(300);
        QCOMPARE(analysis.lowerBound(), 0);
        analysis.setPaused(false);
        QTRY_COMPARE_WITH_TIMEOUT(analysis.bestLength(), 9, patience);
    }

    void thePanelSaysWhatIsKnown() {
        WindowDriver user;
        user.load(papersExample());
        QCOMPARE(user.text("bound"), "Counting the moves…");
        QTRY_COMPARE_WITH_TIMEOUT(user.text("bound"), "Shortest plan: 9 moves", patience);

        user.load(tooHardToProve());
        const QRegularExpression range(R"(^Needs [\d,]+ to [\d,]+ moves$)");
        QTRY_VERIFY_WITH_TIMEOUT(user.text("bound").contains(range), patience);

        user.load(makeInstance(2, Match::Exact, {{"A", "B"}, {}}, {{"B", "A"}, {}}));
        QCOMPARE(user.text("feasibility"), "2 objects · impossible");
        QVERIFY(!user.find("bound")->isVisible());

        user.load(makeInstance(2, Match::Exact, {{"A"}, {}}, {{"A"}, {}}));
        QCOMPARE(user.text("bound"), "Needs no moves");
    }

    void givesWayToTheSolveButton() {
        WindowDriver user;
        const auto* analysis = user.find<Analysis>();
        user.choose("solver", "bfs");
        user.enter("timeLimit", "3600");
        user.load(tooHardToProve());
        QTRY_VERIFY_WITH_TIMEOUT(analysis->isSearching(), patience);
        user.click("solveButton");
        QVERIFY(user.isSearching());
        QVERIFY(!analysis->isSearching());
        user.press(Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(analysis->isSearching(), patience);
    }
};

QTEST_MAIN(AnalysisTest)
#include "analysis_test.moc"
