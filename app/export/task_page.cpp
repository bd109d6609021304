#include "app/export/task_page.h"

#include "app/export/instance_figure.h"
#include "app/export/still_board.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"
#include "core/model/rules.h"

#include <QPainter>

namespace poppush {
namespace {

constexpr double answerLineHeight = 28;
constexpr int answerColumns = 3;
constexpr double taskGap = 24;
constexpr double taskHeadingHeight = 26;
constexpr double taskIntroHeight = 160;

/// Where the parts of the page lie.
struct TaskLayout {
    TaskLayout(const QRectF& room, const ExportSource& source) {
        const QSizeF wanted = stillBoardSize(source.timeline().instance(), {source.look.view, {}});
        const bool isSideBySide = wanted.width() <= room.width() * 0.62 || wanted.height() > 330;
        const double width = isSideBySide ? room.width() / 2 - taskGap : room.width();
        const double height = std::min(wanted.height() * std::min(1.4, width / wanted.width() + 0.2),
                                       isSideBySide ? 440.0 : 270.0);
        start = {room.left(), room.top() + taskIntroHeight + taskHeadingHeight, width, height};
        goal = start.translated(isSideBySide ? QPointF(width + 2 * taskGap, 0)
                                             : QPointF(0, height + taskHeadingHeight));
        answers =
            QRectF(QPointF(room.left(), goal.bottom() + taskGap + taskHeadingHeight), room.bottomRight());
    }

    QRectF start;
    QRectF goal;
    QRectF answers;
};

/// A word, and a line to write on.
void paintBlank(QPainter& painter, const QRectF& room, const QString& label, const Theme& theme) {
    const TypeSetter words(painter, theme.mutedText, 13);
    words.line(room, label);
    painter.fillRect(QRectF(QPointF(room.left() + words.widthOf(label) + 8, room.bottom() - 5.7),
                            QPointF(room.right(), room.bottom() - 5)),
                     theme.stackWall);
}

} // namespace

QString TaskPage::rules(const Instance& instance) {
    return tr("A move takes the top object of one stack and puts it on another that has room. A stack holds "
              "at most %1. ")
               .arg(Quantities::objects(instance.depth)) +
           (Rules::orderMatters(instance.match)
                ? tr("Every object must end exactly where the goal shows it. ")
                : tr("Every object must end in its goal stack, at any height. ")) +
           tr("Reach the goal in as few moves as you can, or explain why it cannot be reached.");
}

int TaskPage::answerLinesIn(QSizeF room) {
    return answerColumns * std::max(0, static_cast<int>(room.height() / answerLineHeight) - 1);
}

int TaskPage::answerLineCount(QSizeF room, const ExportSource& source) {
    return answerLinesIn(TaskLayout({{}, room}, source).answers.size());
}

void TaskPage::paintAnswerLines(QPainter& painter, const QRectF& room, int first, const Theme& theme) {
    const int rows = answerLinesIn(room.size()) / answerColumns;
    const double width = (room.width() + taskGap) / answerColumns - taskGap;
    const TypeSetter words(painter, theme.mutedText, 11);
    for (int column = 0; column < answerColumns; ++column) {
        const double left = room.left() + column * (width + taskGap);
        for (const auto& [name, from, to] : {std::tuple(tr("Object"), 28.0, width - 92),
                                             {tr("From"), width - 84, width - 46},
                                             {tr("To"), width - 38, width}}) {
            words.line({left + from, room.top() + 6, to - from, 18}, name, Qt::AlignHCenter);
            for (int row = 0; row < rows; ++row) {
                painter.fillRect(
                    QRectF(left + from, room.top() + (row + 2) * answerLineHeight - 4, to - from, 0.7),
                    theme.stackWall);
            }
        }
        for (int row = 0; row < rows; ++row) {
            words.line({left, room.top() + (row + 2) * answerLineHeight - 19, 22, 16},
                       QString::number(first + column * rows + row), Qt::AlignRight);
        }
    }
}

void TaskPage::paint(QPainter& painter, QRectF room, const ExportSource& source, const Theme& theme) {
    const Instance& instance = source.timeline().instance();
    paintBlank(painter, {room.left(), room.top(), room.width() * 0.62, 24}, tr("Name"), theme);
    paintBlank(painter, {room.left() + room.width() * 0.66, room.top(), room.width() * 0.34, 24}, tr("Date"),
               theme);
    TypeSetter(painter, theme.text, 24, QFont::Bold)
        .line({room.left(), room.top() + 42, room.width(), 34}, source.title);
    TypeSetter(painter, theme.text, 13)
        .paragraph({room.left(), room.top() + 82, room.width(), 76}, rules(instance));

    const TaskLayout layout(room, source);
    paintStartAndGoal(painter, layout.start, layout.goal, source, theme);
    const QRectF heading(room.left(), layout.answers.top() - taskHeadingHeight, room.width(),
                         taskHeadingHeight);
    TypeSetter(painter, theme.text, 16, QFont::DemiBold).line(heading, tr("Your plan"));
    paintBlank(painter, heading.adjusted(room.width() * 0.66, 0, 0, 0), tr("Number of moves"), theme);
    paintAnswerLines(painter, layout.answers, 1, theme);
}

} // namespace poppush
