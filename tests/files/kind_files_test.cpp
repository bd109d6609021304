// Instances of every kind in files: version 2, the typed form, overrides, and plans.
#include "app/files/plans/plan_file.h"
#include "app/files/plans/plan_writer.h"
#include "core/model/kinds.h"
#include "tests/core/every_kind.h"
#include "tests/files/reading.h"

#include <poppush/inspect.h>

#include <QBuffer>
#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

constexpr auto versionTwoPath = POPPUSH_TEST_DATA "/version-2.poppush";
constexpr auto carParkPath = POPPUSH_TEST_DATA "/car-park.txt";

/// A bar ends a line.
NamedInstance typed(QByteArray text, const KindOverrides& overrides = {}, QStringList* notices = nullptr) {
    return namedInstanceOf(parseInstanceFile(text.replace('|', '\n'), notices, overrides).instance);
}

/// With names that mean something to the typed form, unless they must be numbers.
Instance awkwardInstance(int seed) {
    static const std::vector<std::string> awkward{"...", "…", "-", "empty", "exit:", "#a", "[", "a ..."};
    Instance instance = smallInstance(seed);
    if (whatNeedsNumbers(instance).empty()) {
        const std::vector<ObjectId> first = firstCopies(instance);
        for (ObjectId object = 0; object < instance.objectCount(); ++object) {
            instance.names[object] = awkward[(first[object] + seed) % awkward.size()];
        }
    }
    return instanceFrom(namedInstanceOf(instance));
}

PlanFile planIn(QByteArray text, const Instance& instance) {
    QBuffer buffer(&text);
    buffer.open(QIODevice::ReadOnly);
    return readPlanFile(buffer, instance);
}

} // namespace

class KindFilesTest : public QObject {
    Q_OBJECT

private slots:
    void opensAndWritesVersionTwo() {
        const InstanceFile file = openInstanceFile(versionTwoPath);
        const NamedInstance stated{
            {3, 2, 4},  Match::Exact, {{"P", "Q", "P"}, {"R"}, {"S"}}, {{}, {"P", "P"}, {"Q"}},
            Rule::Free, {0, 2}};
        QVERIFY(namedInstanceOf(file.instance) == stated);
        QCOMPARE(toJson(file), contentsOf(versionTwoPath));
        QVERIFY(parseInstanceFile(contentsOf(versionTwoPath).replace("\"version\": 2,", "")) == file);
        QVERIFY(typed("depth: 3 2 4|start:|1: P Q P|2: R|3: S|goal:|1: ...|2: P P|3: Q …") == stated);
    }

    void readsAnExitOrder() {
        const NamedInstance park = namedInstanceOf(openInstanceFile(carParkPath).instance);
        QVERIFY(park.match == Match::Retrieve && park.rule == Rule::Blockers);
        QVERIFY(park.exit == (std::vector<std::string>{"van", "black cab"}));
        QVERIFY(typed("depth: 1|match: retrieve|exit:|start:|1: a").exit == std::vector<std::string>());
        QVERIFY(!typed("depth: 1|match: retrieve|start:|1: 7").exit);
    }

    void dotsAreANameIfTheStartHasThem() {
        const NamedInstance named = typed("depth: 2|goal:|2: a ...|start:|1: ... a");
        QVERIFY(named.open.empty() && named.goal == (NamedStacks{{}, {"a", "..."}}));
        QCOMPARE(typed("depth: 2|open: 2|start:|1: ... a|goal:|2: a").open, std::vector{1});
    }

    void aRemarkInTheHeadingIsNoKeyword() {
        const InstanceFile file = parseInstanceFile(
            "Rule: one at a time\nOpen: is 1 the best?\ndepth: 1\nstart:\n1: a\ngoal:\n2: a");
        QCOMPARE(file.title, "Rule: one at a time");
        QCOMPARE(file.notes, "Open: is 1 the best?");
    }

    void everyKindReadsBack() {
        for (int seed = 0; seed < 1500; ++seed) {
            const InstanceFile file{awkwardInstance(seed), "Title", {}};
            QStringList notices;
            QVERIFY2(parseInstanceFile(toText(file), &notices) == file, toText(file));
            QVERIFY2(parseInstanceFile(toJson(file), &notices) == file, toJson(file));
            QCOMPARE(notices, QStringList());
            QCOMPARE(toJson(file).contains("\"version\": 1,"), isPapersKind(file.instance));
        }
    }

    void errorsNameTheCauseAndTheLine() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"start:|1: a|3:|goal:|2: a|depth: 2 2", "line 6: there are 2 depths for 3 stacks"},
            {"depth: 2 1|start:|1: a b|goal:|2: a b",
             "line 5: stack 2 of the goal holds 2 objects, but its depth is 1"},
            {"depth: 2 0|start:", "line 1: the depth must be a whole number"},
            {"depth: 2|rule: larger", "line 2: the rule must be free, smaller, same or blockers"},
            {"rul: same|depth: 2", "line 1: expected"},
            {"depth: 2|rule: blockers|start:|1: a|goal:|2: a",
             "line 2: the rule blockers needs the match retrieve"},
            {"depth: 2|match: sorted|start:|1: 1|2: b",
             "line 5: the match sorted needs names that are whole numbers"},
            {"depth: 2|match: sorted|start:|1: 1|2: 01", "line 5: 1 and 01 are the same number"},
            {"depth: 2|match: retrieve|start:|1: 1|2: b",
             "line 5: the match retrieve without an exit order needs"},
            {"depth: 2|match: sorted|start:|1: 1|goal:|2: 1", "line 6: the match sorted takes no goal"},
            {"depth: 2|start:|1: a|2: b|goal:|2: a",
             "line 4: b is in the start but not in the goal, and no stack is open"},
            {"depth: 2|match: anywhere|start:|1: a b|goal:|2: a ...",
             "line 6: open stacks need the match exact or stack"},
            {"depth: 2|start:|1: a b|goal:|2: ... a", "line 5: ... is in the goal but not in the start"},
            {"depth: 2|open: 5|start:|1: a|goal:|2: a", "line 2: stack 5 is listed as open"},
            {"depth: 2|exit: a|start:|1: a|goal:|2: a", "line 2: an exit order needs the match retrieve"},
            {"depth: 2|match: retrieve|exit: b|start:|1: a",
             "line 3: b is in the exit order but not in the start"},
            {"depth: 2|match: retrieve|exit: a|start:|1: a a", "line 3: a is in the exit order, so only one"},
            {R"({"match": "sorted", "start": [[1], []],|"depth": [2]})", "line 2: there are 1 depth"},
            {R"({"match": "sorted", "start": [[1], []],|"depth": []})", "line 2: there are 0 depths"},
            {R"({"depth": 1, "start": [[1]], "goal": [[]],|"open": [0]})",
             "line 2: a number in \"open\" must be"},
            {R"({"depth": 1, "start": [[1]], "match": "anywhere"})", "the key \"goal\" is missing"},
        };
        for (const auto& entry : cases) {
            const QString refusal = refusalOf([&] { typed(entry.first); });
            QVERIFY2(refusal.startsWith(entry.second), qPrintable(refusal));
        }
    }

    void overridesComeBeforeTheChecks() {
        QCOMPARE(typed("depth: 1|start:|1: a b|goal:|2: a b", {.depths = {2, 3}}).depths,
                 (std::vector{2, 3}));
        QCOMPARE(typed(R"({"start": [[1, 2], []]})", {{4}, Match::Sorted}).depths, std::vector{4});
        QVERIFY(typed("start:|1: 1 2|2:", {{2}, Match::Retrieve, Rule::Blockers}).rule == Rule::Blockers);
        QVERIFY(openInstanceFile(POPPUSH_TEST_DATA "/four-blocks.bwp", nullptr, {.match = Match::Anywhere})
                    .instance.match == Match::Anywhere);
        // No line of the file is at fault.
        QVERIFY(refusalOf([] {
                    typed("depth: 1|start:|1: a|goal:|1: a", {.rule = Rule::Blockers});
                }).startsWith("the rule blockers needs"));

        QStringList notices;
        QVERIFY(
            typed("depth: 2|start:|1: 1 2|goal:|2: 2 ...", {.match = Match::Sorted}, &notices).open.empty());
        QCOMPARE(notices,
                 QStringList("The match sorted has no use for the file's goal, so it was left out."));
        QVERIFY(!typed("depth: 2|match: retrieve|exit: 1|start:|1: 1 2", {.match = Match::Sorted}, &notices)
                     .exit);
        QVERIFY(notices.back().contains("exit order"));
    }

    void writtenPlansReadBackOnEveryKind() {
        int moves = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const Instance instance = awkwardInstance(seed);
            const SolveOptions options{.solver = "bfs"};
            const SolveResult result = solve(instance, options);
            if (result.status != Status::Solved) {
                continue;
            }
            for (const auto write : {writePlanText, writePlanCsv}) {
                QByteArray text;
                write(instance, result.plan, {},
                      [&text](std::string_view line) { text.append(line.data(), std::ssize(line)); });
                const PlanFile read = planIn(text, instance);
                QVERIFY2(read.plan == result.plan && replayPlanFile(instance, read).reachesGoal &&
                             read.notices.empty(),
                         text);
            }
            const InstanceFile file{
                instance, {}, {}, {{"plan", options, result.status, result.plan, {}, {}}}};
            QVERIFY(parseInstanceFile(toJson(file)) == file);
            moves += static_cast<int>(result.plan.size());
        }
        QVERIFY(moves > 200);
    }

    void namesAreCheckedAfterObjectsLeave() {
        const Instance park = openInstanceFile(carParkPath).instance;
        const QByteArray first = "1 -> 3 # move 1: bus\n1 -> 3 # move 2: bus\n2 -> 1 # move 3: ";
        QVERIFY(replayPlanFile(park, planIn(first + "jeep", park)).reachesGoal);
        QCOMPARE(replayPlanFile(park, planIn(first + "van", park)).legalMoves, 2);
    }

    void aKeptImpossibilityNeedsAProof() {
        int undecided = 0;
        for (int seed = 0; seed < 200; ++seed) {
            const InstanceFile file{
                awkwardInstance(seed), {}, {}, {{"claim", SolveOptions(), Status::Infeasible, {}, {}, {}}}};
            const Feasibility feasibility = checkFeasibility(file.instance);
            QCOMPARE(parseInstanceFile(toJson(file)).plans.empty(), feasibility.feasible);
            QCOMPARE(noticesOf(toJson(file)).contains("only a new search can prove"), !feasibility.decided);
            undecided += feasibility.decided ? 0 : 1;
        }
        QVERIFY(undecided > 0);
    }
};

QTEST_APPLESS_MAIN(KindFilesTest)
#include "kind_files_test.moc"
