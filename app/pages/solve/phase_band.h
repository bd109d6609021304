// A plan's phases side by side, each as wide as it has moves. A click plays the first move of one.
#pragma once

#include "app/render/plans/timeline.h"
#include "app/widgets/player.h"

#include <QWidget>

#include <memory>

namespace poppush {

class PhaseBand : public QWidget {
    Q_OBJECT

public:
    explicit PhaseBand(Player& player, QWidget* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// The stretch that the middle of the scrubber's handle runs along.
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] const Phase* phaseAt(double x) const;

    Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    const Phase* current_ = nullptr;
};

} // namespace poppush
