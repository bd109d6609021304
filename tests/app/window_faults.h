// What must be true of a window between any two actions: its document is valid, and all that it shows or
// keeps belongs to the instance on the boards. Plans are judged by replay alone.
#pragma once

#include "app/pages/compare/compare_page.h"
#include "app/pages/practice/practice_view.h"
#include "app/pages/search/search_canvas.h"
#include "app/pages/solve/move_list.h"
#include "app/render/quantities.h"
#include "core/model/rules.h"
#include "tests/app/window_driver.h"

#include <QRegularExpression>

namespace poppush {

class WindowFaults {
public:
    explicit WindowFaults(WindowDriver& driver) : driver_(driver), instance_(driver.instance()) {
        checkDocument();
        checkSolve();
        checkCompare();
        checkPractice();
        checkSearch();
    }

    QStringList faults;         ///< Each begins with the part that is at fault.
    QStringList partsWithPlans; ///< Where there was something to check.

private:
    void require(bool holds, const QString& fault) {
        if (!holds) {
            faults << part_ + ": " + fault;
        }
    }

    void checkWholePlan(const Plan& plan) {
        partsWithPlans << part_;
        require(replay(instance_, plan).reachesGoal, "a plan does not solve the instance");
        require(driver_.window.document().knowledge().feasibility().feasible,
                "a plan solves what is called impossible");
        require(driver_.window.document().knowledge().bounds().lower <= std::ssize(plan),
                "a plan is shorter than the proven bound");
    }

    void checkTimeline(const Timeline& timeline) {
        require(timeline.instance() == instance_, "the board is of another instance");
        Plan plan;
        for (int index = 0; index < timeline.length(); ++index) {
            plan.push_back(timeline.step(index).move);
        }
        if (!plan.empty()) {
            checkWholePlan(plan);
        }
    }

    void checkDocument() {
        part_ = "Document";
        const InstanceFile& contents = driver_.window.document().contents();
        try {
            validate(instance_);
            const InstanceFile reread = parseInstanceFile(toJson(contents));
            // A file is no proof, so opening drops a run that only a search could call impossible.
            const auto unproven =
                checkFeasibility(instance_).decided
                    ? 0
                    : std::ranges::count(contents.plans, Status::Infeasible, &KeptPlan::status);
            require(namedInstanceOf(reread.instance) == namedInstanceOf(instance_) &&
                        std::ssize(reread.plans) == std::ssize(contents.plans) - unproven,
                    "saving would lose something");
        } catch (const InputError& error) {
            require(false, error.what());
        }
        for (const KeptPlan& kept : contents.plans) {
            if (kept.status == Status::Solved) {
                checkWholePlan(kept.plan);
            }
        }
    }

    void checkSolve() {
        part_ = "Solve";
        const Timeline& timeline = *driver_.find<Stage>()->timeline();
        checkTimeline(timeline);
        require(driver_.player().length() == timeline.length(), "the player is of another plan");
        require(&driver_.find<SolvePage>()->findChild<MoveModel*>()->timeline() == &timeline,
                "the list of moves is of another plan");

        static const QRegularExpression someMoves("^[1-9]");
        const QString headline = driver_.text("headline");
        require(timeline.length() > 0 ? headline == Quantities::moves(timeline.length())
                                      : driver_.isSearching() || !headline.contains(someMoves),
                "the result says " + headline);

        const Knowledge& known = driver_.window.document().knowledge();
        const Feasibility unsearched = checkFeasibility(instance_);
        require(known.instance() == instance_ &&
                    (!unsearched.decided || known.feasibility().feasible == unsearched.feasible),
                "what is known is of another instance");
        require(unsearched.decided || known.bounds().best ||
                    !driver_.text("feasibility").contains("solvable"),
                "it is called solvable with no plan");
        require(!known.bounds().best ||
                    *known.bounds().best >= std::max(known.bounds().lower, lowerBound(instance_)),
                "the best length is below a bound");
    }

    void checkCompare() {
        part_ = "Compare";
        for (const Lane& lane : driver_.find<ComparePage>()->plans().lanes()) {
            if (lane.timeline != nullptr) {
                checkTimeline(*lane.timeline);
            }
        }
    }

    /// This page and the next take up an edit only when they come to the front.
    void checkPractice() {
        part_ = "Practice";
        auto* view = driver_.window.findChild<PracticeView*>();
        if (view == nullptr || !view->isVisible()) {
            return;
        }
        const PracticeSession& session = view->session();
        require(session.timeline()->instance() == instance_, "the board is of another instance");
        const Replay played = replay(instance_, session.wholePlan());
        require(played.legalMoves == session.timeline()->length(), "a move is illegal");
        require(played.reachesGoal == session.isOver(), "the end is misjudged");
        require(!session.hint() || !Rules(instance_).whyIllegal(played.end, *session.hint()),
                "the hint is illegal");
        if (played.legalMoves > 0) {
            partsWithPlans << part_;
        }
    }

    void checkSearch() {
        part_ = "Search";
        const auto* canvas = driver_.window.findChild<SearchCanvas*>();
        if (canvas == nullptr || !canvas->isVisible() || canvas->scene().trace == nullptr) {
            return;
        }
        require(canvas->scene().trace->instance == instance_, "the search is of another instance");
        for (const SearchTrace::Solution& solution : canvas->scene().trace->solutions) {
            checkWholePlan(solution.plan);
        }
    }

    WindowDriver& driver_;
    const Instance& instance_;
    QString part_;
};

} // namespace poppush
