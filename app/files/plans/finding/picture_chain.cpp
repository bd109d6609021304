#include "app/files/plans/finding/picture_chain.h"

#include "core/model/rules.h"
#include "core/model/wording.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

namespace poppush::finding {
namespace {

std::uint64_t hashWith(std::uint64_t below, ObjectId object) {
    const std::uint64_t mixed = (below + static_cast<std::uint64_t>(object) + 1) * 0x9E3779B97F4A7C15ULL;
    return (mixed ^ (mixed >> 29U)) * 0xBF58476D1CE4E5B9ULL;
}

std::uint64_t hashOfTower(std::span<const ObjectId> objects) {
    return std::accumulate(objects.begin(), objects.end(), std::uint64_t{0}, hashWith);
}

/// A sum, so that it ignores the towers' places, and a move changes it in constant time.
std::uint64_t hashOfTowers(const Picture& picture) {
    std::uint64_t sum = 0;
    for (const Picture::Tower& tower : picture.towers) {
        sum += hashOfTower(tower.objects);
    }
    return sum;
}

std::size_t objectsIn(const Arrangement& arrangement) {
    std::size_t count = 0;
    for (const Stack& stack : arrangement) {
        count += stack.size();
    }
    return count;
}

std::size_t objectsIn(const Picture& picture) {
    std::size_t count = 0;
    for (const Picture::Tower& tower : picture.towers) {
        count += tower.objects.size();
    }
    return count;
}

/// Compares pictures with arrangements, in which each object is its name's first copy.
class PictureMatcher {
public:
    PictureMatcher(const PlanWords& words, Placing placing)
        : words_(words), rules_(words.instance()), placing_(placing), opening_(named(words.instance().start)),
          goal_(named(words.instance().goal)) {
        if (rules_.hasExits()) {
            rules_.letLeave(opening_);
        }
    }

    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] const Arrangement& opening() const { return opening_; }

    /// The picture may show objects that are about to leave.
    [[nodiscard]] bool shows(const Picture& picture, const Arrangement& arrangement) const {
        return rules_.hasExits() && objectsIn(picture) > objectsIn(arrangement)
                   ? fits(afterLeaving(picture), arrangement)
                   : fits(picture, arrangement);
    }

    [[nodiscard]] bool showsGoal(const Picture& picture) const {
        if (rules_.hasExits() || !traitsOf(rules_.match()).fixesStacks) {
            return std::ssize(picture.towers) <= rules_.stackCount() && rules_.isGoal(packed(picture));
        }
        Picture ordered = picture;
        Arrangement goal = goal_;
        if (!rules_.orderMatters()) {
            std::ranges::for_each(ordered.towers, std::ranges::sort, &Picture::Tower::objects);
            std::ranges::for_each(goal, std::ranges::sort);
        }
        return fits(ordered, goal);
    }

    /// Legal or not.
    [[nodiscard]] std::vector<Move> movesTo(const Picture& picture, Arrangement arrangement) const {
        const bool someLeft = objectsIn(picture) < objectsIn(arrangement);
        const Picture rest = someLeft ? afterLeaving(picture) : Picture();
        const Label next = someLeft ? rules_.nextOut(arrangement) : 0;
        std::vector<std::uint64_t> hashes(arrangement.size());
        std::ranges::transform(arrangement, hashes.begin(),
                               [](const Stack& stack) { return hashOfTower(stack); });
        const std::uint64_t change =
            hashOfTowers(picture) - std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0});
        std::vector<Move> moves;
        for (int from = 0; from < rules_.stackCount(); ++from) {
            const Stack source = arrangement[from];
            if (source.empty() ||
                (someLeft && (source.size() < 2 || rules_.labelOf(source[source.size() - 2]) != next))) {
                continue;
            }
            const std::uint64_t lifting =
                hashOfTower(std::span(source).first(source.size() - 1)) - hashes[from];
            for (int to = 0; to < rules_.stackCount(); ++to) {
                words_.beat();
                if (to == from ||
                    (!someLeft && lifting + hashWith(hashes[to], source.back()) - hashes[to] != change)) {
                    continue;
                }
                Arrangement after = arrangement;
                Rules::carry(after, {from, to});
                if (someLeft) {
                    rules_.letLeave(after);
                }
                if (fits(someLeft ? rest : picture, after)) {
                    moves.push_back({from, to});
                }
            }
        }
        return moves;
    }

private:
    [[nodiscard]] Arrangement named(Arrangement arrangement) const {
        for (Stack& stack : arrangement) {
            for (ObjectId& object : stack) {
                object = words_.names().firstCopyOf(object);
            }
        }
        return arrangement;
    }

    /// The towers side by side, without those that can leave. There must be a stack for each.
    [[nodiscard]] Arrangement packed(const Picture& picture) const {
        Arrangement arrangement(rules_.stackCount());
        std::ranges::transform(picture.towers, arrangement.begin(), &Picture::Tower::objects);
        if (rules_.hasExits()) {
            rules_.letLeave(arrangement);
        }
        return arrangement;
    }

    [[nodiscard]] Picture afterLeaving(Picture picture) const {
        if (std::ssize(picture.towers) <= rules_.stackCount()) {
            const Arrangement rest = packed(picture);
            for (std::size_t index = 0; index < picture.towers.size(); ++index) {
                picture.towers[index].objects = rest[index];
            }
            std::erase_if(picture.towers, [](const Picture::Tower& tower) { return tower.objects.empty(); });
        }
        return picture;
    }

    [[nodiscard]] bool fits(const Picture& picture, const Arrangement& arrangement) const {
        if (placing_ == Placing::Any) {
            Arrangement seen(std::max(arrangement.size(), picture.towers.size()));
            std::ranges::transform(picture.towers, seen.begin(), &Picture::Tower::objects);
            return std::ranges::is_permutation(seen, arrangement);
        }
        auto tower = picture.towers.begin();
        std::optional<int> shift;
        for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
            if (arrangement[stack].empty()) {
                continue;
            }
            if (tower == picture.towers.end() || tower->objects != arrangement[stack]) {
                return false;
            }
            shift = shift.value_or(stack - tower->place);
            if (placing_ == Placing::Shown &&
                (shift != stack - tower->place || shift < picture.leastShift || shift > picture.mostShift)) {
                return false;
            }
            ++tower;
        }
        return tower == picture.towers.end();
    }

    const PlanWords& words_;
    Rules rules_;
    Placing placing_;
    Arrangement opening_;
    Arrangement goal_;
};

/// The pictures from `begin` up to `end`.
struct Chain {
    std::size_t begin = 0;
    std::size_t end = 0;
    Plan plan{};
    Arrangement last{};
    bool reachesGoal = false;
};

class ChainFinder {
public:
    ChainFinder(const PlanWords& words, std::vector<Picture> pictures, Placing placing,
                PlanDirection direction)
        : instance_(words.instance()), matcher_(words, placing), pictures_(std::move(pictures)),
          placing_(placing), isReversed_(direction == PlanDirection::GoalFirst) {
        if (isReversed_) {
            std::ranges::reverse(pictures_);
        }
        for (const Picture& picture : pictures_) {
            words.beat();
            isStart_.push_back(matcher_.shows(picture, matcher_.opening()));
            isGoal_.push_back(matcher_.showsGoal(picture));
        }
    }

    /// Takes the chain that comes last in the text, since a trace comes before its result.
    [[nodiscard]] Candidate run() const {
        std::optional<Chain> chosen;
        bool isMoreThanEcho = false;
        bool onlyEchoes = true;
        for (std::size_t index = 0; index < pictures_.size() && (!isReversed_ || !isMoreThanEcho);) {
            // A plan that comes back to the start does not begin anew there.
            const bool canBegin =
                onlyEchoes || isGoal_[index - 1] ||
                (isStart_[index] && matcher_.movesTo(pictures_[index - 1], matcher_.opening()).empty());
            Chain chain = canBegin ? follow(index) : Chain{index, index};
            const std::size_t next = std::max(chain.end, index + 1);
            const bool isPlan =
                !chain.plan.empty() || (chain.end > index && next < pictures_.size() && !isEcho(next));
            if (isPlan || (chain.end > index && !chosen)) {
                chosen = std::move(chain);
                isMoreThanEcho = isPlan;
            }
            for (; index < next; ++index) {
                onlyEchoes = onlyEchoes && isEcho(index);
            }
        }
        return candidateOf(chosen.value_or(Chain{.last = matcher_.opening()}), isMoreThanEcho);
    }

private:
    /// One way to have come here. There are several where the pictures leave open which stacks are empty.
    struct Way {
        Arrangement arrangement;
        int lastStep = -1;
    };
    struct Step {
        Move move;
        int previous = -1;
    };

    [[nodiscard]] bool isEcho(std::size_t index) const { return isStart_[index] || isGoal_[index]; }

    [[nodiscard]] std::vector<Way> advance(const std::vector<Way>& ways, const Picture& picture,
                                           std::vector<Step>& steps) const {
        const std::size_t mostWays = placing_ == Placing::Any ? 1 : placing_ == Placing::InOrder ? 256 : 8;
        std::vector<Way> next;
        std::set<Arrangement> seen;
        for (const Way& way : ways) {
            if (matcher_.shows(picture, way.arrangement)) {
                seen.insert(next.emplace_back(way).arrangement);
            }
        }
        if (!next.empty() && placing_ != Placing::InOrder) {
            return next;
        }
        for (auto way = ways.begin(); way != ways.end() && next.size() < mostWays; ++way) {
            for (const Move move : matcher_.movesTo(picture, way->arrangement)) {
                if (next.size() >= mostWays || matcher_.rules().whyIllegal(way->arrangement, move)) {
                    continue;
                }
                Arrangement after = way->arrangement;
                matcher_.rules().apply(after, move);
                if (seen.insert(after).second) {
                    steps.push_back({move, way->lastStep});
                    next.push_back({std::move(after), static_cast<int>(steps.size()) - 1});
                }
            }
        }
        return next;
    }

    [[nodiscard]] Chain follow(std::size_t begin) const {
        std::vector<Way> ways{{matcher_.opening()}};
        std::vector<Step> steps;
        const auto wayToGoal = [&] {
            return std::ranges::find_if(
                ways, [this](const Way& way) { return matcher_.rules().isGoal(way.arrangement); });
        };
        std::optional<std::pair<std::size_t, Way>> firstGoal;
        std::size_t end = begin;
        for (bool onlyEchoes = true; end < pictures_.size(); ++end) {
            onlyEchoes = onlyEchoes && isEcho(end);
            // An echo of a goal that is one move away.
            if (onlyEchoes && end > begin && isStart_[end] && !isStart_[end - 1]) {
                break;
            }
            std::vector<Way> next = advance(ways, pictures_[end], steps);
            if (next.empty()) {
                break;
            }
            ways = std::move(next);
            if (isReversed_ && !firstGoal && wayToGoal() != ways.end()) {
                firstGoal.emplace(end + 1, *wayToGoal());
            }
        }
        // Read backwards, the chain runs on into the trace.
        if (firstGoal && wayToGoal() == ways.end() && (end < pictures_.size() || isGoal_[firstGoal->first])) {
            end = firstGoal->first;
            ways = {firstGoal->second};
        }
        const bool reachesGoal = wayToGoal() != ways.end();
        const Way& way = reachesGoal ? *wayToGoal() : ways.front();
        Chain chain{begin, end, {}, way.arrangement, reachesGoal};
        for (int step = way.lastStep; step >= 0; step = steps[step].previous) {
            chain.plan.push_back(steps[step].move);
        }
        std::ranges::reverse(chain.plan);
        return chain;
    }

    /// The move that breaks the chain, and a stand-in for each later one, so that the length is the text's.
    void addBreak(const Chain& chain, PlanFile& file) const {
        const Picture& picture = pictures_[chain.end];
        const std::vector<Move> illegal = matcher_.movesTo(picture, chain.last);
        const auto index = static_cast<int>(file.plan.size());
        file.plan.push_back(illegal.empty() ? untoldMove : illegal.front());
        if (illegal.empty()) {
            file.misnamed = {
                index, "move " + std::to_string(index + 1) +
                           " is no single move: none leads to the arrangement on line " +
                           std::to_string(picture.line) + " from " +
                           (index == 0 ? "the start"
                                       : "that on line " + std::to_string(pictures_[chain.end - 1].line))};
        }
        for (std::size_t later = chain.end + 1; later < pictures_.size(); ++later) {
            if (pictures_[later].towers != pictures_[later - 1].towers) {
                file.plan.push_back(untoldMove);
            }
        }
    }

    /// Where the goal is one move from the start, its echo must not pass for the plan that follows it. Only a
    /// trace may follow, read backwards, and then the start is shown.
    [[nodiscard]] bool isOnlyAnEcho(const Chain& chain) const {
        std::size_t other = chain.begin;
        while (other < pictures_.size() && isEcho(other)) {
            ++other;
        }
        return other >= chain.end && other < pictures_.size() && (!isReversed_ || !isStart_[chain.begin]);
    }

    [[nodiscard]] Candidate candidateOf(Chain chain, bool isMoreThanEcho) const {
        chain.reachesGoal = chain.reachesGoal && !isOnlyAnEcho(chain);
        Candidate candidate{.file = {}, .isRough = placing_ != Placing::Shown};
        PlanFile& file = candidate.file;
        file.plan = chain.plan;
        const bool isBroken = !chain.reachesGoal && chain.end < pictures_.size();
        if (isBroken) {
            addBreak(chain, file);
        }
        const auto moves = static_cast<int>(chain.plan.size());
        const bool isFound = chain.end > chain.begin;
        candidate.isValid = isFound && chain.reachesGoal && replay(instance_, file.plan).reachesGoal;
        candidate.evidence = !isMoreThanEcho         ? static_cast<int>(isFound)
                             : isStart_[chain.begin] ? 2 * moves + 2
                                                     : moves;
        const std::size_t end = isBroken ? pictures_.size() : std::max(chain.end, chain.begin + 1);
        int others = 0;
        for (std::size_t index = 0; index < pictures_.size(); ++index) {
            const bool isWithin = index >= chain.begin && index < end;
            candidate.isCertain = candidate.isCertain || (isMoreThanEcho && isWithin && !isEcho(index));
            others += isWithin || isEcho(index) ? 0 : 1;
        }
        std::tie(candidate.firstLine, candidate.lastLine) =
            std::minmax(pictures_[chain.begin].line, pictures_[end - 1].line);
        if (others > 0) {
            file.notices << QString::fromStdString("Passed over " + counted(others, "other arrangement") +
                                                   ", such as a search prints on its way.");
        }
        return candidate;
    }

    const Instance& instance_;
    PictureMatcher matcher_;
    std::vector<Picture> pictures_;
    Placing placing_;
    bool isReversed_;
    std::vector<bool> isStart_;
    std::vector<bool> isGoal_;
};

} // namespace

Candidate followPictures(const PlanWords& words, std::vector<Picture> pictures, Placing placing,
                         PlanDirection direction) {
    return ChainFinder(words, std::move(pictures), placing, direction).run();
}

} // namespace poppush::finding
