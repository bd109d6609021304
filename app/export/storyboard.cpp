#include "app/export/storyboard.h"

#include "app/export/animation.h"
#include "app/export/still_board.h"
#include "app/render/kind_words.h"
#include "app/render/plans/move_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"

#include <QPainter>

namespace poppush {
namespace {

constexpr QMarginsF panelMargins(14, 30, 14, 12);

/// What the boards do not show of the task. For the paper's kinds the last one says it all.
QString kindLine(const Instance& instance) {
    return isPapersKind(instance) ? QString()
                                  : (KindWords::goal(instance) + ' ' + KindWords::rule(instance)).trimmed();
}

QMarginsF storyboardMargins(const Instance& instance) {
    return {12, isPapersKind(instance) ? 76.0 : 118.0, 12, 8};
}

int panelsInOnePicture(QSizeF panel) {
    constexpr double largestArea = 2600.0 * 1500;
    return std::clamp(static_cast<int>(largestArea / (panel.width() * panel.height())), 9, 48);
}

QSizeF panelGridSize(QSizeF panel, int count, int columns) {
    const int rows = (count + columns - 1) / columns;
    return {panel.width() * columns, panel.height() * rows};
}

double fittingScale(QSizeF size, QSizeF room) {
    return std::min(room.width() / size.width(), room.height() / size.height());
}

} // namespace

QString briefMoveWords(const Timeline& timeline, int index, const QString& lead, const TypeSetter& type,
                       double width) {
    const Timeline::Step& step = timeline.step(index);
    const auto withName = [&](const QString& name) {
        return lead + Storyboard::tr("%1, stack %2 → %3")
                          .arg(nameInSentence(name), QString::number(step.move.from + 1),
                               QString::number(step.move.to + 1));
    };
    return withName(
        type.elided(timeline.styles()[step.object].name, std::max(30.0, width - type.widthOf(withName({})))));
}

Storyboard::Storyboard(ExportSource source, int mostPanels)
    : source_(std::move(source)), intervals_(std::min(source_.timeline().length(), mostPanels - 1)),
      panelSize_(panelSize(source_)) {}

Storyboard::Storyboard(const ExportSource& source)
    : Storyboard(source, panelsInOnePicture(panelSize(source))) {}

QSizeF Storyboard::panelSize(const ExportSource& source) {
    return stillBoardSize(source.timeline(), source.look).grownBy(panelMargins);
}

QString Storyboard::notice() const {
    const int length = source_.timeline().length();
    return intervals_ == length ? QString()
                                : tr("The plan has %1, so it is sampled: %2 evenly spaced steps are shown.")
                                      .arg(Quantities::moves(length), Quantities::number(intervals_));
}

void Storyboard::paintPanel(QPainter& painter, const QRectF& cell, int index, const Theme& theme) const {
    const Timeline& timeline = source_.timeline();
    const int moves = evenSample(index, intervals_, timeline.length());
    const double scale = fittingScale(panelSize_, cell.size());
    painter.save();
    painter.translate(cell.topLeft());
    painter.scale(scale, scale);
    const QRectF board = QRectF({}, cell.size() / scale).marginsRemoved(panelMargins);
    const int typeSize = std::clamp(qRound(board.width() / 36), 13, 22);
    QRectF caption(board.left() + 4, 6, board.width() - 8, 22);
    if (moves == timeline.length() && source_.plan.reachesGoal) {
        const TypeSetter goal(painter, theme.good, typeSize, QFont::Bold);
        goal.line(caption, tr("Goal"), Qt::AlignRight);
        caption.setRight(caption.right() - goal.widthOf(tr("Goal")) - 6);
    }
    const TypeSetter words(painter, theme.text, typeSize, QFont::DemiBold);
    const QString early = MoveWords(timeline).leaving(0, 1);
    const QString start = early.isEmpty() ? tr("Start") : tr("Start: %1 at once").arg(early);
    words.line(caption, moves == 0 ? start
                                   : briefMoveWords(timeline, moves - 1,
                                                    tr("Move %1: ").arg(Quantities::number(moves)), words,
                                                    caption.width()));
    paintStillBoard(painter, board, timeline, moves, source_.look, theme);
    painter.restore();
}

int Storyboard::columnsFor(QSizeF room) const {
    int best = 1;
    const auto scaleWith = [&](int columns) {
        return fittingScale(panelGridSize(panelSize_, panelCount(), columns), room);
    };
    for (int columns = 2; columns <= panelCount(); ++columns) {
        best = scaleWith(columns) > scaleWith(best) ? columns : best;
    }
    return best;
}

void Storyboard::paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    const QRectF room = bounds.marginsRemoved(storyboardMargins(source_.timeline().instance()));
    const QRectF heading(room.left() + 18, bounds.top() + 18, room.width() - 36, 28);
    TypeSetter(painter, theme.text, 22, QFont::Bold).line(heading, source_.title);
    const QString label = source_.plan.label.isEmpty() ? QString() : source_.plan.label + ": ";
    TypeSetter(painter, theme.mutedText, 15)
        .line(heading.translated(0, 26), label + source_.verdict() + ' ' + notice());
    TypeSetter(painter, theme.text, 14)
        .paragraph({heading.left(), heading.top() + 55, heading.width(), 44},
                   kindLine(source_.timeline().instance()));
    const int columns = columnsFor(room.size());
    const QSizeF cell =
        panelSize_ * fittingScale(panelGridSize(panelSize_, panelCount(), columns), room.size());
    for (int index = 0; index < panelCount(); ++index) {
        const auto [row, column] = std::div(index, columns);
        paintPanel(painter, {room.topLeft() + QPointF(column * cell.width(), row * cell.height()), cell},
                   index, theme);
    }
}

Figure Storyboard::figure() const {
    const QSizeF grid = panelGridSize(panelSize_, panelCount(), columnsFor({16, 9}));
    return {source_.title,
            grid.expandedTo({420, 0}).grownBy(storyboardMargins(source_.timeline().instance())),
            [self = *this](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                self.paint(painter, bounds, theme);
            }};
}

} // namespace poppush
