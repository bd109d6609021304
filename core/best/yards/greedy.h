// Plans for yards without search. They are complete: where they fail, no plan exists.
#pragma once

#include "core/best/yards/bay.h"
#include "core/runtime/run.h"

namespace poppush::yards {

/// A bay that is being played to its end, and the moves so far.
class Playout {
public:
    /// The run is only asked whether to stop.
    Playout(Bay start, Run& run) : bay_(std::move(start)), run_(run) {}

    [[nodiscard]] const Bay& bay() const { return bay_; }
    [[nodiscard]] const Plan& moves() const { return moves_; }
    /// Since it was made, over all restarts.
    [[nodiscard]] std::int64_t movesPlayed() const { return movesPlayed_; }

    void restart(const Bay& bay) {
        bay_ = bay;
        moves_.clear();
    }

    void play(Move move) {
        bay_.play(move);
        moves_.push_back(move);
        if (++movesPlayed_ % 1024 == 0) {
            run_.checkpoint();
        }
    }

private:
    Bay bay_;
    Plan moves_;
    Run& run_;
    std::int64_t movesPlayed_ = 0;
};

/// No one style suits every bay. They count from 0.
int styleCount(Task task);

/// Plays on to the goal. False if there is no way there.
bool finish(Playout& playout, int style);

int sortingStyleCount();
bool finishSorting(Playout& playout, int style);

} // namespace poppush::yards
