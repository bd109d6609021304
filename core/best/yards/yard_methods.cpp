#include "core/best/yards/yard_methods.h"

#include "core/best/yards/dealt_plan.h"
#include "core/best/yards/deepening.h"
#include "core/best/yards/playout_beam.h"

namespace poppush {
namespace {

/// A first plan in each style, or the proof that there is none.
class YardGreedyMethod final : public Method {
public:
    YardGreedyMethod(Workers& /*workers*/, Run& run) : run_(run) {}

    std::int64_t takeTurn() override {
        const yards::Bay start(run_.problem());
        yards::Playout playout(start, run_);
        isOver_ = true;
        for (int style = 0; style < yards::styleCount(start.task()) && !run_.isProven(); ++style) {
            playout.restart(start);
            if (yards::finish(playout, style)) {
                run_.offerPlan(playout.moves());
                run_.raiseLowerBound(start.badCount());
            } else {
                run_.markExhausted();
            }
        }
        // With fewer moves for each object, the greedy plans do better.
        if (run_.hasPlan() && run_.bestLength() > 5 * std::max(run_.problem().objectCount, 30)) {
            run_.checkpoint();
            if (std::optional<Plan> plan = yards::planToSortedGoal(run_.instance(), run_.rules())) {
                run_.offerPlan(std::move(*plan));
            }
        }
        return playout.movesPlayed() * start.passNanoseconds() / 250;
    }

    [[nodiscard]] double share() const override { return isOver_ ? 0 : 1; }
    [[nodiscard]] bool grows() const override { return false; }

private:
    Run& run_;
    bool isOver_ = false;
};

class YardProofMethod final : public Method {
public:
    YardProofMethod(Workers& workers, Run& run) : search_(workers, run) {}

    std::int64_t takeTurn() override {
        constexpr std::int64_t longestTurn = 8000;
        turn_ = std::min(2 * turn_, longestTurn);
        return search_.advance(turn_);
    }

    /// A proof that is far off only raises the bound a little, and the time is better spent on the plan.
    [[nodiscard]] double share() const override {
        const double timesMore = search_.timesMoreWork();
        return timesMore < 200 ? 6 : timesMore < 1e5 ? 1.5 : 0.15;
    }

    [[nodiscard]] std::int64_t firstTurnWork() const override { return search_.expansionWork(); }

private:
    yards::Deepening search_;
    std::int64_t turn_ = 250;
};

/// Each round gives a pass to every style that keeps up. Strides halve from round to round, and then widths
/// double.
class YardBeamMethod final : public Method {
public:
    YardBeamMethod(Workers& workers, Run& run)
        : beam_(workers, run), lengths_(yards::styleCount(yards::Bay(run.problem()).task())),
          shape_{-1, 1, 1 + run.bestLength() / 64} {}

    std::int64_t takeTurn() override {
        if (beam_.isPassOver()) {
            chooseNextShape();
            beam_.beginPass(shape_);
        }
        const std::int64_t work = beam_.advance();
        lengths_[shape_.style] = beam_.passLength();
        return work;
    }

    [[nodiscard]] double share() const override { return shape_.width <= widest ? 1 : 0; }

private:
    static constexpr int widest = 1 << 16;

    void chooseNextShape() {
        const int shortest = std::ranges::min(lengths_);
        const int tolerated = shortest + shortest / 20 + 5;
        do {
            if (++shape_.style == std::ssize(lengths_)) {
                shape_ = {0, shape_.stride > 1 ? 1 : 2 * shape_.width, (shape_.stride + 1) / 2};
            }
        } while (lengths_[shape_.style] > tolerated);
    }

    yards::PlayoutBeam beam_;
    std::vector<int> lengths_; ///< Of each style's last pass.
    yards::PlayoutBeam::Shape shape_;
};

} // namespace

std::vector<MethodKind> yardMethodsFor(const Problem& problem) {
    const Rules& rules = problem.rules;
    if (traitsOf(rules.match()).hasGoal || (rules.rule() != Rule::Free && rules.rule() != Rule::Blockers)) {
        return {};
    }
    return {{"yard greedy", {}, false, startMethod<YardGreedyMethod>},
            {"yard proof", {}, true, startMethod<YardProofMethod>},
            {"yard beam", {}, true, startMethod<YardBeamMethod>}};
}

} // namespace poppush
