// The state at which a heuristic is at fault, beside the goal.
#pragma once

#include "core/teaching/heuristic_check.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace poppush {

struct Theme;

class CounterexamplePicture {
    Q_DECLARE_TR_FUNCTIONS(CounterexamplePicture)

public:
    CounterexamplePicture(Instance instance, const Overestimate& overestimate);
    /// The boards before and after the move.
    CounterexamplePicture(Instance instance, const EstimateDrop& drop);

    [[nodiscard]] const Arrangement& arrangement() const { return boards_.front().arrangement; }
    /// The boards in words.
    [[nodiscard]] QString description() const;
    void paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const;

private:
    struct CaptionedBoard {
        Arrangement arrangement;
        QString caption;
        std::optional<Position> marked{};
    };

    Instance instance_;
    std::vector<CaptionedBoard> boards_;
};

} // namespace poppush
