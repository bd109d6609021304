#include "core/best/yards/deepening.h"

#include "core/best/yards/bound.h"
#include "core/best/yards/greedy.h"
#include "core/best/yards/trail.h"

#include <cmath>
#include <limits>
#include <span>
#include <tuple>

namespace poppush::yards {
namespace {

constexpr int boundEffort = 20000;
constexpr int boundStepsPerProbeStep = 6;

} // namespace

/// One thread's search. Its path is kept in frames, so that it can pause and give branches away.
class Deepening::Walker {
public:
    explicit Walker(Deepening& search)
        : search_(search), trail_(search.start_), bound_(boundFor(search.start_)),
          playout_(search.start_, search.run_), children_(&search.run_.memory()) {}

    [[nodiscard]] bool isIdle() const { return frames_.empty(); }

    void abandon() {
        frames_.clear();
        children_.clear();
    }

    void walk() {
        while (search_.nanosecondsLeft_ > 0 && !search_.run_.isProven() && (!isIdle() || takeBranch())) {
            while (!isIdle() && unreported() < reportNanoseconds) {
                visitNext();
            }
            report();
            shareBranch();
        }
    }

private:
    static constexpr std::int64_t reportNanoseconds = 100'000;

    struct Child {
        Move move;
        std::array<int, 3> order;
        Ranks ranks;
    };

    /// Its children are those from `first` to `end`, and the best is last.
    struct Frame {
        int first;
        int end;
    };

    [[nodiscard]] std::int64_t playoutSteps() const { return 4 * playout_.movesPlayed(); }
    [[nodiscard]] std::int64_t steps() const { return bound_->steps() + playoutSteps(); }
    [[nodiscard]] std::int64_t unreported() const {
        return (steps() - reportedSteps_ + 3 * generated_ + 20 * expanded_) * trail_.bay().passNanoseconds();
    }

    void report() {
        search_.nanosecondsLeft_ -= unreported();
        search_.expanded_ += expanded_;
        search_.run_.countWork(expanded_, generated_);
        reportedSteps_ = steps();
        expanded_ = 0;
        generated_ = 0;
        search_.run_.checkpoint();
    }

    bool takeBranch() {
        std::unique_lock lock(search_.mutex_);
        if (search_.branches_.empty()) {
            return false;
        }
        const Branch branch = std::move(search_.branches_.back());
        search_.branches_.pop_back();
        lock.unlock();
        while (trail_.length() > 0) {
            trail_.takeBack();
        }
        for (const Move move : branch.moves) {
            trail_.play(move);
        }
        rootLength_ = trail_.length();
        expand(branch.ranks);
        return true;
    }

    /// Keeps a branch ready for each other thread. The one nearest to the start is likely the largest.
    void shareBranch() {
        const std::scoped_lock lock(search_.mutex_);
        for (int depth = 0; depth < std::ssize(frames_); ++depth) {
            Frame& frame = frames_[depth];
            while (frame.end > frame.first && search_.branches_.size() + 1 < search_.walkers_.size()) {
                const Child& child = children_[--frame.end];
                Plan moves(trail_.moves().begin(), trail_.moves().begin() + rootLength_ + depth);
                moves.push_back(child.move);
                search_.branches_.push_back({std::move(moves), child.ranks});
            }
        }
    }

    void visitNext() {
        Frame& frame = frames_.back();
        if (frame.end == frame.first) {
            children_.resize(frame.first);
            frames_.pop_back();
            if (!isIdle()) {
                trail_.takeBack();
            }
            return;
        }
        const Child child = children_[--frame.end];
        trail_.play(child.move);
        if (search_.visits_.admit(trail_.bay(), {trail_.length(), search_.length_, child.ranks.first})) {
            expand(child.ranks);
        } else {
            trail_.takeBack();
        }
    }

    /// The bound leads the search to good bays, from which a greedy plan may beat the run's.
    void probe() {
        playout_.restart(trail_.bay());
        finish(playout_, static_cast<int>(++probes_ % styleCount(trail_.bay().task())));
        if (trail_.length() + std::ssize(playout_.moves()) < search_.run_.bestLength()) {
            Plan plan = trail_.moves();
            plan.insert(plan.end(), playout_.moves().begin(), playout_.moves().end());
            search_.run_.offerPlan(std::move(plan));
        }
    }

    void expand(Ranks ranks) {
        const Bay& bay = trail_.bay();
        if (bay.isDone()) {
            search_.run_.offerPlan(trail_.moves());
            abandon();
            return;
        }
        if (playoutSteps() * boundStepsPerProbeStep < bound_->steps()) {
            probe();
        }
        const int first = static_cast<int>(children_.size());
        const int movesLeft = search_.length_ - trail_.length() - 1;
        trail_.listMoves(movesLeft, moves_);
        for (const Move move : moves_) {
            const int fit = misfit(bay, bay.top(move.from).number, move.to);
            if (trail_.play(move)) {
                if (const std::optional<int> guess = bound_->within(bay, movesLeft, boundEffort)) {
                    children_.push_back({move, {*guess, bay.badCount(), fit}, {}});
                }
            }
            trail_.takeBack();
            ++generated_;
            if (unreported() > 10 * reportNanoseconds) {
                report();
            }
        }
        ++expanded_;
        const std::span<Child> added = std::span(children_).subspan(first);
        // Where the ranks run out, ways share one, and neither is refused for the other.
        const std::uint64_t share = ranks.count / std::max<std::size_t>(added.size(), 1);
        for (std::size_t index = 0; index < added.size(); ++index) {
            added[index].ranks = {ranks.first + index * share, share};
        }
        std::ranges::sort(added, std::greater{}, [](const Child& child) {
            return std::tuple(child.order, child.move.from, child.move.to);
        });
        frames_.push_back({first, static_cast<int>(children_.size())});
    }

    Deepening& search_;
    Trail trail_;
    std::unique_ptr<Bound> bound_;
    Playout playout_;
    int rootLength_ = 0;
    std::vector<Frame> frames_;
    std::pmr::vector<Child> children_;
    std::vector<Move> moves_;
    unsigned probes_ = 0;
    std::int64_t reportedSteps_ = 0;
    std::int64_t expanded_ = 0;
    std::int64_t generated_ = 0;
};

Deepening::Deepening(Workers& workers, Run& run)
    : workers_(workers), run_(run), start_(run.problem()), visits_(start_, run.memory()) {
    run.raiseLowerBound(provenMoves(*boundFor(start_), start_, run.bestLength(), boundEffort));
    walkers_.push_back(std::make_unique<Walker>(*this));
}

Deepening::~Deepening() = default;

std::int64_t Deepening::advance(std::int64_t work) {
    // An easy bay is done before a second thread would have started.
    constexpr std::int64_t workAlone = 2000;
    while (work_ >= workAlone && std::ssize(walkers_) < workers_.count()) {
        walkers_.push_back(std::make_unique<Walker>(*this));
    }
    visits_.reserve(std::max<std::int64_t>(4 * expanded_, 256));
    const std::int64_t nanoseconds = work * 1000 * std::ssize(walkers_);
    nanosecondsLeft_ = nanoseconds;
    while (nanosecondsLeft_ > 0 && !run_.isProven()) {
        if (length_ < run_.lowerBound()) {
            beginRound();
        }
        workers_.forEach(static_cast<int>(walkers_.size()),
                         [this](int, int task) { walkers_[task]->walk(); });
        if (isRoundOver()) {
            run_.raiseLowerBound(length_ + 1);
        }
    }
    run_.setSize(0, std::min<std::int64_t>(expanded_, visits_.capacity()));
    const std::int64_t done = (nanoseconds - nanosecondsLeft_) / 1000;
    work_ += done;
    return done;
}

std::int64_t Deepening::expansionWork() const {
    const std::int64_t stacks = start_.stackCount();
    const std::int64_t moves = start_.task() == Task::RetrieveByBlockers ? stacks : stacks * stacks;
    return moves * run_.problem().objectCount * start_.passNanoseconds() / 1000;
}

double Deepening::timesMoreWork() const {
    constexpr double growthOfARound = 5;
    return std::pow(growthOfARound, std::min(run_.bestLength() - run_.lowerBound(), 100));
}

void Deepening::beginRound() {
    length_ = run_.lowerBound();
    for (const auto& walker : walkers_) {
        walker->abandon();
    }
    branches_.assign(1, {{}, {0, std::numeric_limits<std::uint64_t>::max()}});
}

bool Deepening::isRoundOver() const {
    return branches_.empty() && std::ranges::all_of(walkers_, &Walker::isIdle);
}

} // namespace poppush::yards
