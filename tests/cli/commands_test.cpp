#include "tests/cli/program.h"

#include <poppush/inspect.h>
#include <poppush/solve.h>

#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

#include <array>

using namespace poppush;

namespace {

constexpr auto impossible = "{\"depth\": 2, \"start\": [[1, 2], []], \"goal\": [[2, 1], []]}";

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void solvesThePapersExample() {
        const Outcome json = cli("solve EXAMPLE --json");
        QCOMPARE(json.status, 0);
        QCOMPARE(json.errors, "");
        QCOMPARE(json.key("status"), "solved");
        QCOMPARE(json.key("length"), 9);
        QCOMPARE(json.key("optimal"), true);
        QCOMPARE(json.key("lowerBound"), 9);
        QCOMPARE(json.key("moves").toArray().size(), 9);
        QVERIFY(json.key("expanded").isDouble() && json.key("generated").isDouble() &&
                json.key("seconds").isDouble());
        QVERIFY(cli("solve EXAMPLE").output.contains("# Solved in 9 moves. Proven shortest."));
    }

    void verifyTakesWhatEverySolverPrints() {
        for (const SolverInfo& solver : solvers()) {
            for (const char* form : {"", " --json", " --csv"}) {
                const Outcome solved =
                    cli("solve EXAMPLE --solver " + QString(std::string(solver.id).c_str()) + form);
                const Outcome verified = cli("verify EXAMPLE -", solved.output);
                QVERIFY2(verified.status == 0, verified.output + verified.errors);
            }
        }
    }

    void solveTakesABaysDepthFromItsName() {
        const QTemporaryDir folder;
        QFile bay(folder.filePath("cpmp_3_2_6_1.dat"));
        QVERIFY(bay.open(QIODevice::WriteOnly) && bay.write("3 6\n2 1 2\n2 4 3\n2 6 5\n") > 0 && bay.flush());
        const QString command = "solve \"" + bay.fileName() + "\" --json";
        QCOMPARE(cli(command).key("status"), "infeasible");
        QCOMPARE(cli(command + " --depth 4").key("status"), "solved");
    }

    void phasesCountFromOne() {
        const Outcome json = cli("solve EXAMPLE --solver poly-lsr --json");
        int next = 1;
        for (const QJsonValue phase : json.key("phases").toArray()) {
            QCOMPARE(phase["firstMove"], next);
            next += phase["length"].toInt();
        }
        QCOMPARE(json.key("length"), next - 1);
    }

    void verifyNamesTheFirstBadMove() {
        const Outcome text = cli("verify EXAMPLE -", "1 -> 3\n2 -> 3\n9 -> 1\n");
        QCOMPARE(text.status, 1);
        QCOMPARE(text.output, "Not valid: move 2 is illegal: stack 3 is full.\n");
        QCOMPARE(cli("verify EXAMPLE - --json", "[[1, 3], [2, 3]]").key("firstBadMove"), 2);

        const Outcome unfinished = cli("verify EXAMPLE - --json", "1 3");
        QCOMPARE(unfinished.status, 1);
        QCOMPARE(unfinished.key("valid"), false);
        QVERIFY(unfinished.key("firstBadMove").isNull());
    }

    void verifyFailsAPlanThatNamesTheWrongObject() {
        for (const auto& [form, right, wrong] :
             {std::array{" --csv", "\n2,", "\n2,x"}, {"", "move 2: ", "move 2: x"}}) {
            QByteArray plan = cli(QString("solve EXAMPLE") + form).output;
            const Outcome outcome = cli("verify EXAMPLE - --json", plan.replace(right, wrong));
            QCOMPARE(outcome.status, 1);
            QCOMPARE(outcome.key("valid"), false);
            QCOMPARE(outcome.key("length"), 9);
            QCOMPARE(outcome.key("firstBadMove"), 2);
            QVERIFY2(outcome.key("reason").toString().startsWith("move 2, on line "), outcome.output);
        }
    }

    void marksAFolder() {
        const QTemporaryDir folder;
        for (const auto& [name, text] :
             {std::pair{"best", cli("solve EXAMPLE").output}, {"essay", "No idea"}, {"wrong", "1 1"}}) {
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text) > 0);
        }
        const QString command = "mark EXAMPLE \"" + folder.path() + '"';
        const Outcome marked = cli(command + " --json");
        QCOMPARE(marked.status, 0);
        const QJsonValue plans = marked.key("plans");
        QCOMPARE(plans[0]["length"], marked.key("shortest"));
        QCOMPARE(plans[0]["excess"], 0);
        QVERIFY(plans[1]["length"].isNull() && plans[1]["reason"].isString());
        QCOMPARE(plans[2]["firstBadMove"], 1);
        const QByteArray table = cli(command).output;
        QVERIFY2(table.contains("essay  unreadable") && table.contains("Valid: 1 of 3."), table);
        QCOMPARE(cli(command + " --csv").output.count('\n'), 4);
        QVERIFY(cli(command + " --first-stack 2").errors.contains("--first-stack must be 0 or 1"));
    }

    void impossibleIsNotGivingUp() {
        const Outcome proven = cli("solve - --json", impossible);
        QCOMPARE(proven.status, 1);
        QCOMPARE(proven.key("status"), "infeasible");
        QVERIFY(proven.key("length").isNull());
        QVERIFY(cli("solve -", impossible).output.startsWith("# Impossible: with two stacks"));

        const QByteArray hard = cli("generate --stacks 9 --depth 8 --objects 60 --seed 1").output;
        const Outcome late = cli("solve - --json --solver bfs --time-limit 0.05", hard);
        QCOMPARE(late.status, 1);
        QCOMPARE(late.key("status"), "time-limit");
        QCOMPARE(cli("solve - --json --solver bfs --memory-limit=4 --time-limit 60", hard).key("status"),
                 "memory-limit");
    }

    void inspects() {
        const Outcome json = cli("inspect EXAMPLE --json");
        QCOMPARE(json.key("feasible"), true);
        QCOMPARE(json.key("heuristics")["dbh1"], 4);
        QCOMPARE(json.key("heuristics")["dbhn"], 11);
        QCOMPARE(json.key("heuristics")["cbh"], 7);
        QCOMPARE(json.key("countingBound"), countingBound(3, 2, 4));
        QVERIFY(cli("inspect EXAMPLE").output.contains("3 stacks of depth 2, 4 objects"));

        const Outcome stuck = cli("inspect - --json", impossible);
        QCOMPARE(stuck.status, 0);
        QCOMPARE(stuck.key("feasible"), false);
        QCOMPARE(stuck.key("stuck"), (QJsonArray{"1", "2"}));
    }

    void generatesFromAllOfTheSeed() {
        const QString size = "generate --stacks 5 --depth 5 --objects 20 ";
        const Outcome first = cli(size + "--seed 18446744073709551615");
        QCOMPARE(first.output, cli(size + "--seed 18446744073709551615").output);
        QVERIFY(first.key("start") != cli(size + "--seed 18446744073709551614").key("start"));
        QVERIFY(first.key("start") != cli(size + "--seed 4294967295").key("start"));
        QCOMPARE(cli(size + "--match stack").key("match"), "stack");

        const Outcome unseeded = cli(size);
        QCOMPARE(cli(size + "--seed " + unseeded.key("title").toString().section(' ', -1)).output,
                 unseeded.output);
    }

    void convertsBetweenTheForms() {
        const Outcome text = cli("convert EXAMPLE --to text");
        QCOMPARE(text.status, 0);
        QVERIFY(text.output.endsWith(
            "depth: 2\nmatch: exact\nstart:\n1: 3\n2: 4 2\n3: 1\ngoal:\n1: 1 2\n2: 3 4\n3:\n"));
        QVERIFY(text.errors.contains("plans were left out"));

        const Outcome direct = cli("convert EXAMPLE --to json");
        const Outcome back = cli("convert - --to json", text.output);
        QCOMPARE(direct.key("plans").toArray().size(), 3);
        for (const char* key : {"title", "notes", "depth", "match", "start", "goal"}) {
            QCOMPARE(back.key(key), direct.key(key));
        }
    }

    void everyCommandReadsEveryFormAndTellsNotices() {
        for (const QByteArray input :
             {"Caf\xE9\ndepth: 1\nstart:\n1: A\ngoal:\n2: A", "Caf\xE9\n2 1 0\n>>>\nA\n\n>>>\n\nA\n>>>"}) {
            for (const char* line : {"solve -", "inspect -", "convert - --to text",
                                     "verify - \"" POPPUSH_TEST_DATA "/nine-moves.txt\""}) {
                const Outcome outcome = cli(line, input);
                QCOMPARE(outcome.status, QByteArray(line).startsWith("verify") ? 1 : 0);
                QVERIFY2(outcome.errors.contains("note: standard input: The file is not UTF-8"),
                         outcome.errors);
                QVERIFY(!outcome.output.contains("UTF-8"));
            }
        }
    }

    void helpComesFromTheCatalogue() {
        const QByteArray help = cli("solve --help").output;
        for (const SolverInfo& solver : solvers()) {
            QVERIFY(help.contains(solver.summary));
        }
        for (const HeuristicInfo& heuristic : heuristics()) {
            QVERIFY(help.contains(heuristic.summary));
        }
        for (const QByteArray command : {"solve", "inspect", "verify", "generate", "convert"}) {
            QVERIFY(cli("--help").output.contains("  " + command));
            QVERIFY(cli(command + " -h").output.startsWith("Usage: poppush-cli " + command));
        }
        QVERIFY(cli("--version").output.startsWith("poppush-cli "));
    }

    void mentionsAnIgnoredOption() {
        const Outcome outcome = cli("solve EXAMPLE --solver bfs --weight 2");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.errors.contains("bfs ignores --weight"));
    }

    void convertsToPddl() {
        QVERIFY(cli("convert EXAMPLE --to pddl-domain").output.contains("(define (domain poppush)"));
        QVERIFY(cli("convert EXAMPLE --to pddl-problem").output.contains("(stands item-3 stack-1 level-1)"));
    }

    void refusesBadUsage() {
        const std::vector<std::pair<QString, QByteArray>> cases{
            {"", "a command is needed"},
            {"slove", "no command \"slove\""},
            {"solve", "needs a FILE"},
            {"solve EXAMPLE astar", "\"astar\" is one argument too many"},
            {"solve EXAMPLE --fast", "no option \"--fast\""},
            {"solve EXAMPLE --solver", "--solver"},
            {"solve EXAMPLE --solver dfs", "no solver \"dfs\"; choose from"},
            {"solve EXAMPLE --weight 1,5", "--weight must be a number"},
            {"solve EXAMPLE --weight 0.5", "the weight must be from 1"},
            {"solve EXAMPLE --time-limit nan", "--time-limit must be a number"},
            {"solve EXAMPLE --memory-limit 4294967297", "--memory-limit is out of range"},
            {"solve EXAMPLE.missing", ".missing: cannot be read"},
            {"solve -", "standard input: the file is empty"},
            {"convert EXAMPLE", "convert needs --to; choose from json, text"},
            {"convert EXAMPLE --to yaml", "no form \"yaml\""},
            {"verify - -", "only one of FILE and PLAN"},
            {"verify EXAMPLE EXAMPLE", "\"moves\" is missing"},
            {"generate --stacks 3 --objects 2", "needs --depth"},
            {"generate --stacks 3 --depth 2 --objects 7", "7 objects do not fit"},
            {"generate --stacks 257 --depth 2 --objects 1", "limit of 256"},
            {"generate --stacks 3 --depth 2 --objects 2 --seed -1", "--seed must be a whole number"},
            {"generate --stacks 3 --depth 2 --objects 2 --match any",
             "exact, stack, anywhere, sorted or retrieve"},
            {"generate --stacks 3 --depth 2,2 --objects 2", "2 depths for 3 stacks"},
            {"generate --stacks 3 --depth 2 --objects 2 --rule blockers", "needs the match retrieve"},
            {"inspect EXAMPLE --depth 2,x", "--depth must be a whole number"},
            {"solve EXAMPLE --rule smaller --solver poly-d", "the solver poly-d needs"},
            {"convert EXAMPLE --match retrieve --to pddl-domain", "PDDL cannot state the match retrieve"},
            {"experiment --sizes 3x3x4 --match sorted --solvers best,bhpa", "bhpa:cbh does not apply"},
            {"experiment --sizes 3x3x4 --depth 3,2,4", "with these depths it must be 3x4x4"},
            {"experiment", "needs --preset or --sizes"},
            {"experiment --preset thesis", "choose from paper-quick, paper"},
            {"experiment --sizes 3x2x7", "size 3x2x7: 7 objects do not fit"},
            {"experiment --sizes 3x2x2 --shard 0/4", "I from 1 to N"},
            {"experiment --sizes 3x2x2 --shard 2", "I from 1 to N"},
            {"experiment --sizes 3x2x2 --instances 0", "at least 1"},
            {"experiment --preset paper --instances 2000000000", "limit of 1000000 runs"},
            {"experiment --sizes 3x2x2 --solvers astar --solvers astar:cbh:1", "astar:cbh is listed twice"},
            {"experiment --sizes 3x2x2 --out .", "a folder"},
            {"summary", "needs a FILE;"},
            {"summary EXAMPLE", "not an experiment's CSV file"},
        };
        for (const auto& [line, cause] : cases) {
            const Outcome outcome = cli(line);
            QVERIFY2(outcome.errors.contains(cause), outcome.errors);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
        }
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
