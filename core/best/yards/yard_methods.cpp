#include "core/best/yards/yard_methods.h"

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
        return playout.movesPlayed() * start.stackCount() / 100;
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

private:
    yards::Deepening search_;
    std::int64_t turn_ = 250;
};

/// Each round gives every style a pass. Strides halve from round to round, and then widths double.
class YardBeamMethod final : public Method {
public:
    YardBeamMethod(Workers& workers, Run& run)
        : beam_(workers, run), styles_(yards::styleCount(yards::Bay(run.problem()).task())),
          shape_{-1, 1, 1 + run.bestLength() / 64} {}

    std::int64_t takeTurn() override {
        if (beam_.isPassOver()) {
            if (++shape_.style == styles_) {
                shape_ = {0, shape_.stride > 1 ? 1 : 2 * shape_.width, (shape_.stride + 1) / 2};
            }
            beam_.beginPass(shape_);
        }
        return beam_.advance();
    }

    [[nodiscard]] double share() const override { return shape_.width <= widest ? 1 : 0; }

private:
    static constexpr int widest = 1 << 16;

    yards::PlayoutBeam beam_;
    int styles_;
    yards::PlayoutBeam::Shape shape_;
};

template <class Kind>
std::unique_ptr<Method> startYardMethod(Workers& workers, Run& run) {
    return std::make_unique<Kind>(workers, run);
}

} // namespace

std::vector<MethodKind> yardMethodsFor(const Problem& problem) {
    const Rules& rules = problem.rules;
    if (traitsOf(rules.match()).hasGoal || (rules.rule() != Rule::Free && rules.rule() != Rule::Blockers)) {
        return {};
    }
    return {{"yard greedy", {}, false, startYardMethod<YardGreedyMethod>},
            {"yard proof", {}, true, startYardMethod<YardProofMethod>},
            {"yard beam", {}, true, startYardMethod<YardBeamMethod>}};
}

} // namespace poppush
