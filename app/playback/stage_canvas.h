// The picture on the stage. While zoomed, its view goes along with the moving object.
#pragma once

#include "app/drawing/board_viewport.h"
#include "app/playback/player.h"
#include "app/playback/timeline.h"

#include <QWidget>

#include <memory>

namespace poppush {

class StageCanvas : public QWidget {
    Q_OBJECT

public:
    explicit StageCanvas(const Player& player, QWidget* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);
    [[nodiscard]] Scene scene() const;
    [[nodiscard]] BoardViewport& viewport() const { return *viewport_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] bool playsFasterThan(double speed) const;
    void followPlayer();
    void glideTo(const QRectF& interest, double moves);

    const Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    BoardViewport* viewport_;
    double followedPosition_ = 0;
    QPointF lastInterest_;       ///< On the board's grid.
    bool isLookingAway_ = false; ///< The user has panned since the last command to the player.
};

} // namespace poppush
