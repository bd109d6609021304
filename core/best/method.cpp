#include "core/best/method.h"

#include "core/best/beam/beam.h"
#include "core/best/pours/pour_search.h"
#include "core/best/proof/proof.h"
#include "core/best/refiner.h"

namespace poppush {
namespace {

class Proving final : public Method {
public:
    Proving(const Problem& problem, Workers& workers, Run& run) : proof_(problem, workers, run) {}

    std::int64_t takeTurn() override {
        const std::int64_t before = proof_.work();
        proof_.runRound();
        return proof_.work() - before;
    }

    /// A proof that is far off only raises the bound a little, and the time is better spent on the plan.
    [[nodiscard]] double share() const override {
        if (proof_.isOver()) {
            return 0;
        }
        const double timesMore = proof_.expectedWork() / static_cast<double>(proof_.work() + 1);
        return timesMore < 100 ? 12 : timesMore < 10000 ? 2.5 : 0.2;
    }

private:
    Proof proof_;
};

/// Runs the single-move beam from each end, and again with twice the width.
class Widening final : public Method {
public:
    Widening(const Problem& problem, Workers& workers, Run& run, double share)
        : Method(share), problem_(problem), workers_(workers), run_(run) {}

    std::int64_t takeTurn() override {
        const std::int64_t work = beamSearch(problem_, direction_, width_, workers_, run_);
        direction_ = opposite(direction_);
        width_ *= direction_ == Direction::Forward ? 2 : 1;
        return work;
    }

    [[nodiscard]] double share() const override { return width_ <= widest ? Method::share() : 0; }

private:
    static constexpr int widest = 1 << 22;

    const Problem& problem_;
    Workers& workers_;
    Run& run_;
    Direction direction_ = Direction::Forward;
    int width_ = 2;
};

class Pouring final : public Method {
public:
    Pouring(Workers& workers, Run& run, double share)
        : Method(share), search_(run.instance(), workers, run),
          firstTurnWork_(PourSearch::firstStepWork(run.instance())) {}

    std::int64_t takeTurn() override {
        const std::int64_t work = search_.step(workSoFar_ + firstTurnWork_);
        workSoFar_ += work;
        return work;
    }

    [[nodiscard]] std::int64_t firstTurnWork() const override { return firstTurnWork_; }
    /// It fits its width to the memory that is left.
    [[nodiscard]] bool grows() const override { return false; }

private:
    PourSearch search_;
    std::int64_t firstTurnWork_;
    std::int64_t workSoFar_ = 0;
};

class Refining final : public Method {
public:
    Refining(Workers& workers, Run& run, double share)
        : Method(share), refiner_(run.instance(), workers, run) {}

    std::int64_t takeTurn() override { return refiner_.step(); }
    [[nodiscard]] std::int64_t firstTurnWork() const override { return 1000; }
    [[nodiscard]] bool grows() const override { return false; }

private:
    Refiner refiner_;
};

struct WorkShares {
    double widening;
    double pouring;
    double refining;
};

/// Measured on random instances. Single moves do best on few objects, refining on many, and pours in the
/// stack match, where the deadlock bound tells little apart.
WorkShares sharesFor(const Problem& problem) {
    constexpr int fewObjects = 30;
    if (problem.match == Match::ByStack) {
        return problem.objectCount <= fewObjects ? WorkShares{0.6, 0.4, 0.15} : WorkShares{0.15, 1, 0.7};
    }
    return problem.objectCount <= fewObjects ? WorkShares{0.8, 0.05, 0.2} : WorkShares{0.6, 0.1, 1};
}

} // namespace

std::vector<std::unique_ptr<Method>> methodsFor(const Problem& problem, Workers& workers, Run& run) {
    std::vector<std::unique_ptr<Method>> methods;
    const WorkShares shares = sharesFor(problem);
    if (beamCanHandle(problem)) {
        methods.push_back(std::make_unique<Widening>(problem, workers, run, shares.widening));
    }
    if (Proof::canHandle(problem)) {
        methods.push_back(std::make_unique<Proving>(problem, workers, run));
    }
    methods.push_back(std::make_unique<Refining>(workers, run, shares.refining));
    methods.push_back(std::make_unique<Pouring>(workers, run, shares.pouring));
    return methods;
}

} // namespace poppush
