// Solves the open instance in the background, and feeds all that the search finds to what is known of it.
// A change of the instance abandons the search.
#pragma once

#include "app/session/knowledge.h"
#include "app/session/task.h"

namespace poppush {

/// A run so far.
struct SearchRecord {
    Progress latest;
    std::vector<Progress> boundChanges;

    void add(const Progress& progress);
};

class SolveRunner : public QObject {
    Q_OBJECT

public:
    enum class Cause { Asked, Automatic };

    SolveRunner(Knowledge& knowledge, QObject* parent);

    /// Abandons the run before. The plan goes by `label`, and so do the proofs of a run that was asked for.
    void start(const QString& label, const SolveOptions& options, Cause cause = Cause::Asked);
    /// Ends the run early. finished() still follows, with the best plan if there is one.
    void stop() { task_.stop(); }
    void abandon() { task_.abandon(); }
    [[nodiscard]] bool isRunning() const { return task_.isRunning(); }
    [[nodiscard]] const SearchRecord& record() const { return record_; }

signals:
    void runningChanged(bool running);
    void progressed();
    void finished(const poppush::SolveResult& result, const poppush::KeptPlan& plan);
    void failed(const QString& reason);

private:
    void take(const Progress& progress);

    Knowledge& knowledge_;
    Knowledge::Revision revision_{};
    QString prover_;
    SearchRecord record_;
    Task task_{this};
};

} // namespace poppush
