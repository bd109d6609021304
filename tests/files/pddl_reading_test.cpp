#include "app/files/instances/pddl_form.h"
#include "tests/core/every_kind.h"
#include "tests/files/reading.h"

#include <QTest>

#include <deque>
#include <random>

using namespace poppush;
using namespace poppush::testing;

namespace {

QByteArray problem(const QByteArray& objects, const QByteArray& start, const QByteArray& goal) {
    return "(define (problem p) (:domain d)\n(:objects " + objects + ")\n(:init " + start +
           ")\n(:goal (and " + goal + ")))";
}

std::optional<int> shortestOf(const Instance& instance) {
    return movesLeftOf(instance).at(instance.start);
}

/// By block: the block below it, or -1 for the table.
using Below = std::vector<int>;

Below randomTowers(int blocks, std::mt19937& random) {
    Below below(blocks, -1);
    std::vector<int> order(blocks);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::shuffle(order, random);
    for (int index = 1; index < blocks; ++index) {
        below[order[index]] = random() % 3 == 0 ? -1 : order[index - 1];
    }
    return below;
}

bool isClear(const Below& below, int block) {
    return std::ranges::count(below, block) == 0;
}

QByteArray placeFact(int block, int below) {
    const QByteArray name = " b" + QByteArray::number(block);
    return below < 0 ? "(on-table" + name + ")" : "(on" + name + " b" + QByteArray::number(below) + ")";
}

/// By breadth-first search in blocks world itself.
int fewestMoves(const Below& start, const std::function<bool(const Below&)>& isGoal) {
    std::map<Below, int> moves{{start, 0}};
    std::deque<Below> open{start};
    for (; !isGoal(open.front()); open.pop_front()) {
        const Below& state = open.front();
        for (int block = 0; block < std::ssize(state); ++block) {
            for (int target = -1; target < std::ssize(state) && isClear(state, block); ++target) {
                Below next = state;
                next[block] = target;
                if (target != block && (target < 0 || isClear(state, target)) &&
                    moves.emplace(next, moves[state] + 1).second) {
                    open.push_back(next);
                }
            }
        }
    }
    return moves[open.front()];
}

} // namespace

class PddlReadingTest : public QObject {
    Q_OBJECT

private slots:
    void completingAGoalKeepsTheShortestLength() {
        std::mt19937 random(1);
        for (int round = 0; round < 400; ++round) {
            const int blocks = 2 + round % 4;
            const Below start = randomTowers(blocks, random);
            const Below whole = randomTowers(blocks, random);
            std::vector<int> placed;
            std::vector<int> clear;
            QByteArray startFacts;
            QByteArray goalFacts;
            for (int block = 0; block < blocks; ++block) {
                startFacts += placeFact(block, start[block]);
                if (random() % 2 == 0) {
                    placed.push_back(block);
                    goalFacts += placeFact(block, whole[block]);
                }
                if (isClear(whole, block) && random() % 3 == 0) {
                    clear.push_back(block);
                    goalFacts.append("(clear b").append(QByteArray::number(block)).append(')');
                }
            }
            const Instance read = parseInstanceFile(problem("", startFacts, goalFacts)).instance;
            Below completed(blocks);
            for (const auto& tower : namesOf(read, read.goal)) {
                for (int under = -1; const std::string& name : tower) {
                    completed[name[1] - '0'] = std::exchange(under, name[1] - '0');
                }
            }
            const auto holds = [&](const Below& state) {
                return std::ranges::all_of(placed, [&](int block) { return state[block] == whole[block]; }) &&
                       std::ranges::all_of(clear, [&](int block) { return isClear(state, block); });
            };
            QVERIFY2(holds(completed), startFacts + " to " + goalFacts);
            QCOMPARE(fewestMoves(start, [&](const Below& state) { return state == completed; }),
                     fewestMoves(start, holds));
        }
    }

    void readsAnyCaseTypesAndComments() {
        const Instance wanted =
            makeInstance(3, Match::Anywhere, {{"B", "A"}, {"C"}, {}}, {{"A", "B"}, {"C"}, {}});
        for (const QByteArray& text :
             {QByteArray("; (a remark\n(DEFINE (PROBLEM P)\n(:DOMAIN BLOCKS) (:requirements "
                         ":strips)\n(:OBJECTS A B - BLOCK C -block)\n"
                         "(:INIT (ON A B) ; (on c a)\n (ONTABLE b) (OnTable C) (HANDEMPTY) (= (total-cost) "
                         "0))\n(:GOAL (ON B A)) (:metric minimize (total-cost)))"),
              "(define (domain d) (:action a :parameters (?x)))\n" +
                  problem("A B C table", "(on a b) (on b table) (on c table) (block a) (arm-empty)",
                          "(on b a)")}) {
            QCOMPARE(parseInstanceFile(text).instance, wanted);
        }
    }

    void readsHanoiWhicheverWaySmallerPoints() {
        const QByteArray objects = "big small - disk l m r - peg";
        const QByteArray start = "(on small big) (on big l) (clear small) (clear m) (clear r)";
        for (const char* sizes : {"(smaller small big)", "(smaller big small)",
                                  "(smaller l big) (smaller m big) (smaller r big) (smaller big small) "
                                  "(smaller l small) (smaller m small) (smaller r small)"}) {
            QCOMPARE(
                parseInstanceFile(problem(objects, start + sizes, "(on big r) (on small big)")).instance,
                instanceFrom({{2}, Match::Exact, {{"2", "1"}, {}, {}}, {{}, {}, {"2", "1"}}, Rule::Smaller}));
        }
        QCOMPARE(
            shortestOf(
                parseInstanceFile(problem(objects, start + "(smaller small big)", "(on big r)")).instance),
            2);
        QCOMPARE(
            shortestOf(parseInstanceFile(problem(objects, start + "(smaller small big)", "(on small big)"))
                           .instance),
            0);
    }

    void readsOurOwnExportOfEveryKind() {
        int written = 0;
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const Instance instance = smallInstance(seed, 4);
            QByteArray text;
            if (refusalOf([&] { text = QByteArray::fromStdString(pddlProblem(instance)); }) != "accepted") {
                continue;
            }
            ++written;
            const Instance read = parseInstanceFile(text).instance;
            QCOMPARE(namesOf(read, read.start), namesOf(instance, instance.start));
            QVERIFY2(movesLeftOf(read) == movesLeftOf(instanceFrom(namedInstanceOf(instance))),
                     describeKind(instance).c_str());
        }
        QVERIFY(written > 150);
        const Instance odd = makeInstance(2, Match::Exact, {{"crème; \"b\"", "empty"}, {"..."}},
                                          {{"..."}, {"empty", "crème; \"b\""}});
        QCOMPARE(parseInstanceFile(QByteArray::fromStdString(pddlDomain(odd) + pddlProblem(odd))).instance,
                 odd);
    }

    void refusesWithTheLine() {
        const QByteArray start = "(ontable a) (ontable b)";
        const std::map<QByteArray, QString> refusals{
            {problem("a b", start, "(on a c)"), "line 4: \"c\" is not among"},
            {problem("a b", start, "(on a b) (on b a)"), "line 4: \"a\" would stand above itself"},
            {problem("a b", start, "(on a b) (ontable a)"), "line 4: \"(ontable a)\" cannot hold together"},
            {problem("a b", start, "(not (on a b))"), "line 4: a goal must be a plain list"},
            {problem("a b", start, "(painted a)"), "line 4: \"(painted a)\" is no fact of blocks world"},
            {problem("a b", "(on a b)", ""), "line 2: the start does not say where \"b\" stands"},
            {problem("a b", start + "(", ""), "line 4: a closing bracket is missing"},
            {problem("a b c p", "(on a b) (on b c) (on c p) (smaller a b)", ""),
             "line 1: the facts \"smaller\" must"},
            {"(define (domain d))", "line 1: this PDDL has no problem"},
            {"(define (problem p) " + QByteArray(1000000, '('), "line 1: the problem ends too soon"}};
        for (const auto& refused : refusals) {
            const QString message = refusalOf([&] { parseInstanceFile(refused.first); });
            QVERIFY2(message.startsWith(refused.second), qPrintable(message));
        }
    }
};

QTEST_APPLESS_MAIN(PddlReadingTest)
#include "pddl_reading_test.moc"
