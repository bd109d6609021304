// The player's buttons, scrubber and speed.
#pragma once

#include "app/widgets/player.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QSlider;

namespace poppush {

class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Player& player, const PlayerActions& actions, QWidget* parent = nullptr);

    /// Puts `band` over the scrubber, and buttons for the two actions on either side of them.
    void addPhaseControls(QWidget* band, QAction* previous, QAction* next);
    void showPhaseControls(bool showsPhases);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitControls();
    void followPosition();
    void followPlayer();
    [[nodiscard]] int ticksPerMove() const;

    Player& player_;
    QSlider* scrubber_;
    QComboBox* speed_;
    QBoxLayout* track_;
    QWidget* band_ = nullptr;
    QList<QWidget*> phaseButtons_;
    bool showsPhases_ = false;
};

} // namespace poppush
