#include "app/pages/search/tree_painter.h"

#include "app/pages/search/search_words.h"
#include "app/pages/search/tree_layout.h"

#include <QEasingCurve>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double axisWidth = 38;
constexpr double legendHeight = 22;
constexpr double nameHeight = 18;

QSizeF fullNodeSize(const SmallBoard& board) {
    return {std::max(66.0, board.size().width() + 8), board.size().height() + nameHeight + 4};
}

std::optional<QLineF> partInside(const QLineF& line, const QRectF& window) {
    double enters = 0;
    double leaves = 1;
    const auto limit = [&](double begin, double change, double low, double high) {
        if (change == 0) {
            leaves = begin < low || begin > high ? -1 : leaves;
            return;
        }
        enters = std::max(enters, ((change > 0 ? low : high) - begin) / change);
        leaves = std::min(leaves, ((change > 0 ? high : low) - begin) / change);
    };
    limit(line.x1(), line.dx(), window.left(), window.right());
    limit(line.y1(), line.dy(), window.top(), window.bottom());
    return enters < leaves ? std::optional(QLineF(line.pointAt(enters), line.pointAt(leaves))) : std::nullopt;
}

class TreePainter {
    Q_DECLARE_TR_FUNCTIONS(TreePainter)

public:
    TreePainter(SearchDrawing& drawing, const TreeLayout& layout, const QRectF& window)
        : drawing_(drawing), trace_(drawing.trace), moment_(drawing.moment), theme_(drawing.theme),
          layout_(layout), window_(window) {}

    void paintAxis() const {
        const int every = static_cast<int>(std::ceil(15 / layout_.rowHeight));
        for (const TreeLayout::Row& row : layout_.rows) {
            if (row.distance % every == 0 && row.y >= window_.top() && row.y <= window_.bottom()) {
                drawing_.text({window_.left() - axisWidth, row.y - 8, axisWidth - 4, 16}, Qt::AlignLeft,
                              tr("g %1").arg(row.distance), themeFont(12), theme_.mutedText);
            }
        }
    }

    void paintTrees() {
        const std::vector<int> shown = distinctStates();
        drawing_.painter.setPen(QPen(theme_.stackWall, 1));
        for (const int state : shown) {
            if (wayTo(state).parent != SearchTrace::none) {
                edge(wayTo(state).parent, state);
            }
        }
        const std::vector<std::pair<int, Look>> marked = paintMarkedEdges();
        for (const int state : shown) {
            node(state, lookOf(state));
        }
        for (const auto& [state, look] : marked) {
            node(state, look, true);
        }
    }

    /// Beside a node that is too small for its board.
    void paintCloseUp(int state) const {
        const auto& [small, detail] = layout_.nodes[state];
        if (detail == TreeLayout::Detail::Board || !window_.contains(small.center())) {
            return;
        }
        QRectF rect(QPointF(), fullNodeSize(drawing_.board) * 1.2);
        rect.moveCenter(small.center());
        rect.moveLeft(std::max(window_.left(), std::min(rect.left(), window_.right() - rect.width())));
        const double above = small.top() - 8 - rect.height();
        rect.moveTop(above >= window_.top() ? above : small.bottom() + 8);
        drawing_.box(rect, theme_.card, QPen(theme_.text, 1.5), 6);
        boardAndLabel(rect, state, theme_.text);
    }

    void paintLegend(const QRectF& rect) const {
        const QFont font = themeFont(12);
        double x = rect.left();
        for (const auto& [look, words] :
             {std::pair(Look::Current, tr("expanded now")), std::pair(Look::Expanded, tr("earlier")),
              std::pair(Look::Waiting, tr("in the frontier")), std::pair(Look::OnPlan, tr("plan"))}) {
            body({x + 1, rect.center().y() - 6, 12, 12}, look);
            const double width = QFontMetricsF(font).horizontalAdvance(words) + 1;
            drawing_.text({x + 18, rect.top(), width, rect.height()}, Qt::AlignLeft, words, font,
                          theme_.mutedText);
            x += width + 30;
        }
    }

private:
    enum class Look { Waiting, Expanded, Current, OnPlan };

    [[nodiscard]] const SearchTrace::Entry& wayTo(int state) const {
        return trace_.entries[moment_.ways[state]];
    }
    [[nodiscard]] QPointF centreOf(int state) const { return layout_.nodes[state].rect.center(); }
    [[nodiscard]] Look lookOf(int state) const {
        return wayTo(state).removedAt <= moment_.step ? Look::Expanded : Look::Waiting;
    }

    /// Of states that would cover one another, one is enough. That bounds the work by the area.
    [[nodiscard]] std::vector<int> distinctStates() const {
        std::vector<int> states;
        for (const TreeLayout::Row& row : layout_.rows) {
            const std::size_t first = states.size();
            for (const int state : row.states) {
                if (states.size() == first ||
                    std::abs(centreOf(state).x() - centreOf(states.back()).x()) >= 2.5) {
                    states.push_back(state);
                }
            }
        }
        return states;
    }

    /// The plan and this step's moves. Returns the states that belong on top of the rest.
    [[nodiscard]] std::vector<std::pair<int, Look>> paintMarkedEdges() const {
        std::vector<std::pair<int, Look>> marked;
        if (moment_.solution != nullptr) {
            for (const int state : moment_.solution->path) {
                if (!marked.empty()) {
                    const bool joinsTwins =
                        trace_.states[state].side != trace_.states[marked.back().first].side;
                    drawing_.painter.setPen(QPen(theme_.good, 3, joinsTwins ? Qt::DotLine : Qt::SolidLine));
                    edge(marked.back().first, state);
                }
                marked.emplace_back(state, Look::OnPlan);
            }
        }
        if (const SearchTrace::Expansion* expansion = trace_.expansionAt(moment_.step)) {
            const int parent = trace_.entries[expansion->entry].state;
            for (const SearchTrace::Child& child : expansion->children) {
                drawing_.painter.setPen(child.fate == ChildFate::New ? QPen(theme_.accent, 2)
                                        : child.fate == ChildFate::BetterPath
                                            ? QPen(theme_.warning, 3)
                                            : QPen(theme_.mutedText, 1.4, Qt::DashLine));
                edge(parent, child.state);
            }
            marked.emplace_back(parent, Look::Current);
        }
        if (drawing_.pointed != SearchTrace::none && moment_.ways[drawing_.pointed] != SearchTrace::none &&
            std::ranges::count(marked, drawing_.pointed, &std::pair<int, Look>::first) == 0) {
            marked.emplace_back(drawing_.pointed, lookOf(drawing_.pointed));
        }
        return marked;
    }

    /// Between rows it joins the facing edges of the nodes, so that it passes behind none of their
    /// neighbours.
    void edge(int from, int to) const {
        const QRectF one = layout_.nodes[from].rect;
        const QRectF other = layout_.nodes[to].rect;
        const double down = one.bottom() < other.top() ? 0.5 : other.bottom() < one.top() ? -0.5 : 0;
        const QLineF line(one.center() + QPointF(0, one.height() * down),
                          other.center() - QPointF(0, other.height() * down));
        if (const std::optional<QLineF> part = partInside(line, window_)) {
            drawing_.painter.drawLine(*part);
        }
    }

    void body(const QRectF& rect, Look look, bool isPointedAt = false) const {
        const double thin = std::min(1.2, rect.height() / 5);
        QColor fill = theme_.card;
        QPen pen(theme_.accent, thin);
        switch (look) {
        case Look::Waiting: break;
        case Look::Expanded:
            fill = rect.width() > 12 ? theme_.border : theme_.stackWall;
            pen = Qt::NoPen;
            break;
        case Look::Current: fill = theme_.accent; break;
        case Look::OnPlan:
            fill = theme_.goodTint;
            pen = QPen(theme_.good, 2.4);
            break;
        }
        drawing_.box(rect, fill, isPointedAt ? QPen(theme_.text, 3) : pen, std::min(6.0, rect.height() / 2));
    }

    void node(int state, Look look, bool standsOut = false) {
        auto [rect, detail] = layout_.nodes[state];
        if (standsOut && detail == TreeLayout::Detail::Dot) {
            rect = QRectF(rect.center() - QPointF(5.5, 5.5), QSizeF(11, 11));
        }
        if (!window_.adjusted(-6, -6, 6, 6).contains(rect)) {
            return;
        }
        body(rect, look, state == drawing_.pointed);
        drawing_.spots.push_back({rect, state, {}});
        if (detail == TreeLayout::Detail::Dot || rect.height() < 11) {
            return;
        }
        const QColor ink = look == Look::Current ? theme_.onAccent : theme_.text;
        if (detail == TreeLayout::Detail::Name) {
            label(rect.adjusted(2, 0, -2, 0), state, std::min(13, static_cast<int>(rect.height()) - 2), ink);
        } else {
            boardAndLabel(rect, state, ink);
        }
    }

    void boardAndLabel(const QRectF& rect, int state, const QColor& ink) const {
        const QSizeF full = fullNodeSize(drawing_.board);
        const double scale = std::min(rect.width() / full.width(), rect.height() / full.height());
        drawing_.painter.save();
        drawing_.painter.translate(rect.center());
        drawing_.painter.scale(scale, scale);
        label({2 - full.width() / 2, -full.height() / 2, full.width() - 4, nameHeight}, state, 14, ink);
        drawing_.board.paint(drawing_.painter,
                             {-drawing_.board.size().width() / 2, nameHeight - full.height() / 2}, state);
        drawing_.painter.restore();
    }

    void label(const QRectF& rect, int state, int pixelSize, const QColor& ink) const {
        QString words = SearchWords::name(trace_, state);
        if (trace_.kind.isBestFirst && rect.width() >= 52) {
            words = tr("%1 · f %2").arg(words).arg(wayTo(state).priority);
        }
        drawing_.text(rect, Qt::AlignHCenter, words, themeFont(pixelSize, QFont::Medium), ink);
    }

    SearchDrawing& drawing_;
    const SearchTrace& trace_;
    const SearchMoment& moment_;
    const Theme& theme_;
    const TreeLayout& layout_;
    QRectF window_;
};

} // namespace

TreePlace paintTree(SearchDrawing& drawing, const QRectF& rect, const TreeView& view, double growth) {
    constexpr int mostAnimated = 1500;
    const SearchTrace& trace = drawing.trace;
    const QRectF window = rect.adjusted(axisWidth, 0, 0, -legendHeight - 4);
    QRectF whole(QPointF(), window.size() * view.zoom);
    TreeLayout layout(trace, drawing.moment, whole, fullNodeSize(drawing.board));

    QPointF centre = layout.nodes[SearchTrace::rootOf(Direction::Forward)].rect.center();
    if (const SearchTrace::Expansion* expansion = trace.expansionAt(drawing.moment.step)) {
        const int expanded = trace.entries[expansion->entry].state;
        if (growth < 1 && drawing.moment.generated <= mostAnimated) {
            const SearchMoment before(trace, drawing.moment.step - 1);
            layout.blendFrom(TreeLayout(trace, before, whole, fullNodeSize(drawing.board)), expanded,
                             QEasingCurve(QEasingCurve::OutCubic).valueForProgress(growth));
        }
        centre = layout.nodes[expanded].rect.center();
    }
    if (view.centre) {
        centre = {view.centre->x() * whole.width(), view.centre->y() * whole.height()};
    }
    const QSizeF slack = whole.size() - window.size();
    whole.moveTo(window.left() - std::clamp(centre.x() - window.width() / 2, 0.0, slack.width()),
                 window.top() - std::clamp(centre.y() - window.height() / 2, 0.0, slack.height()));
    layout.translate(whole.topLeft());

    TreePainter painter(drawing, layout, window);
    painter.paintAxis();
    painter.paintTrees();
    if (view.isUnderPointer && drawing.pointed != SearchTrace::none) {
        painter.paintCloseUp(drawing.pointed);
    }
    painter.paintLegend({rect.left(), rect.bottom() - legendHeight, rect.width(), legendHeight});
    return {window, whole};
}

QSizeF roomyTreeSize(const SearchTrace& trace, int step) {
    constexpr QSizeF largest(3600, 2400);
    const Theme theme;
    const QSizeF node = fullNodeSize(SmallBoard(trace, theme));
    const TreeLayout layout(trace, SearchMoment(trace, step), {QPointF(), largest}, node);
    std::size_t widest = 1;
    for (const TreeLayout::Row& row : layout.rows) {
        widest = std::max(widest, row.states.size());
    }
    const double width = static_cast<double>(widest) * (node.width() + 10);
    // Tall rows would only stretch a tree that is too wide for boards.
    const double rowHeight = width <= 3 * largest.width() ? node.height() * 1.5 : 70;
    const QSizeF tree(width, (static_cast<double>(layout.rows.size()) + 0.4) * rowHeight);
    return tree.boundedTo(largest).expandedTo({560, 200}) + QSizeF(axisWidth, legendHeight + 4);
}

} // namespace poppush
