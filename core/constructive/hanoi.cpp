#include "core/constructive/hanoi.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

using MoveCount = std::int64_t;
/// Counts stop here, so that a sum of a few cannot overflow.
constexpr MoveCount countless = MoveCount{1} << 50;

/// For each disc, smallest first.
using Pegs = std::vector<int>;

Pegs pegsOf(const Rules& rules, const Board& board) {
    Pegs pegs(rules.objectCount());
    for (int peg = 0; peg < board.stackCount(); ++peg) {
        for (const Label label : board.labels(peg)) {
            pegs[rules.sizeOf(label) - 1] = peg;
        }
    }
    return pegs;
}

/// The `parked` smallest discs wait on the peg `via` while the others move.
struct TowerSplit {
    MoveCount moves = countless;
    int parked = 0;
    int via = 0;

    void keepBetter(const TowerSplit& other) { *this = other.moves < moves ? other : *this; }
};

/// Moves whole towers.
class FrameStewart {
public:
    FrameStewart(int discs, int pegs) : pegs_(pegs), splits_(pegs + 1, std::vector<TowerSplit>(discs + 1)) {
        for (int usable = 2; usable <= pegs; ++usable) {
            splits_[usable][0].moves = 0;
            splits_[usable][1].moves = 1;
            for (int count = 2; count <= discs && usable > 2; ++count) {
                for (int parked = 1; parked < count; ++parked) {
                    splits_[usable][count].keepBetter(
                        {2 * moves(parked, usable) + moves(count - parked, usable - 1), parked});
                }
            }
        }
    }

    [[nodiscard]] int pegs() const { return pegs_; }
    [[nodiscard]] MoveCount moves(int count, int usablePegs) const {
        return splits_[usablePegs][count].moves;
    }

    /// By way of all pegs but `barred`.
    void write(Plan& plan, int count, Move move, int barred = -1) const {
        std::vector<int> spare(pegs_);
        std::iota(spare.begin(), spare.end(), 0);
        std::erase_if(spare, [&](int peg) { return peg == move.from || peg == move.to || peg == barred; });
        writeBy(plan, count, move, spare);
    }

private:
    void writeBy(Plan& plan, int count, Move move, std::span<int> spare) const {
        if (count <= 1) {
            plan.insert(plan.end(), count, move);
            return;
        }
        const int parked = splits_[spare.size() + 2][count].parked;
        const int via = spare.back();
        spare.back() = move.to;
        writeBy(plan, parked, {move.from, via}, spare);
        writeBy(plan, count - parked, move, spare.first(spare.size() - 1));
        spare.back() = move.from;
        writeBy(plan, parked, {via, move.to}, spare);
        spare.back() = via;
    }

    int pegs_;
    std::vector<std::vector<TowerSplit>> splits_; ///< By usable pegs, then by discs.
};

/// Gathers the smallest discs of an arrangement into one tower.
class Gathering {
public:
    Gathering(const FrameStewart& towers, Pegs pegs)
        : towers_(towers), pegs_(std::move(pegs)),
          splits_(pegs_.size() + 1, std::vector<TowerSplit>(towers.pegs())) {
        std::ranges::fill(splits_[0], TowerSplit{0});
        for (int count = 1; count <= std::ssize(pegs_); ++count) {
            std::vector<int>& order = cheapestPegs_.emplace_back(towers.pegs());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, {}, [&](int peg) { return moves(count - 1, peg); });
            for (int peg = 0; peg < towers.pegs(); ++peg) {
                splits_[count][peg] =
                    peg == pegs_[count - 1] ? splits_[count - 1][peg] : bestSplit(count, peg);
            }
        }
    }

    [[nodiscard]] int pegOf(int disc) const { return pegs_[disc]; }
    [[nodiscard]] MoveCount moves(int count, int peg) const { return splits_[count][peg].moves; }

    [[nodiscard]] Plan plan(int count, int peg) const {
        while (count > 0 && pegs_[count - 1] == peg) {
            --count;
        }
        if (count == 0) {
            return {};
        }
        const TowerSplit split = splits_[count][peg];
        Plan result = plan(split.parked, split.via);
        towers_.write(result, count - split.parked, {pegs_[count - 1], peg}, split.via);
        towers_.write(result, split.parked, {split.via, peg});
        return result;
    }

private:
    [[nodiscard]] TowerSplit bestSplit(int count, int to) const {
        const int from = pegs_[count - 1];
        TowerSplit best;
        for (int parked = count - 1; parked >= 0 && pegs_[parked] == from; --parked) {
            const int via = *std::ranges::find_if(cheapestPegs_[parked],
                                                  [&](int peg) { return peg != from && peg != to; });
            best.keepBetter({moves(parked, via) + towers_.moves(count - parked, towers_.pegs() - 1) +
                                 towers_.moves(parked, towers_.pegs()),
                             parked, via});
        }
        return best;
    }

    const FrameStewart& towers_;
    Pegs pegs_;
    std::vector<std::vector<TowerSplit>> splits_; ///< By discs, then by the tower's peg.
    std::vector<std::vector<int>> cheapestPegs_;  ///< By discs.
};

/// The way to a goal that fixes every disc's peg.
class DiscTransfer {
public:
    DiscTransfer(const FrameStewart& towers, const Gathering& start, const Pegs& goal)
        : towers_(towers), start_(start), goal_(towers, goal), largest_(static_cast<int>(goal.size()) - 1) {
        while (largest_ >= 0 && start.pegOf(largest_) == goal[largest_]) {
            --largest_;
        }
        if (largest_ < 0) {
            direct_.moves = 0;
            return;
        }
        move_ = {start.pegOf(largest_), goal[largest_]};
        const int pegs = towers.pegs();
        for (int parked = largest_; parked >= 0 && Move{start.pegOf(parked), goal[parked]} == move_;
             --parked) {
            isOneTower_ = parked == 0;
            for (int via = 0; via < pegs; ++via) {
                if (via != move_.from && via != move_.to) {
                    direct_.keepBetter({start.moves(parked, via) + goal_.moves(parked, via) +
                                            towers.moves(largest_ + 1 - parked, pegs - 1),
                                        parked, via});
                }
            }
        }
        roundabout_ = start.moves(largest_, move_.to) + 2 + towers.moves(largest_, pegs) +
                      goal_.moves(largest_, move_.from);
    }

    [[nodiscard]] MoveCount moves() const { return std::min(direct_.moves, roundabout_); }
    /// For one tower on four pegs, that is Bousch's theorem (2014).
    [[nodiscard]] bool isShortest() const {
        return towers_.pegs() == 3 || (towers_.pegs() == 4 && isOneTower_);
    }

    [[nodiscard]] Plan plan() const {
        if (largest_ < 0) {
            return {};
        }
        if (direct_.moves <= roundabout_) {
            Plan result = start_.plan(direct_.parked, direct_.via);
            towers_.write(result, largest_ + 1 - direct_.parked, move_, direct_.via);
            return joined(std::move(result), goal_.plan(direct_.parked, direct_.via));
        }
        int via = 0;
        while (via == move_.from || via == move_.to) {
            ++via;
        }
        Plan result = start_.plan(largest_, move_.to);
        result.push_back({move_.from, via});
        towers_.write(result, largest_, {move_.to, move_.from});
        result.push_back({via, move_.to});
        return joined(std::move(result), goal_.plan(largest_, move_.from));
    }

private:
    static Plan joined(Plan fromStart, Plan fromGoal) {
        const Plan rest = reversed(std::move(fromGoal));
        fromStart.insert(fromStart.end(), rest.begin(), rest.end());
        return fromStart;
    }

    const FrameStewart& towers_;
    const Gathering& start_;
    Gathering goal_;
    int largest_; ///< Of the discs that must move.
    Move move_;   ///< From its start to its goal.
    bool isOneTower_ = false;
    TowerSplit direct_;
    MoveCount roundabout_ = countless; ///< The largest disc moves twice, and the others pass it in between.
};

constexpr int mostPegsToPermute = 4;

/// The pegs that the goal's discs may end on. With many pegs in the anywhere match, only the choice in which
/// the largest discs stay.
std::vector<Pegs> goalChoices(const Problem& problem, const Pegs& start) {
    const Pegs drawn = pegsOf(problem.rules, problem.goal);
    if (problem.rules.match() != Match::Anywhere) {
        return {drawn};
    }
    std::vector<int> pegOfTower(problem.rules.stackCount());
    std::iota(pegOfTower.begin(), pegOfTower.end(), 0);
    const bool triesAll = std::ssize(pegOfTower) <= mostPegsToPermute;
    std::vector<bool> isPlaced(pegOfTower.size());
    for (int disc = problem.objectCount - 1; disc >= 0 && !triesAll; --disc) {
        const auto holder = std::ranges::find(pegOfTower, start[disc]);
        if (!isPlaced[drawn[disc]] && !isPlaced[holder - pegOfTower.begin()]) {
            std::swap(*holder, pegOfTower[drawn[disc]]);
        }
        isPlaced[drawn[disc]] = true;
    }
    std::vector<Pegs> choices;
    do {
        std::ranges::transform(drawn, choices.emplace_back(drawn).begin(),
                               [&](int tower) { return pegOfTower[tower]; });
    } while (triesAll && std::ranges::next_permutation(pegOfTower).found);
    return choices;
}

bool discsFall(const Rules& rules, const Board& board) {
    for (int peg = 0; peg < board.stackCount(); ++peg) {
        for (int height = 1; height < board.height(peg); ++height) {
            if (!rules.mayLieOn(board.at(peg, height), board.at(peg, height - 1))) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

bool isHanoi(const Problem& problem) {
    const Rules& rules = problem.rules;
    return rules.rule() == Rule::Smaller && traitsOf(rules.match()).hasGoal && rules.stackCount() >= 3 &&
           problem.objectCount > 0 && problem.objectCount <= maxDepth &&
           problem.labelCount == problem.objectCount && std::ranges::max(rules.spareCopies()) == 0 &&
           discsFall(rules, problem.start) && (!rules.orderMatters() || discsFall(rules, problem.goal));
}

HanoiAnswer solveHanoi(const Problem& problem, std::int64_t mostMoves) {
    const FrameStewart towers(problem.objectCount, problem.rules.stackCount());
    const Pegs startPegs = pegsOf(problem.rules, problem.start);
    const Gathering start(towers, startPegs);
    HanoiAnswer answer{countless, std::nullopt};
    std::optional<DiscTransfer> best;
    for (const Pegs& goal : goalChoices(problem, startPegs)) {
        DiscTransfer transfer(towers, start, goal);
        answer.lowerBound = std::min(answer.lowerBound, transfer.isShortest() ? transfer.moves() : 0);
        if (!best || transfer.moves() < best->moves()) {
            best.emplace(std::move(transfer));
        }
    }
    if (best && best->moves() <= mostMoves) {
        answer.plan = best->plan();
    }
    return answer;
}

} // namespace poppush
