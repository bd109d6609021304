// The large board on which a plan is played, under a caption for each move.
#pragma once

#include "app/drawing/card.h"
#include "app/playback/player_actions.h"
#include "app/playback/timeline.h"

#include <memory>

namespace poppush {

class BoardViewport;
class StageCanvas;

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
    [[nodiscard]] BoardViewport& viewport() const;
    [[nodiscard]] QList<QAction*> zoomActions() const { return zoomActions_; }

private:
    void followPlayer();

    Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    QLabel* caption_;
    QLabel* phase_;
    QLabel* detail_;
    StageCanvas* canvas_;
    QList<QAction*> zoomActions_;
};

} // namespace poppush
