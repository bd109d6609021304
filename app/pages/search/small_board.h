// The states of one search as boards of one small size.
#pragma once

#include "app/render/boards/object_style.h"
#include "core/teaching/search_trace.h"

#include <QRectF>

class QPainter;

namespace poppush {

class SmallBoard {
public:
    /// The trace and the theme must outlive this.
    SmallBoard(const SearchTrace& trace, const Theme& theme);

    /// At scale 1.
    [[nodiscard]] QSizeF size() const { return {pitch_ * trace_.instance.stackCount(), row_ * rows_ + 2}; }
    /// Whether objects show their goal stack's number, because the search cannot tell their names apart.
    [[nodiscard]] bool showsGoalStacks() const { return showsGoalStacks_; }

    /// Outlines the top object of `markedStack`.
    void paint(QPainter& painter, QPointF topLeft, int state, int markedStack = -1) const;

private:
    const SearchTrace& trace_;
    const Theme& theme_;
    ObjectStyles styles_;
    bool showsGoalStacks_;
    int rows_;
    double pitch_;
    double row_;
};

} // namespace poppush
