// A plan in words. A reason is a fact about the plan: where the object goes next, and what its leaving frees.
#pragma once

#include "app/render/plans/timeline.h"

#include <QCoreApplication>

namespace poppush {

/// Among the numbers of moves and stacks, the name 3 reads "object 3".
QString nameInSentence(const QString& name);

/// Moves count from 0. All text is plain.
class MoveWords {
    Q_DECLARE_TR_FUNCTIONS(MoveWords)

public:
    explicit MoveWords(const Timeline& timeline) : timeline_(timeline) {}

    /// "Move 6 of 15: B from stack 3 to stack 1", with the name cut to `longestName` characters.
    [[nodiscard]] QString caption(int index, int longestName = maxNameLength) const;
    /// "Parked until move 9. It uncovers C, which goes to its goal in move 7."
    [[nodiscard]] QString reason(int index) const;
    /// "to its goal", "uncovers C", "van leaves" or "parked"
    [[nodiscard]] QString briefReason(int index) const;

    /// "van and taxi leave", of those who do once so many moves are made. Empty if none does.
    [[nodiscard]] QString leaving(int moves, int mostNames = 4) const;

    // For a player's position: the move under way or just made.
    [[nodiscard]] QString captionAt(double position, int longestName = maxNameLength) const;
    [[nodiscard]] QString reasonAt(double position) const;
    /// Empty if the plan has no phases.
    [[nodiscard]] QString phaseAt(double position) const;

    /// "Phase 2 of 9: Sort stack 1", and what that is for.
    [[nodiscard]] QString phase(int phase, bool isDone = false) const;
    /// "Sort 1"
    [[nodiscard]] QString briefPhase(int phase) const;

private:
    [[nodiscard]] QString nameIn(int index, int longest = 24) const;
    [[nodiscard]] QString destination(int index) const;
    [[nodiscard]] QString partInPhase(int index) const;
    [[nodiscard]] QString effect(int index) const;
    [[nodiscard]] QString effectOnLeaving(int index) const;
    /// The next to leave, if the move takes an object off it.
    [[nodiscard]] std::optional<ObjectId> dugOut(int index) const;
    [[nodiscard]] QString leavingSoFar(int moves) const;

    const Timeline& timeline_;
};

} // namespace poppush
