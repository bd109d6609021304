// Where the states of the search's trees lie: a row for each g, the start's tree hanging from the top and
// the goal's standing on the bottom. A row keeps the order of its parents, so edges between neighbouring
// rows never cross, and the tree is only as wide as its fullest row.
#pragma once

#include "core/teaching/search_moment.h"

#include <QRectF>

namespace poppush {

struct TreeLayout {
    enum class Detail { Absent, Dot, Name, Board };

    /// On a slide the tree spreads over all its room, and a board too small to read from afar gives way to a
    /// name.
    enum class Fit { Compact, Filling };

    struct Node {
        QRectF rect;
        Detail detail = Detail::Absent;
    };

    struct Row {
        int distance = 0;
        double y = 0;
        std::vector<int> states; ///< From the left.
    };

    /// `fullSize` is that of a node with a board at scale 1. A crowded row gets less detail.
    TreeLayout(const SearchTrace& trace, const SearchMoment& moment, const QRectF& bounds, QSizeF fullSize,
               Fit fit = Fit::Compact);

    /// Takes the nodes part of the way back to where they were. New ones come out of `origin`.
    void blendFrom(const TreeLayout& before, int origin, double share);
    void translate(QPointF shift);

    std::vector<Node> nodes; ///< Indexed by state.
    std::vector<Row> rows;
    double rowHeight = 0;
};

} // namespace poppush
