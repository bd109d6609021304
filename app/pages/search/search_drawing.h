// What the parts of the search's picture share while it is painted.
#pragma once

#include "app/pages/search/small_board.h"
#include "core/teaching/search_moment.h"

#include <QPainter>

namespace poppush {

/// Where a state was painted.
struct StateSpot {
    QRectF rect;
    int state = 0;
    QString note; ///< What this place says about it beyond its values.
};

struct SearchDrawing {
    SearchDrawing(QPainter& onPainter, const SearchTrace& ofTrace, int step, const Theme& inTheme)
        : painter(onPainter), trace(ofTrace), theme(inTheme), moment(ofTrace, step), board(ofTrace, inTheme) {
    }

    /// One line, in smaller type if it would not fit.
    void text(const QRectF& rect, Qt::Alignment alignment, const QString& words, QFont font,
              const QColor& colour) const;
    void box(const QRectF& rect, const QColor& fill, const QPen& pen, double radius) const;

    QPainter& painter;
    const SearchTrace& trace;
    const Theme& theme;
    SearchMoment moment;
    SmallBoard board;
    int pointed = SearchTrace::none; ///< This state is marked wherever it appears.
    std::vector<StateSpot> spots;
};

} // namespace poppush
