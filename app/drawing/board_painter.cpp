#include "app/drawing/board_painter.h"

#include <QPainterPath>

#include <algorithm>

namespace poppush {
namespace {

constexpr int smallestNameSize = 8;

double cornerRadius(const QRectF& rect) {
    return std::min({rect.height() * 0.16, rect.width() * 0.16, 8.0});
}

/// A long name first shrinks, and then loses its middle.
void paintName(QPainter& painter, const QRectF& rect, const QString& name) {
    const double room =
        rect.width() * (rect.width() > 60 ? 0.66 : 0.94); // Wide objects leave room for a tick.
    const double width = QFontMetricsF(painter.font()).horizontalAdvance(name);
    if (width <= room) {
        painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip, name);
        return;
    }
    const QFont usual = painter.font();
    QFont smaller = usual;
    const int fitting = static_cast<int>(usual.pixelSize() * room / width);
    smaller.setPixelSize(std::max(fitting, std::min(usual.pixelSize(), 9)));
    painter.setFont(smaller);
    painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip,
                     QFontMetricsF(smaller).elidedText(name, Qt::ElideMiddle, rect.width() - 1));
    painter.setFont(usual);
}

} // namespace

void paintObject(QPainter& painter, const QRectF& rect, const ObjectStyle& style) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.fill);
    painter.drawRoundedRect(rect, cornerRadius(rect), cornerRadius(rect));
    painter.setPen(style.ink);
    paintName(painter, rect, style.name);
}

BoardPainter::BoardPainter(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles,
                           const Theme& theme)
    : painter_(painter), layout_(layout), styles_(styles), theme_(theme) {
    const QSizeF size = layout.objectSize();
    const double byHeight = std::max(size.height() * 0.46, std::min(size.height() * 0.85, 12.0));
    const int nameSize = static_cast<int>(std::min(byHeight, size.width() * 0.55));
    showsNames_ = nameSize >= smallestNameSize;
    nameFont_ = themeFont(std::max(nameSize, smallestNameSize), QFont::DemiBold);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void BoardPainter::stacks() {
    const double wallWidth = std::min(layout_.pitch() / 24, 2.0);
    const bool hasWalls = wallWidth > 0.7;
    painter_.setRenderHint(QPainter::Antialiasing, hasWalls);
    painter_.setPen(QPen(theme_.stackWall, wallWidth, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    for (int stack = 0; stack < layout_.stackCount(); ++stack) {
        const QRectF rect = layout_.stackRect(stack);
        painter_.fillRect(rect, hasWalls ? theme_.stackInside : theme_.border);
        if (hasWalls) {
            painter_.drawPolyline(
                QPolygonF({rect.topLeft(), rect.bottomLeft(), rect.bottomRight(), rect.topRight()}));
        }
    }
    painter_.setRenderHint(QPainter::Antialiasing);
    stackNumbers();
}

void BoardPainter::stackNumbers() {
    int every = 1;
    for (const int step : {1, 2, 5, 10, 20, 50, 100}) {
        every = step;
        if (step * layout_.pitch() >= (layout_.stackCount() < 100 ? 20 : 30)) {
            break;
        }
    }
    painter_.setFont(themeFont(layout_.pitch() > 120 ? 15 : 12));
    painter_.setPen(theme_.mutedText);
    for (int number = every; number <= layout_.stackCount(); number += every) {
        painter_.drawText(layout_.numberRect(number - 1), Qt::AlignCenter, QString::number(number));
    }
}

void BoardPainter::objects(const Arrangement& arrangement, std::span<const int> settledCounts) {
    const bool showsTicks = showsNames_ && layout_.objectSize().width() > 40;
    painter_.setFont(nameFont_);
    painter_.setRenderHint(QPainter::Antialiasing, showsNames_);
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const int settled = settledCounts.empty() ? 0 : settledCounts[stack];
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            const ObjectStyle& style = styles_[arrangement[stack][height]];
            const QRectF rect = layout_.objectRect({stack, height});
            if (showsNames_) {
                paintObject(painter_, rect, style);
            } else {
                painter_.fillRect(rect, style.fill);
            }
            if (showsTicks && height < settled) {
                tick(rect, style.ink);
            }
        }
        if (!showsTicks && settled > 0) {
            // No room for ticks: a line marks the top of the settled objects.
            const QRectF walls = layout_.stackRect(stack);
            const double top = layout_.objectRect({stack, settled - 1}).top();
            painter_.fillRect(QRectF(walls.left(), top - 1, walls.width(), 2), theme_.text);
        }
    }
    painter_.setRenderHint(QPainter::Antialiasing);
}

void BoardPainter::object(ObjectId id, const QRectF& rect) {
    if (showsNames_) {
        painter_.setFont(nameFont_);
        paintObject(painter_, rect, styles_[id]);
    } else {
        painter_.fillRect(rect, styles_[id].fill);
    }
}

void BoardPainter::tick(const QRectF& rect, const QColor& ink) {
    const double unit = std::min(rect.height() * 0.2, rect.width() * 0.055);
    const QPointF centre(rect.right() - unit * 2, rect.center().y());
    painter_.setPen(QPen(ink, std::max(1.3, unit * 0.38), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.drawPolyline(QPolygonF({centre + QPointF(-1, 0) * unit, centre + QPointF(-0.3, 0.7) * unit,
                                     centre + QPointF(1, -0.7) * unit}));
}

void BoardPainter::outline(const QRectF& rect, const QColor& colour) {
    painter_.setPen(QPen(colour, showsNames_ ? 2.5 : 1));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRoundedRect(rect, cornerRadius(rect), cornerRadius(rect));
}

void BoardPainter::gap(const QRectF& rect, const QColor& colour) {
    painter_.fillRect(rect, theme_.stackInside);
    painter_.setPen(QPen(colour, 1.4, Qt::DashLine));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRoundedRect(rect, cornerRadius(rect), cornerRadius(rect));
}

void BoardPainter::route(const QPainterPath& path) {
    painter_.strokePath(path, QPen(theme_.accent, 1.6, Qt::DotLine));
}

void BoardPainter::gripper(QPointF centre, bool closed) {
    const double railY = layout_.railY();
    painter_.setPen(QPen(theme_.stackWall, 5, Qt::SolidLine, Qt::RoundCap));
    painter_.drawLine(QPointF(layout_.stackRect(0).left(), railY),
                      QPointF(layout_.stackRect(layout_.stackCount() - 1).right(), railY));

    const QRectF held = layout_.objectRectAround(centre);
    const double thickness = std::clamp(layout_.pitch() / 45, 1.2, 3.5);
    const double gap = thickness / 2 + (closed ? 0 : layout_.pitch() * 0.025);
    const QRectF claw = held.adjusted(-gap, -thickness * 1.8, gap, -held.height() * 0.55);
    painter_.setPen(QPen(theme_.text, thickness, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.drawLine(QPointF(centre.x(), railY), QPointF(centre.x(), claw.top()));
    painter_.drawPolyline(
        QPolygonF({claw.bottomLeft(), claw.topLeft(), claw.topRight(), claw.bottomRight()}));

    const double trolleyWidth = std::clamp(layout_.pitch() * 0.28, 16.0, 46.0);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(theme_.text);
    painter_.drawRoundedRect(QRectF(centre.x() - trolleyWidth / 2, railY - 8, trolleyWidth, 16), 4, 4);
}

} // namespace poppush
