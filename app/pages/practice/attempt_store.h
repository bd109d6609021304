// The unfinished attempts at the latest instances, so that one goes on after an undo, a crash or a night.
// They are kept in the user's settings, never in the instance's file, which may be handed to others.
#pragma once

#include <poppush/plan.h>

#include <QStringList>

namespace poppush {

class AttemptStore {
public:
    /// Legal moves only; none if there is no attempt.
    [[nodiscard]] Plan recall(const Instance& instance) const;
    /// No moves forget the attempt.
    void keep(const Instance& instance, const Plan& moves);

private:
    /// Newest first: the instance's digest, then the stacks of each move.
    [[nodiscard]] QStringList attempts() const;

    QStringList unremembered_;
};

} // namespace poppush
