// What is known of one instance: whether it can be solved, how long a shortest plan is, and the best plan.
// Every search feeds it and every verdict reads it, so a plan gets the same verdict wherever it is shown.
#pragma once

#include "app/files/instances/instance_file.h"

#include <poppush/inspect.h>

#include <QObject>

#include <memory>

namespace poppush {

/// On the length of a shortest plan.
struct LengthBounds {
    int lower = 0;                ///< Proven, and 0 until something is known.
    std::optional<int> best = {}; ///< Of the shortest plan found.

    [[nodiscard]] bool isProven() const { return best == lower; }
    bool operator==(const LengthBounds&) const = default;
};

KeptPlan keptPlanOf(const QString& label, const SolveOptions& options, const SolveResult& result);

class Knowledge : public QObject {
    Q_OBJECT

public:
    /// Names one instance. What is learnt under an earlier revision is ignored.
    enum class Revision : quint64 {};

    explicit Knowledge(const InstanceFile& file) { reset(file); }

    [[nodiscard]] Revision revision() const { return revision_; }
    [[nodiscard]] const Instance& instance() const { return instance_; }
    /// Where only a search can tell, it is undecided until one has found a plan or proven that there is none.
    [[nodiscard]] const Feasibility& feasibility() const { return feasibility_; }
    [[nodiscard]] bool startsAtGoal() const { return bounds_.best == 0; }
    [[nodiscard]] const LengthBounds& bounds() const { return bounds_; }
    /// The label of the search that proved the lower bound. Empty if it is one that nobody asked for.
    [[nodiscard]] const QString& prover() const { return prover_; }
    /// Null if there is none. A search that is under way may know of a shorter one.
    [[nodiscard]] const std::shared_ptr<const KeptPlan>& bestPlan() const { return bestPlan_; }

    /// Begins a new revision, which knows the file's plans.
    void reset(const InstanceFile& file);
    /// The bounds must be proven.
    void learn(Revision revision, const LengthBounds& found, const QString& prover = {});
    /// A plan counts only if its replay reaches the goal.
    void learn(Revision revision, const KeptPlan& plan);
    /// There must be a proof. The reason is a clause, as in Feasibility.
    void learnImpossible(Revision revision, const std::string& reason);

signals:
    /// There is a new revision. changed() follows.
    void outdated();
    void changed();

private:
    bool take(const LengthBounds& found);
    bool take(const KeptPlan& kept);

    Revision revision_{};
    Instance instance_;
    Feasibility feasibility_;
    LengthBounds bounds_;
    QString prover_;
    std::shared_ptr<const KeptPlan> bestPlan_;
};

} // namespace poppush
