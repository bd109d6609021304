// The player's buttons, scrubber and speed.
#pragma once

#include "app/playback/player_actions.h"

#include <QWidget>

class QComboBox;
class QSlider;

namespace poppush {

class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Player& player, const PlayerActions& actions, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followPlayer();
    [[nodiscard]] int ticksPerMove() const;

    Player& player_;
    QSlider* scrubber_;
    QComboBox* speed_;
};

} // namespace poppush
