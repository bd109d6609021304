// The large board on which a plan is played, under a caption for each move.
#pragma once

#include "app/drawing/card.h"
#include "app/playback/player_actions.h"
#include "app/playback/timeline.h"

#include <memory>

namespace poppush {

class Stage : public Card {
    Q_OBJECT

public:
    Stage(Player& player, const PlayerActions& actions, QWidget* parent = nullptr);

    /// The player must be at the start.
    void setTimeline(std::shared_ptr<const Timeline> timeline);
    /// What to say while the timeline has no moves.
    void setMessage(const QString& caption, const QString& detail = {});
    /// What is on screen.
    [[nodiscard]] Scene scene() const;

private:
    class Canvas;

    void followPlayer();

    Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    QLabel* caption_;
    QLabel* phase_;
    QLabel* detail_;
    QWidget* canvas_;
};

} // namespace poppush
