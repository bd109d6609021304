// Blocks world and Hanoi, whose facts both say what stands on what.
#include "app/files/instances/foreign/pddl_facts.h"
#include "app/files/text/text_lines.h"
#include "core/model/wording.h"

#include <QHash>

#include <algorithm>
#include <functional>
#include <set>

namespace poppush::foreign {
namespace {

constexpr int unsaid = -1;
constexpr int theTable = -2;

/// Blocks, discs and pegs, numbered as they are declared.
class Things {
public:
    explicit Things(const PddlProblem& problem) {
        for (const PddlObject& object : problem.objects) {
            if (object.id != u"table") {
                add(object.id, object.spelling, object.line);
            }
        }
        // A domain may declare some as its constants.
        for (const Fact& fact : problem.start) {
            for (const QString& id : fact.words.mid(1)) {
                if (id != u"table") {
                    add(id, id, fact.line);
                }
            }
        }
    }

    [[nodiscard]] int count() const { return static_cast<int>(cells_.size()); }
    [[nodiscard]] const Cell& cell(int thing) const { return cells_[thing]; }
    [[nodiscard]] std::string name(int thing) const { return excerptOf(cells_[thing].text); }
    [[nodiscard]] int argument(const Fact& fact, int place) const {
        const QString& id = fact.words[place];
        if (id != u"table" && !numbers_.contains(id)) {
            throw LineError(fact.line, excerptOf(id) + " is not among the problem's objects");
        }
        return numbers_.value(id, theTable);
    }

private:
    void add(const QString& id, const QString& spelling, qint64 line) {
        if (!numbers_.contains(id)) {
            requireFewCells(cells_.size(), line);
            numbers_.insert(id, count());
            cells_.push_back({spelling, line, true, true});
        }
    }

    QHash<QString, int> numbers_;
    std::vector<Cell> cells_;
};

/// What a start or a goal says. All is by thing.
struct Supports {
    std::vector<int> below;
    std::vector<int> above;
    std::vector<bool> isClear;
    std::vector<qint64> lines;

    explicit Supports(int count) : below(count, unsaid), above(count, unsaid), isClear(count), lines(count) {}

    void put(int upper, int lower) {
        below[upper] = lower;
        if (lower >= 0) {
            above[lower] = upper;
        }
    }
    [[nodiscard]] bool mentions(int thing) const {
        return below[thing] != unsaid || above[thing] != unsaid || isClear[thing];
    }
    [[nodiscard]] std::vector<int> towerFrom(int thing) const {
        std::vector<int> tower;
        for (; thing != unsaid; thing = above[thing]) {
            tower.push_back(thing);
        }
        return tower;
    }
};

bool isSizeFact(const Fact& fact) {
    return fact.is({u"smaller", u"larger", u"bigger", u"smallerthan", u"largerthan", u"issmaller"}, 2);
}

void takeSupport(Supports& said, const Fact& fact, const Things& things) {
    const int upper = things.argument(fact, 1);
    const int lower = fact.words.size() == 3 ? things.argument(fact, 2) : theTable;
    if (upper == theTable || (said.below[upper] != unsaid && said.below[upper] != lower) ||
        (lower >= 0 && said.above[lower] != unsaid && said.above[lower] != upper)) {
        throw LineError(fact.line, fact.excerpt() + " cannot hold together with the facts before it");
    }
    said.put(upper, lower);
    said.lines[upper] = fact.line;
}

void requireStandingTowers(const Supports& said, const Things& things, bool isGoal) {
    std::vector<bool> isGrounded(things.count());
    for (int thing = 0; thing < things.count(); ++thing) {
        for (const int part : said.below[thing] < 0 ? said.towerFrom(thing) : std::vector<int>()) {
            isGrounded[part] = true;
        }
    }
    for (int thing = 0; thing < things.count(); ++thing) {
        if (!isGrounded[thing]) {
            throw LineError(said.lines[thing], things.name(thing) + " would stand above itself");
        }
        if (isGoal && said.isClear[thing] && said.above[thing] != unsaid) {
            throw LineError(said.lines[said.above[thing]],
                            things.name(thing) + " cannot be clear and covered");
        }
    }
}

Supports supportsIn(const std::vector<Fact>& facts, const Things& things, bool isGoal, Guesser& guesser) {
    Supports said(things.count());
    const Fact* unknown = nullptr;
    for (const Fact& fact : facts) {
        if (fact.is({u"on", u"onblock", u"ondisk", u"ondisc", u"onpeg", u"at"}, 2) ||
            fact.is({u"ontable", u"onfloor", u"onground"}, 1)) {
            takeSupport(said, fact, things);
        } else if (fact.is({u"clear", u"empty", u"free"}, 1)) {
            if (const int thing = things.argument(fact, 1); thing != theTable) {
                said.isClear[thing] = true;
            }
        } else if (fact.is({u"holding"}, 1)) {
            throw LineError(fact.line,
                            fact.excerpt() + " has no meaning here: a move lifts and sets down at once");
        } else if (!fact.is({u"handempty", u"armempty", u"emptyhand"}, 0) && !isSizeFact(fact) &&
                   !fact.is({u"block", u"disk", u"disc", u"peg", u"table", u"handempty"}, 1)) {
            unknown = unknown != nullptr ? unknown : &fact;
        }
    }
    const bool saysNothing = std::ranges::count(said.below, unsaid) == things.count();
    if (unknown != nullptr && (isGoal || saysNothing)) {
        throw LineError(unknown->line, unknown->excerpt() + " is no fact of blocks world or Hanoi");
    }
    if (unknown != nullptr) {
        guesser.guess("Facts such as " + unknown->excerpt() + " on line " + std::to_string(unknown->line) +
                      " were passed over.");
    }
    requireStandingTowers(said, things, isGoal);
    return said;
}

/// A block must move if the goal wants it elsewhere, wants its place free or for another, or one below it
/// must move. Every plan moves these. No shortest plan needs to move any other, as the table always has room,
/// and one that may end anywhere is in nobody's way once it is on the table. So those stay, and these go
/// there. Returns how many were placed.
int completeGoal(const Supports& start, Supports& goal) {
    int placed = 0;
    for (int base = 0; base < std::ssize(start.below); ++base) {
        bool mustMove = false;
        for (const int block : start.below[base] == theTable ? start.towerFrom(base) : std::vector<int>()) {
            const int under = start.below[block];
            if (goal.below[block] != unsaid) {
                mustMove = mustMove || goal.below[block] != under;
                continue;
            }
            mustMove =
                mustMove || (under != theTable && (goal.isClear[under] || goal.above[under] != unsaid));
            goal.put(block, mustMove ? theTable : under);
            ++placed;
        }
    }
    return placed;
}

Side towersOnTable(Role role, qint64 line, const Supports& said, const Things& things, std::size_t stacks) {
    Side side{role, line};
    for (int base = 0; base < things.count(); ++base) {
        if (said.below[base] == theTable) {
            Pile& pile = side.piles.emplace_back();
            std::ranges::transform(said.towerFrom(base), std::back_inserter(pile),
                                   [&](int block) { return things.cell(block); });
        }
    }
    side.piles.resize(stacks);
    return side;
}

/// Pairs of the smaller and the larger. Domains differ on the order of the two: a peg shows which it is, and
/// else the start does.
std::set<std::pair<int, int>> sizesIn(const PddlProblem& problem, const Things& things,
                                      const Supports& start) {
    std::set<std::pair<int, int>> pairs;
    int votesForSmallFirst = 0;
    const auto isPeg = [&](int thing) { return start.below[thing] == unsaid; };
    for (const Fact& fact : problem.start) {
        const int first = isSizeFact(fact) ? things.argument(fact, 1) : theTable;
        const int second = isSizeFact(fact) ? things.argument(fact, 2) : theTable;
        if (first == theTable || second == theTable || first == second || (isPeg(first) && isPeg(second))) {
            continue;
        }
        pairs.emplace(first, second);
        votesForSmallFirst += (isPeg(second) || start.below[first] == second ? 1 : 0) -
                              (isPeg(first) || start.below[second] == first ? 1 : 0);
    }
    if (votesForSmallFirst >= 0) {
        return pairs;
    }
    std::set<std::pair<int, int>> turned;
    for (const auto& [large, small] : pairs) {
        turned.emplace(small, large);
    }
    return turned;
}

/// By thing: 1 for the smallest disc.
std::vector<int> discSizes(const PddlProblem& problem, const Things& things, const Supports& start,
                           const std::vector<int>& pegs, Guesser& guesser) {
    const auto discs = things.count() - static_cast<int>(std::ranges::count(start.below, unsaid));
    const std::set<std::pair<int, int>> pairs = sizesIn(problem, things, start);
    std::vector<int> sizes(things.count(), 1);
    for (const int peg : pairs.empty() ? pegs : std::vector<int>()) {
        if (const std::vector<int> tower = start.towerFrom(peg); std::ssize(tower) == discs + 1) {
            for (int size = discs + 1; const int disc : tower) {
                sizes[disc] = size--;
            }
            guesser.guess("No sizes are given, so the start was taken to have the largest disc lowest.");
            return sizes;
        }
    }
    qint64 pegPairs = 0;
    for (const auto& [small, large] : pairs) {
        ++sizes[large];
        pegPairs += start.below[large] == unsaid ? 1 : 0;
    }
    const bool isOrder = std::ranges::all_of(pairs, [&](const auto& pair) {
        return start.below[pair.first] != unsaid &&
               (start.below[pair.second] == unsaid || sizes[pair.first] < sizes[pair.second]);
    });
    if (!isOrder || std::ssize(pairs) - pegPairs != qint64{discs} * (discs - 1) / 2 ||
        (pegPairs != 0 && pegPairs != discs * std::ssize(pegs))) {
        throw LineError(problem.line, "the facts \"smaller\" must put all discs in one order of size, and "
                                      "allow each on every peg");
    }
    return sizes;
}

/// The goal may leave discs out, or leave the peg of one whole tower unsaid.
void takeHanoiGoal(Sketch& sketch, const Supports& goal, const std::vector<int>& pegs, int discs,
                   const std::function<Pile(const std::vector<int>&)>& pileOn) {
    Side& side = sketch.sides.back();
    int placed = 0;
    for (const int peg : pegs) {
        const std::vector<int> tower = goal.towerFrom(peg);
        if (!goal.isClear[tower.back()]) {
            sketch.draft.open.push_back(static_cast<int>(side.piles.size()));
        }
        side.piles.push_back(pileOn({tower.begin() + 1, tower.end()}));
        placed += static_cast<int>(tower.size()) - 1;
    }
    const bool isAnyPeg = sketch.draft.open.size() == pegs.size();
    for (int disc = 0; disc < std::ssize(goal.below); ++disc) {
        if (goal.below[disc] >= 0 || !goal.mentions(disc) || std::ranges::binary_search(pegs, disc)) {
            continue;
        }
        if (!isAnyPeg || std::ssize(goal.towerFrom(disc)) != discs) {
            throw LineError(side.line, "the goal must say on which peg each of its towers stands");
        }
        side.piles.front() = pileOn(goal.towerFrom(disc));
        sketch.draft.match = Match::Anywhere;
        placed = discs;
    }
    if (placed == discs) {
        sketch.draft.open.clear();
    }
}

void requirePlaced(const Supports& start, const Supports& goal, const Things& things, int thing,
                   qint64 line) {
    if (start.mentions(thing) || goal.mentions(thing)) {
        throw LineError(line, "the start does not say where " + things.name(thing) + " stands");
    }
}

} // namespace

Sketch sketchOfBlocks(const PddlProblem& problem, Guesser& guesser) {
    const Things things(problem);
    const Supports start = supportsIn(problem.start, things, false, guesser);
    Supports goal = supportsIn(problem.goal, things, true, guesser);
    int blocks = 0;
    for (int thing = 0; thing < things.count(); ++thing) {
        if (start.below[thing] == unsaid) {
            requirePlaced(start, goal, things, thing, things.cell(thing).line);
        } else if (++blocks > maxStacks) {
            throw LineError(problem.line, "each block needs a stack, so this is past the limit of " +
                                              counted(maxStacks, "block"));
        }
    }
    if (blocks == 0) {
        throw LineError(problem.line, "the start has no blocks");
    }
    guesser.note("This is blocks world: the table is a stack for each block, and the goal's towers may stand "
                 "anywhere. A move is both lifting a block and setting it down.");
    if (const int placed = completeGoal(start, goal); placed > 0) {
        guesser.note("The goal does not say what " + counted(placed, "block") +
                     " must stand on. It was completed in a way that keeps the shortest length.");
    }
    Sketch sketch;
    sketch.draft.depths = {blocks};
    sketch.draft.match = Match::Anywhere;
    sketch.sides = {towersOnTable(Role::Start, problem.line, start, things, blocks),
                    towersOnTable(Role::Goal, problem.goalLine, goal, things, blocks)};
    return sketch;
}

Sketch sketchOfHanoi(const PddlProblem& problem, Guesser& guesser) {
    const Things things(problem);
    const Supports start = supportsIn(problem.start, things, false, guesser);
    const Supports goal = supportsIn(problem.goal, things, true, guesser);
    std::vector<int> pegs;
    int discs = 0;
    for (int thing = 0; thing < things.count(); ++thing) {
        if (start.below[thing] == theTable || goal.below[thing] == theTable) {
            throw LineError(std::max(start.lines[thing], goal.lines[thing]), "Hanoi has pegs, but no table");
        }
        if (start.below[thing] != unsaid) {
            ++discs;
        } else if (start.mentions(thing) && goal.below[thing] == unsaid) {
            pegs.push_back(thing);
        } else {
            requirePlaced(start, goal, things, thing, things.cell(thing).line);
        }
    }
    requireFewStacks(pegs.size(), problem.line);
    if (discs == 0 || discs > maxDepth) {
        throw LineError(problem.line, "Hanoi needs from 1 to " + counted(maxDepth, "disc"));
    }
    const std::vector<int> sizes = discSizes(problem, things, start, pegs, guesser);
    const auto pileOn = [&](const std::vector<int>& tower) {
        Pile pile;
        std::ranges::transform(tower, std::back_inserter(pile), [&](int disc) {
            return Cell{QString::number(sizes[disc]), things.cell(disc).line, true, true};
        });
        return pile;
    };
    Sketch sketch;
    sketch.draft.depths = {discs};
    sketch.draft.rule = Rule::Smaller;
    sketch.sides = {{Role::Start, problem.line}, {Role::Goal, problem.goalLine}};
    for (const int peg : pegs) {
        sketch.sides.front().piles.push_back(pileOn(start.towerFrom(start.above[peg])));
    }
    takeHanoiGoal(sketch, goal, pegs, discs, pileOn);
    guesser.note(
        "This is Hanoi: discs are named by size, from 1 for the smallest, and the pegs are stacks in "
        "their order, from " +
        things.name(pegs.front()) + ".");
    return sketch;
}

} // namespace poppush::foreign
