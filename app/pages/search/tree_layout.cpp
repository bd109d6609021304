#include "app/pages/search/tree_layout.h"

#include <algorithm>

namespace poppush {
namespace {

struct NodeSizes {
    QSizeF full;
    double leastScale = 0.6;
    double largestScale = 1.25;
    QSizeF largestLabel{66, 22};
};

std::vector<TreeLayout::Row> rowsOf(const SearchTrace& trace, const SearchMoment& moment, Direction side) {
    std::vector<TreeLayout::Row> rows;
    for (int state = 0; state < std::ssize(trace.states); ++state) {
        if (moment.ways[state] != SearchTrace::none && trace.states[state].side == side) {
            const int distance = trace.entries[moment.ways[state]].distance;
            while (std::ssize(rows) <= distance) {
                rows.push_back({static_cast<int>(rows.size()), 0, {}});
            }
            rows[distance].states.push_back(state);
        }
    }
    return rows;
}

TreeLayout::Node nodeThatFits(QSizeF cell, const NodeSizes& sizes) {
    const QSizeF fullSize = sizes.full;
    const double scale = std::min({sizes.largestScale, (cell.width() - 4) / fullSize.width(),
                                   cell.height() * 0.74 / fullSize.height()});
    if (scale >= sizes.leastScale) {
        return {{QPointF(), fullSize * scale}, TreeLayout::Detail::Board};
    }
    // In flat rows wide labels would turn the edges nearly level, and hard to follow.
    const QSizeF label(std::min(cell.width() - 3, cell.height() < 26 ? 36.0 : sizes.largestLabel.width()),
                       std::min(cell.height() * 0.62, sizes.largestLabel.height()));
    if (label.width() >= 22 && label.height() >= 12) {
        return {{QPointF(), label}, TreeLayout::Detail::Name};
    }
    const double diameter = std::clamp(std::min(cell.width(), cell.height()) * 0.7, 2.5, 9.0);
    return {{0, 0, diameter, diameter}, TreeLayout::Detail::Dot};
}

double roomInRow(const TreeLayout::Row& row, double width) {
    return width / std::max(1.0, static_cast<double>(row.states.size()));
}

/// Moves the states as little as possible to stand `pitch` apart, in order, between 0 and `width`. States
/// that would overlap form a block around the mean of their wishes.
void spread(const std::vector<int>& states, double pitch, double width, std::vector<double>& x) {
    struct Block {
        double sum; ///< Of where each member wants the row to begin.
        int count;
    };
    std::vector<Block> blocks;
    for (int place = 0; place < std::ssize(states); ++place) {
        Block block{x[states[place]] - (place + 0.5) * pitch, 1};
        while (!blocks.empty() && blocks.back().sum / blocks.back().count > block.sum / block.count) {
            block = {block.sum + blocks.back().sum, block.count + blocks.back().count};
            blocks.pop_back();
        }
        blocks.push_back(block);
    }
    const double slack = std::max(0.0, width - pitch * static_cast<double>(states.size()));
    int place = 0;
    for (const Block& block : blocks) {
        for (int member = 0; member < block.count; ++member, ++place) {
            x[states[place]] = std::clamp(block.sum / block.count, 0.0, slack) + (place + 0.5) * pitch;
        }
    }
}

/// Down the tree, children gather under their parents. Then up, parents move over their children.
void arrange(std::span<TreeLayout::Row> rows, const std::vector<int>& parents, QSizeF rowSize,
             const NodeSizes& sizes, TreeLayout::Fit fit, std::vector<double>& x) {
    const double width = rowSize.width();
    double leastPitch = fit == TreeLayout::Fit::Filling ? width : 0;
    for (const TreeLayout::Row& row : rows) {
        leastPitch = std::min(leastPitch, roomInRow(row, width));
    }
    const auto pitchOf = [&](const TreeLayout::Row& row) {
        const double room = roomInRow(row, width);
        const double nodeWidth = nodeThatFits({room, rowSize.height()}, sizes).rect.width();
        return std::min(room, std::max(leastPitch, nodeWidth * 1.1 + 4));
    };
    for (TreeLayout::Row& row : rows) {
        for (const int state : row.states) {
            x[state] = parents[state] == SearchTrace::none ? width / 2 : x[parents[state]];
        }
        std::ranges::sort(row.states, {}, [&x](int state) { return std::pair(x[state], state); });
        spread(row.states, pitchOf(row), width, x);
    }
    std::vector<double> sums(x.size());
    std::vector<int> counts(x.size());
    for (std::size_t left = rows.size(); left > 0; --left) {
        const TreeLayout::Row& row = rows[left - 1];
        for (const int state : row.states) {
            x[state] = counts[state] > 0 ? sums[state] / counts[state] : x[state];
        }
        spread(row.states, pitchOf(row), width, x);
        for (const int state : row.states) {
            if (parents[state] != SearchTrace::none) {
                sums[parents[state]] += x[state];
                ++counts[parents[state]];
            }
        }
    }
}

} // namespace

TreeLayout::TreeLayout(const SearchTrace& trace, const SearchMoment& moment, const QRectF& bounds,
                       QSizeF fullSize, Fit fit)
    : nodes(trace.states.size()) {
    const NodeSizes sizes =
        fit == Fit::Filling ? NodeSizes{fullSize, 0.75, 2.5, {104, 32}} : NodeSizes{fullSize};
    BothWays<std::vector<Row>> trees{rowsOf(trace, moment, Direction::Forward),
                                     rowsOf(trace, moment, Direction::Backward)};
    const double gap = trace.kind.fromBothEnds ? 0.4 : 0;
    rowHeight =
        std::min(bounds.height() / (static_cast<double>(trees.forward.size() + trees.backward.size()) + gap),
                 fullSize.height() * sizes.largestScale * 1.5);

    std::vector<int> parents(nodes.size());
    std::ranges::transform(moment.ways, parents.begin(), [&trace](int way) {
        return way == SearchTrace::none ? way : trace.entries[way].parent;
    });
    std::vector<double> x(nodes.size());
    for (const Direction side : {Direction::Forward, Direction::Backward}) {
        arrange(trees[side], parents, {bounds.width(), rowHeight}, sizes, fit, x);
        for (Row& row : trees[side]) {
            const double offset = (row.distance + 0.5) * rowHeight;
            row.y = side == Direction::Forward ? bounds.top() + offset : bounds.bottom() - offset;
            Node node = nodeThatFits({roomInRow(row, bounds.width()), rowHeight}, sizes);
            for (const int state : row.states) {
                node.rect.moveCenter({bounds.left() + x[state], row.y});
                nodes[state] = node;
            }
            rows.push_back(std::move(row));
        }
    }
}

void TreeLayout::blendFrom(const TreeLayout& before, int origin, double share) {
    const QRectF birthplace(before.nodes[origin].rect.center(), QSizeF(0, 0));
    for (std::size_t state = 0; state < nodes.size(); ++state) {
        const QRectF from =
            before.nodes[state].detail == Detail::Absent ? birthplace : before.nodes[state].rect;
        QRectF& rect = nodes[state].rect;
        rect = {from.topLeft() + (rect.topLeft() - from.topLeft()) * share,
                from.size() + (rect.size() - from.size()) * share};
    }
}

void TreeLayout::translate(QPointF shift) {
    for (Node& node : nodes) {
        node.rect.translate(shift);
    }
    for (Row& row : rows) {
        row.y += shift.y();
    }
}

} // namespace poppush
