#include "app/pages/compare/review_runner.h"

#include "app/render/comparison/reason_words.h"

namespace poppush {

struct ReviewRunner::Findings {
    Findings(const Review& review, bool isFinal) : lowerBound(review.lowerBound) {
        best.label = tr("Best plan found");
        best.plan = review.bestPlan;
        for (const PlanReview& plan : review.plans) {
            reviews.push_back(std::make_shared<ShownReview>(plan, isFinal));
            isImpossible = plan.deadEndAfter == 0;
        }
    }

    int lowerBound;
    bool isImpossible = false;
    KeptPlan best;
    std::vector<std::shared_ptr<const ShownReview>> reviews;
};

void ReviewRunner::review(std::vector<std::shared_ptr<const Timeline>> timelines) {
    std::erase_if(timelines, [this](const std::shared_ptr<const Timeline>& timeline) {
        const ShownReview* shown = plans_.review(timeline);
        return !timeline || (shown != nullptr && shown->isFinal());
    });
    if (timelines == timelines_ && task_.isRunning()) {
        return;
    }
    task_.abandon();
    timelines_ = std::move(timelines);
    if (timelines_.empty()) {
        return;
    }
    const Knowledge::Revision revision = knowledge_.revision();
    task_.start(
        [this, revision, subjects = timelines_, lower = knowledge_.bounds().lower,
         best = knowledge_.bestPlan()](Task::Control& control) {
            std::vector<Plan> plans(subjects.size());
            std::ranges::transform(subjects, plans.begin(), &Timeline::plan);
            const auto report = [&](const Review& soFar) {
                control.report(
                    [this, revision, findings = Findings(soFar, false)] { take(revision, findings); });
            };
            return Findings(reviewPlans(subjects.front()->instance(), plans,
                                        {.lowerBound = lower, .bestPlan = best ? best->plan.moves() : Plan()},
                                        control.stopToken(), report),
                            true);
        },
        [this, revision](const Findings& findings) { take(revision, findings); },
        [this](const QString& reason) { emit failed(reason); });
}

void ReviewRunner::take(Knowledge::Revision revision, const Findings& findings) {
    for (std::size_t index = 0; index < findings.reviews.size(); ++index) {
        plans_.setReview(timelines_[index], findings.reviews[index]);
    }
    if (findings.isImpossible && knowledge_.feasibility().feasible) {
        knowledge_.learnImpossible(revision, ReasonWords::whyImpossible(knowledge_.instance()).toStdString());
    }
    if (!findings.best.plan.moves().empty()) {
        knowledge_.learn(revision, findings.best);
    }
    if (findings.lowerBound >
        knowledge_.bounds().lower) { // Or it would take the credit for a solver's proof.
        knowledge_.learn(revision, LengthBounds{findings.lowerBound}, tr("the review"));
    }
}

} // namespace poppush
