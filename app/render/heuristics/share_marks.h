// What "Show heuristic" draws over a board: a badge with each object's share, and the deadlocks as arrows.
#pragma once

#include "app/render/theme.h"
#include "core/teaching/share_reasons.h"

#include <QRectF>

#include <optional>

class QPainter;

namespace poppush {

/// More would hide the board.
inline constexpr int mostCyclesDrawn = 5;

struct ShareMarks {
    const Explanation& explanation;
    std::span<const QRectF> places; ///< Indexed by object.
    std::optional<ObjectId> pointed;
    bool namesAreShort = false; ///< Then a badge has room beside the name.

    /// Badges are left off objects that are too small for them.
    void paint(QPainter& painter, const Theme& theme) const;

private:
    [[nodiscard]] QRectF badgeOf(std::size_t object) const;
    void paintCycles(QPainter& painter, const Theme& theme) const;
};

} // namespace poppush
