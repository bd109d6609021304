#include "app/render/plans/plan_slide.h"

#include "app/render/boards/board_painter.h"
#include "app/render/boards/goal_card.h"
#include "app/render/plans/move_words.h"
#include "app/render/plans/plan_frame.h"
#include "app/render/type_setter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr QSizeF slideSize(960, 540);

/// Takes one line off the top of `room`. A long text shrinks before it is cut.
void takeLine(QPainter& painter, QRectF& room, const QString& text, QFont font, const QColor& colour) {
    const int size = font.pixelSize();
    const QRectF line(room.topLeft(), QSizeF(room.width(), size * 1.45));
    const double share = line.width() / std::max(1.0, QFontMetricsF(font).horizontalAdvance(text));
    font.setPixelSize(static_cast<int>(size * std::clamp(share * 0.97, 0.7, 1.0)));
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(text, Qt::ElideRight, line.width()));
    room.setTop(line.bottom());
}

void paintProgress(QPainter& painter, QRectF bar, double share, const Theme& theme) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.border);
    painter.drawRoundedRect(bar, 2.5, 2.5);
    bar.setWidth(bar.width() * share);
    painter.setBrush(theme.accent);
    painter.drawRoundedRect(bar, 2.5, 2.5);
}

QColor phaseFill(const PhaseOutline* outline, bool isOdd, const Theme& theme) {
    using enum PhaseOutline::Kind;
    switch (outline != nullptr ? outline->kind : Pour) {
    case Reorder: return theme.accentTint;
    case Consolidate: return theme.warningTint;
    case Build:
    case Sort:
    case RaiseGuests: return isOdd ? theme.goodTint.darker(106) : theme.goodTint;
    default: return theme.border;
    }
}

/// "Sort 3", or in less room "S3".
void paintPhaseName(QPainter& painter, const QRectF& rect, const QString& name, const PhaseOutline* outline) {
    const bool hasStack = outline != nullptr && outline->stack >= 0;
    const QString initial = outline == nullptr
                                ? name
                                : name.left(1) + (hasStack ? QString::number(outline->stack + 1) : QString());
    for (const QString& text : {name, initial}) {
        if (QFontMetricsF(painter.font()).horizontalAdvance(text) + 3 <= rect.width()) {
            painter.drawText(rect, Qt::AlignCenter, text);
            return;
        }
    }
}

/// Upright stacks need no room for a gripper, and a table none for the blocks that the plan puts down.
BoardLayout goalLayout(const QRectF& bounds, const Timeline& timeline, SceneView view) {
    return {bounds, viewShape(view, boardShapeOf(timeline.instance())),
            view == SceneView::Stacks ? BoardLayout::Headroom::None : BoardLayout::Headroom::ForGripper};
}

/// Smaller than the plan's board, in a frame.
void paintFramedGoal(QPainter& painter, QRectF room, const Timeline& timeline, SceneView view,
                     double position, const Theme& theme) {
    constexpr double wordHeight = 32;
    constexpr QMarginsF margins(10, wordHeight, 10, 6);
    const double needed = traitsOf(timeline.instance().match).hasGoal
                              ? goalLayout(room.marginsRemoved(margins), timeline, view).extent().height()
                              : 270;
    const double spare = std::max(0.0, room.height() - needed - wordHeight - 12);
    room.adjust(0, spare / 2, 0, -spare / 2);
    painter.setPen(QPen(theme.border, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(room, 10, 10);
    TypeSetter(painter, theme.mutedText, 19, QFont::DemiBold)
        .line({room.left() + 14, room.top() + 4, room.width() - 28, wordHeight}, MoveWords::tr("Goal"));
    paintGoal(painter, room.marginsRemoved(margins), timeline, view, theme, position);
}

/// Cuts the goal's part off `room`.
QRectF takeGoalRoom(QRectF& room, QSize grid) {
    constexpr double share = 0.37;
    constexpr double gap = 20;
    QRectF goal = room;
    if (fitSideBySide(room.size(), grid, 0)) {
        goal.setLeft(room.right() - share * room.width());
        room.setRight(goal.left() - gap);
    } else {
        goal.setTop(room.bottom() - share * room.height());
        room.setBottom(goal.top() - gap / 4);
    }
    return goal;
}

/// Each part keeps its place from frame to frame, so the board never shifts.
struct PlanSlide {
    std::shared_ptr<const Timeline> timeline;
    double position = 0;
    PlanLook look;
    QString caption;
    QString reason;

    void operator()(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
        QRectF room = bounds.adjusted(28, 16, -28, -16);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        takeLine(painter, room, caption, themeFont(26, QFont::DemiBold), theme.text);
        takeLine(painter, room, reason, themeFont(19), theme.mutedText);
        if (look.overlay) {
            takeLine(painter, room, look.overlay->summary(timeline->sceneAt(position)),
                     themeFont(19, QFont::Medium), theme.accent);
        }
        if (timeline->length() > 0) {
            const QRectF bar(room.left(), room.bottom() - 5, room.width(), 5);
            const double share = barShareOf(*timeline, timeline->reachesGoal());
            paintProgress(painter, bar, share * position / timeline->length(), theme);
            if (!timeline->reachesGoal()) {
                paintFailureCross(painter, {bar.left() + share * bar.width(), bar.center().y()}, theme);
            }
            room.setBottom(room.bottom() - 9);
        }
        if (timeline->hasPhases()) {
            QRectF footer(room.left(), room.bottom() - 47, room.width(), 47);
            room.setBottom(footer.top());
            takeLine(painter, footer, MoveWords(*timeline).phaseAt(position), themeFont(17), theme.text);
            paintPhaseBand(painter, footer, *timeline, position, theme);
        }
        room.adjust(0, 8, 0, -6);
        if (const BoardShape& shape = timeline->shape(); timeline->instance().stackCount() > 0) {
            const QRectF goal = takeGoalRoom(room, viewGrid(look.view, shape.stacks, shape.depth));
            paintFramedGoal(painter, goal, *timeline, look.view, position, theme);
        }
        paintPlanBoard(painter, room, *timeline, position, look, theme);
        painter.restore();
    }
};

} // namespace

double barShareOf(const Timeline& timeline, bool reachesGoal) {
    const double unsettled = std::max(1, timeline.instance().objectCount() - timeline.settledAtEnd());
    return reachesGoal ? 1 : std::min(0.8, timeline.length() / (timeline.length() + unsettled));
}

void paintFailureCross(QPainter& painter, QPointF centre, const Theme& theme) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const QPen& pen : {QPen(theme.card, 5.5, Qt::SolidLine, Qt::RoundCap),
                            QPen(theme.bad, 2.4, Qt::SolidLine, Qt::RoundCap)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(3.5, 3.5), QPointF(3.5, -3.5)}) {
            painter.drawLine(centre - arm, centre + arm);
        }
    }
}

void paintPhaseBand(QPainter& painter, const QRectF& bounds, const Timeline& timeline, double position,
                    const Theme& theme) {
    const double perMove = bounds.width() / std::max(1, timeline.length());
    const auto paintPhase = [&](const Phase& phase, bool isCurrent) {
        const auto index = static_cast<int>(&phase - timeline.phases().data());
        const PhaseOutline* outline = timeline.outlineOf(phase.firstMove);
        const double width = phase.moveCount * perMove;
        const QRectF rect(bounds.left() + phase.firstMove * perMove, bounds.top(),
                          width > 4 ? width - 1.5 : std::max(width, isCurrent ? 2.0 : 0.0), bounds.height());
        painter.fillRect(rect, isCurrent ? theme.accent : phaseFill(outline, index % 2 == 1, theme));
        if (width > 10) {
            painter.setPen(isCurrent ? theme.onAccent : theme.text);
            paintPhaseName(painter, rect, MoveWords(timeline).briefPhase(index), outline);
        }
    };
    painter.setFont(themeFont(qRound(bounds.height() * 0.62), QFont::Medium));
    const Phase* current = timeline.phaseOf(std::max(0, static_cast<int>(std::ceil(position)) - 1));
    for (const Phase& phase : timeline.phases()) {
        if (&phase != current) {
            paintPhase(phase, false);
        }
    }
    if (current != nullptr) {
        paintPhase(*current, true);
    }
}

bool fitSideBySide(QSizeF room, QSize grid, double textHeight) {
    const auto objectSize = [&](double width, double height) {
        const BoardLayout layout({0, 0, width, height - textHeight}, grid.width(), grid.height(),
                                 BoardLayout::Headroom::ForGripper);
        return std::min(layout.objectSize().width(), 1.3 * layout.objectSize().height());
    };
    return 1.15 * objectSize(room.width() / 2, room.height()) >= objectSize(room.width(), room.height() / 2);
}

void paintPlanBoard(QPainter& painter, const QRectF& bounds, const Timeline& timeline, double position,
                    const PlanLook& look, const Theme& theme) {
    const Instance& instance = timeline.instance();
    if (instance.stackCount() == 0 || bounds.isEmpty()) {
        return;
    }
    // The rail and the numbers have fixed sizes, so a small board is a larger one scaled down.
    const double scale = std::min({1.0, bounds.width() / 240, bounds.height() / 170});
    const BoardLayout layout({bounds.topLeft() / scale, bounds.size() / scale},
                             viewShape(look.view, timeline.shape()), BoardLayout::Headroom::ForGripper);
    painter.save();
    painter.scale(scale, scale);
    PlanFrame(timeline, timeline.sceneAt(std::clamp<double>(position, 0, timeline.length())), look.view,
              layout, theme)
        .paint(painter, look.overlay.get());
    painter.restore();
}

void paintGoal(QPainter& painter, const QRectF& bounds, const Timeline& timeline, SceneView view,
               const Theme& theme, double position) {
    if (traitsOf(timeline.instance().match).hasGoal) {
        PlanFrame(timeline, timeline.goalScene(), view, goalLayout(bounds, timeline, view), theme, false)
            .paint(painter, nullptr);
        return;
    }
    const Scene scene = timeline.sceneAt(position);
    paintGoalCard(painter, bounds, timeline.instance(), timeline.styles(), theme,
                  timeline.goneAfter(scene.movesMade) - static_cast<int>(scene.leavers.size()));
}

Figure planSlide(std::shared_ptr<const Timeline> timeline, double position, const PlanLook& look) {
    position = std::clamp<double>(position, 0, timeline->length());
    const MoveWords words(*timeline);
    const QString caption = words.captionAt(position, 30);
    const QString reason = words.reasonAt(position);
    return {caption, slideSize, PlanSlide{std::move(timeline), position, look, caption, reason}};
}

Figure messageSlide(std::shared_ptr<const Timeline> timeline, const QString& caption, const QString& detail,
                    const PlanLook& look) {
    return {caption, slideSize, PlanSlide{std::move(timeline), 0, look, caption, detail}};
}

} // namespace poppush
