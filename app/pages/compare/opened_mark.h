// Puts one marked plan on the boards, beside the best that is known, at its first bad or costly move.
#pragma once

#include "app/pages/compare/marking_session.h"
#include "app/pages/compare/plan_set.h"

namespace poppush {

class OpenedMark : public QObject {
    Q_OBJECT

public:
    OpenedMark(const MarkingSession& session, PlanSet& plans) : session_(session), plans_(plans) {}

    /// -1 empties the boards. If all is as it was, the player keeps its place.
    void show(int row);
    /// Leaves the boards to others.
    void close();
    /// Those on the boards.
    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }

signals:
    void opened();
    void failed(const QString& reason);

private:
    struct Subject {
        std::shared_ptr<const MarkedPlan> mark;
        std::shared_ptr<const KeptPlan> best;
        bool isShortest = false;

        bool operator==(const Subject&) const = default;
    };

    const MarkingSession& session_;
    PlanSet& plans_;
    std::optional<Subject> subject_;
    std::vector<Lane> lanes_;
    Task task_;
};

} // namespace poppush
