#include "app/render/heuristics/counterexample_picture.h"

#include "app/render/boards/board_painter.h"
#include "app/render/boards/goal_card.h"
#include "app/render/heuristics/check_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"
#include "core/model/rules.h"

#include <algorithm>

namespace poppush {

CounterexamplePicture::CounterexamplePicture(Instance instance, const Overestimate& overestimate)
    : instance_(std::move(instance)),
      boards_{{overestimate.arrangement,
               tr("Estimate %1 · truly %2")
                   .arg(CheckWords::estimate(overestimate.estimate), CheckWords::movesLeft(overestimate))}} {}

CounterexamplePicture::CounterexamplePicture(Instance instance, const EstimateDrop& drop)
    : instance_(std::move(instance)) {
    const auto [from, to] = drop.move;
    Arrangement after = drop.arrangement;
    Rules(instance_).apply(after, drop.move);
    const Position lifted{from, static_cast<int>(drop.arrangement[from].size()) - 1};
    const Position dropped{to, static_cast<int>(drop.arrangement[to].size())};
    const bool hasStayed = dropped.height < std::ssize(after[to]);
    const QString before = CheckWords::estimate(drop.before);
    boards_ = {
        {drop.arrangement,
         drop.movesLeft ? tr("Estimate %1 · truly %2").arg(before, Quantities::moves(*drop.movesLeft))
                        : tr("Estimate %1").arg(before),
         lifted},
        {after,
         tr("After %1 → %2: estimate %3").arg(from + 1).arg(to + 1).arg(CheckWords::estimate(drop.after)),
         hasStayed ? std::optional(dropped) : std::nullopt}};
}

QString CounterexamplePicture::description() const {
    QStringList sentences;
    for (const CaptionedBoard& board : boards_) {
        sentences << board.caption;
        for (int number = 1; const Stack& stack : board.arrangement) {
            QStringList names;
            for (const ObjectId object : stack) {
                names << QString::fromStdString(instance_.names[object]);
            }
            sentences << (names.isEmpty()
                              ? tr("Stack %1 is empty").arg(number)
                              : tr("Stack %1, from the bottom: %2").arg(number).arg(names.join(tr(", "))));
            ++number;
        }
    }
    return sentences.join(tr(". "));
}

void CounterexamplePicture::paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    constexpr double gap = 28;
    constexpr double captionHeight = 26;
    const ObjectStyles styles = objectStyles(instance_, theme);
    BoardShape shape = boardShapeOf(instance_);
    for (const CaptionedBoard& board : boards_) {
        for (int stack = 0; stack < std::ssize(board.arrangement); ++stack) {
            if (!board.arrangement[stack].empty()) {
                shape.include({stack, static_cast<int>(board.arrangement[stack].size()) - 1});
            }
        }
    }
    const auto count = static_cast<double>(boards_.size() + 1);
    QRectF column(bounds.topLeft(), QSizeF((bounds.width() - (count - 1) * gap) / count, bounds.height()));
    const double above = BoardLayout(column.adjusted(0, captionHeight, 0, 0), shape).extent().top() -
                         column.top() - captionHeight;
    const auto nextRoom = [&](const QString& caption, const QColor& ink, bool isBoard = true) {
        if (column.left() > bounds.left()) {
            painter.setPen(theme.border);
            painter.drawLine(QLineF(column.topLeft(), column.bottomLeft()).translated(-gap / 2, 0));
        }
        const QRectF line(column.left(), column.top() + (isBoard ? std::max(0.0, above) : 0), column.width(),
                          captionHeight - 4);
        TypeSetter(painter, ink, 14, QFont::DemiBold).line(line, caption, Qt::AlignHCenter);
        const QRectF room = column.adjusted(0, captionHeight, 0, 0);
        column.translate(column.width() + gap, 0);
        return room;
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const CaptionedBoard& board : boards_) {
        const BoardLayout layout(nextRoom(board.caption, theme.text), shape);
        painter.save();
        BoardPainter parts(painter, layout, styles, theme);
        parts.stacks();
        parts.objects(board.arrangement);
        if (board.marked) {
            parts.outline(layout.objectRect(*board.marked), theme.text);
        }
        painter.restore();
    }
    const bool isDrawn = traitsOf(instance_.match).hasGoal;
    const QRectF room = nextRoom(tr("Goal"), theme.mutedText, isDrawn);
    if (isDrawn) {
        const BoardLayout layout(room, shape);
        BoardPainter(painter, layout, styles, theme).goal(instance_.goal);
    } else {
        int gone = instance_.objectCount();
        for (const Stack& stack : arrangement()) {
            gone -= static_cast<int>(stack.size());
        }
        paintGoalCard(painter, room, instance_, styles, theme, gone);
    }
    painter.restore();
}

} // namespace poppush
