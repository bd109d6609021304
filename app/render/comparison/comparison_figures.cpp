#include "app/render/comparison/comparison_figures.h"

#include "app/render/boards/board_painter.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/comparison/progress_plot.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"

namespace poppush {
namespace {

constexpr double figureWidth = 640;
constexpr QMarginsF figureMargins(16, 14, 16, 10);
constexpr double figureRowHeight = 24;
constexpr std::size_t mostStrips = 20;

Legend laneLegend(const ComparedPlans& plans) {
    Legend legend{.entries = {}, .rowHeight = 22};
    for (const int lane : plans.planned) {
        legend.entries.push_back(
            {.text =
                 PlanWords::tr("%1: %2").arg(plans.lanes[lane].label, PlanWords::length(plans, lane, false)),
             .paintOwnKey = [mark = plans.lanes[lane].mark](QPainter& painter, const QRectF& square,
                                                            const Theme& theme) {
                 paintPlanBadge(painter, square, mark, theme);
             }});
    }
    return legend;
}

double laneLegendHeight(const ComparedPlans& plans) {
    return laneLegend(plans).heightIn(figureWidth - figureMargins.left() - figureMargins.right()) + 10;
}

void paintMoveStrip(QPainter& painter, const QRectF& cell, const ComparedPlans& plans, int lane,
                    ObjectId object, const Theme& theme) {
    const std::vector<int>& moves = plans.histories[lane]->movesOf[object];
    TypeSetter(painter, theme.text, 12)
        .line({cell.topLeft(), QSizeF(36, cell.height())}, Quantities::number(std::ssize(moves)),
              Qt::AlignRight);
    QRectF strip = cell.adjusted(42, 0, -6, 0);
    strip.setWidth(strip.width() * barShareOf(*plans.lanes[lane].timeline, plans.lanes[lane].reachesGoal));
    painter.fillRect(strip, theme.page);
    const double pitch = strip.width() / std::max(1, plans.length(lane));
    const double tick = std::clamp(pitch - 1, 1.2, 6.0);
    double paintedTo = 0;
    for (const int move : moves) {
        if (const double x = strip.left() + (move + 0.5) * pitch; x >= paintedTo) {
            painter.fillRect(QRectF(x - tick / 2, strip.top() + 2, tick, strip.height() - 4),
                             plans.colour(lane, theme));
            paintedTo = x + 1;
        }
    }
}

} // namespace

Figure progressFigure(const std::shared_ptr<const ComparedPlans>& plans) {
    return {PlanWords::tr("Objects settled"),
            {figureWidth, 330 + laneLegendHeight(*plans)},
            [plans](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                ProgressPlot(plans, laneLegend(*plans).paintBelow(painter, bounds - figureMargins, theme))
                    .paint(painter, theme);
            }};
}

Figure objectMovesFigure(const std::shared_ptr<const ComparedPlans>& plans) {
    std::vector<ObjectId> objects = plans->objectsByMoves();
    objects.resize(std::min(objects.size(), mostStrips));
    const QString name = PlanWords::tr("When each object moves");
    const auto paint = [plans, objects, name](QPainter& painter, const QRectF& bounds, const Theme& theme) {
        constexpr double nameWidth = 96;
        const ObjectStyles& styles = plans->lanes[plans->planned.front()].timeline->styles();
        const QRectF room = laneLegend(*plans).paintBelow(painter, bounds - figureMargins, theme);
        TypeSetter(painter, theme.text, 13, QFont::DemiBold)
            .line({room.topLeft(), QSizeF(room.width(), 18)},
                  objects.size() == styles.size()
                      ? name
                      : PlanWords::tr("%1: the %2 most moved").arg(name).arg(objects.size()));
        const double width = (room.width() - nameWidth) / std::ssize(plans->planned);
        const double height = (room.height() - 48) / std::max<qsizetype>(1, std::ssize(objects));
        for (int row = 0; row < std::ssize(objects); ++row) {
            painter.setFont(themeFont(12, QFont::DemiBold));
            paintObject(painter, {room.left(), room.top() + 48 + row * height, nameWidth, height - 3},
                        styles[objects[row]]);
        }
        double left = room.left() + nameWidth;
        for (const int lane : plans->planned) {
            paintPlanBadge(painter, {left + 42, room.top() + 25, planBadgeSize, planBadgeSize},
                           plans->lanes[lane].mark, theme);
            if (!plans->lanes[lane].reachesGoal) {
                paintFailureCross(painter, {left + 52 + planBadgeSize, room.top() + 34}, theme);
            }
            for (int row = 0; row < std::ssize(objects); ++row) {
                paintMoveStrip(painter, {left, room.top() + 48 + row * height, width, height - 3}, *plans,
                               lane, objects[row], theme);
            }
            left += width;
        }
    };
    return {name,
            {std::max(figureWidth, 130 + 140.0 * std::ssize(plans->planned)),
             72 + figureRowHeight * std::ssize(objects) + laneLegendHeight(*plans)},
            paint};
}

} // namespace poppush
