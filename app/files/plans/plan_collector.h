// Collects the moves that a reader finds, line by line. It keeps the limits, and follows the moves on the
// instance, to check the names that a file gives to the moved objects.
#pragma once

#include "app/files/plans/plan_file.h"
#include "core/model/rules.h"

#include <string_view>
#include <unordered_set>
#include <utility>

namespace poppush {

/// How sure it is that some words beside a move are meant as the name of its object.
enum class Naming {
    Certain,  ///< In the column "object".
    Likely,   ///< In "# move 1: tea". Several words that name no object are a remark.
    Possible, ///< In "tea: 1 -> 3". Words that name no object are a label.
};

/// A line in none of the fixed notations. The text may still hold a plan.
class UnknownNotation : public LineError {
public:
    using LineError::LineError;
};

class PlanCollector {
public:
    /// Fills in `file`. Without an instance, names go unchecked.
    PlanCollector(PlanFile& file, const Instance* instance, int firstStack);

    /// `move` is as if the file counted from 1.
    void addMove(Move move, qint64 line) {
        requireRoomForMove(file_.plan, line);
        file_.plan.push_back({move.from + shift_, move.to + shift_});
    }
    /// For the move that was added last. An empty name says nothing.
    void checkName(std::string_view name, Naming naming, qint64 line);
    /// Counts a line without a move towards its limit.
    void skipLine(std::string_view text, qint64 line);
    void addNotice(const std::string& sentence);

    /// Returns whether it is the first.
    bool noteLabel() { return !std::exchange(hasLabels_, true); }

    [[nodiscard]] bool hasLabels() const { return hasLabels_; }
    [[nodiscard]] bool hasMoves() const { return !file_.plan.empty(); }

private:
    /// Makes the moves that were added since the last call. False at an illegal one.
    bool makeNewMoves();
    [[nodiscard]] bool contradicts(std::string_view name, Naming naming, ObjectId object) const;

    PlanFile& file_;
    const Instance* instance_; ///< Null once there is nothing more to check.
    int shift_;
    bool hasLabels_ = false;
    std::unordered_set<std::string_view> names_;
    std::vector<std::string> spellings_; ///< For each object, the last one that passed.
    std::optional<Rules> rules_;
    Arrangement arrangement_;
    ObjectId lastMoved_ = 0;
    std::size_t movesMade_ = 0;
    qint64 skippedBytes_ = 0;
};

} // namespace poppush
