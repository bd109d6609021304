// Reviews the compared plans in the background, hands each review to the plan set, and tells the document's
// knowledge what it has proven.
#pragma once

#include "app/pages/compare/plan_set.h"
#include "app/session/knowledge.h"

namespace poppush {

class ReviewRunner : public QObject {
    Q_OBJECT

public:
    ReviewRunner(Knowledge& knowledge, PlanSet& plans) : knowledge_(knowledge), plans_(plans) {}

    /// Takes up those that have no final review yet, unless it is at them already. They must be of the
    /// knowledge's instance. An empty list ends the work.
    void review(std::vector<std::shared_ptr<const Timeline>> timelines);
    [[nodiscard]] bool isRunning() const { return task_.isRunning(); }

signals:
    void failed(const QString& reason);

private:
    struct Findings;

    void take(Knowledge::Revision revision, const Findings& findings);

    Knowledge& knowledge_;
    PlanSet& plans_;
    std::vector<std::shared_ptr<const Timeline>> timelines_;
    Task task_;
};

} // namespace poppush
