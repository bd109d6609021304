#include "app/export/worksheet.h"

#include "app/export/still_board.h"
#include "app/export/storyboard.h"
#include "app/render/kind_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"
#include "core/model/rules.h"

#include <poppush/inspect.h>

#include <QPainter>

namespace poppush {
namespace {

constexpr QMarginsF pageMargins(56, 52, 56, 64);
constexpr double solutionHeadingHeight = 80;
constexpr int mostBoardPages = 8;
constexpr int sampledBoardPages = 3;
constexpr int mostListedMoves = 2000;
constexpr int listColumns = 4;
constexpr double listLineHeight = 17;

QSize panelsPerPage(QSizeF panel, QSizeF space) {
    return QSize(static_cast<int>(space.width() / panel.width()),
                 static_cast<int>(space.height() / panel.height()))
        .expandedTo({1, 1});
}

void paintListedMove(QPainter& painter, const QRectF& line, const Timeline& timeline, int index,
                     const Theme& theme) {
    TypeSetter(painter, theme.mutedText, 10)
        .line({line.topLeft(), QSizeF(32, line.height())}, Quantities::number(index + 1), Qt::AlignRight);
    const TypeSetter words(painter, theme.text, 11);
    const QRectF rest = line.adjusted(40, 0, -4, 0);
    words.line(rest, briefMoveWords(timeline, index, {}, words, rest.width()));
}

/// The first page of a worksheet: the rules, the start and the goal, and lines for the student's moves.
/// Nothing on it tells the length of the solution, or whether there is one; so the instance's notes stay off
/// it.
class TaskPage {
    Q_DECLARE_TR_FUNCTIONS(TaskPage)

public:
    static void paint(QPainter& painter, QRectF room, const ExportSource& source, const Theme& theme);
    /// Fills `room` with numbered lines, from `first` on.
    static void paintAnswerLines(QPainter& painter, const QRectF& room, int first, const Theme& theme);
    static int answerLinesIn(QSizeF room);
    /// Of those that paint() makes.
    static int answerLineCount(QSizeF room, const ExportSource& source);
};

constexpr double answerLineHeight = 28;
constexpr int answerColumns = 3;
constexpr double taskGap = 24;
constexpr double taskHeadingHeight = 26;

double taskIntroHeight(const Instance& instance) {
    return isPapersKind(instance) ? 160 : 198;
}

/// Where the parts of the page lie.
struct TaskLayout {
    TaskLayout(const QRectF& room, const ExportSource& source) {
        const QSizeF wanted = stillBoardSize(source.timeline(), {source.look.view, {}});
        const bool isSideBySide = wanted.width() <= room.width() * 0.62 || wanted.height() > 330;
        const double width = isSideBySide ? room.width() / 2 - taskGap : room.width();
        const double height = std::min(wanted.height() * std::min(1.4, width / wanted.width() + 0.2),
                                       isSideBySide ? 440.0 : 270.0);
        start = {room.left(), room.top() + taskIntroHeight(source.timeline().instance()) + taskHeadingHeight,
                 width, height};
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
        .paragraph(
            {room.left(), room.top() + 82, room.width(), taskIntroHeight(instance) - 84},
            KindWords::task(instance) +
                tr(" Reach the goal in as few moves as you can, or explain why it cannot be reached."));

    const TaskLayout layout(room, source);
    paintStartAndGoal(painter, layout.start, layout.goal, source, theme);
    const QRectF heading(room.left(), layout.answers.top() - taskHeadingHeight, room.width(),
                         taskHeadingHeight);
    TypeSetter(painter, theme.text, 16, QFont::DemiBold).line(heading, tr("Your plan"));
    paintBlank(painter, heading.adjusted(room.width() * 0.66, 0, 0, 0), tr("Number of moves"), theme);
    paintAnswerLines(painter, layout.answers, 1, theme);
}

} // namespace

Worksheet::Worksheet(ExportSource source, Paper paper)
    : source_(std::move(source)), pageSize_(paper == Paper::A4 ? QSizeF(793, 1123) : QSizeF(816, 1056)),
      room_(pageSize_.shrunkBy(pageMargins)) {
    addTask();
    if (source_.plan.reachesGoal) {
        if (!addBoards()) {
            addMoveList();
        }
    } else if (const Feasibility feasibility = source_.feasibility
                                                   ? *source_.feasibility
                                                   : checkFeasibility(source_.timeline().instance());
               !feasibility.feasible) {
        const QString reason = tr("Impossible: %1.").arg(QString::fromStdString(feasibility.reason));
        addSolutionPage(tr("The goal cannot be reached."),
                        [reason](QPainter& painter, const QRectF& room, const Theme& theme) {
                            TypeSetter(painter, theme.text, 14).paragraph(room, reason);
                        });
    } else {
        notices_ << tr(
            "There are no solution pages. For those, solve the instance and export from the Solve page.");
    }
}

void Worksheet::addPage(Painting paint) {
    const QString footer = tr("Page %1").arg(pages_.size() + 1);
    pages_.push_back(
        {source_.title, pageSize_,
         [paint = std::move(paint), footer](QPainter& painter, const QRectF& bounds, const Theme& theme) {
             const QRectF room = bounds.marginsRemoved(pageMargins);
             TypeSetter(painter, theme.mutedText, 10)
                 .line({room.left(), room.bottom() + 14, room.width(), 16}, footer, Qt::AlignRight);
             paint(painter, room, theme);
         }});
}

void Worksheet::addSolutionPage(const QString& remark, Painting paint) {
    addPage([title = tr("Solution: %1").arg(source_.title), remark,
             paint = std::move(paint)](QPainter& painter, const QRectF& room, const Theme& theme) {
        TypeSetter(painter, theme.text, 20, QFont::Bold)
            .line({room.topLeft(), QSizeF(room.width(), 30)}, title);
        TypeSetter(painter, theme.mutedText, 13)
            .paragraph({room.left(), room.top() + 34, room.width(), 40}, remark);
        paint(painter, room.adjusted(0, solutionHeadingHeight, 0, 0), theme);
    });
}

void Worksheet::addTask() {
    addPage([source = source_](QPainter& painter, const QRectF& room, const Theme& theme) {
        TaskPage::paint(painter, room, source, theme);
    });
    // A student needs some lines to spare. A plan that even one more page could not hold is not one to write
    // out.
    const int lines = TaskPage::answerLineCount(room_, source_);
    const int needed = source_.plan.reachesGoal ? source_.timeline().length() * 5 / 4 : 0;
    if (needed > lines && needed <= lines + TaskPage::answerLinesIn(room_)) {
        addPage([lines](QPainter& painter, const QRectF& room, const Theme& theme) {
            TaskPage::paintAnswerLines(painter, room, lines + 1, theme);
        });
    }
}

bool Worksheet::addBoards() {
    const QSizeF panel = Storyboard::panelSize(source_);
    const QSizeF space = room_ - QSizeF(0, solutionHeadingHeight);
    // The boards shrink somewhat, unless they fit on one page without.
    QSize grid = panelsPerPage(panel * 0.9, space);
    if (grid.width() * grid.height() <= source_.timeline().length()) {
        grid = panelsPerPage(panel * 0.68, space);
    }
    const int columns = grid.width();
    const int perPage = columns * grid.height();
    const double scale = std::min(
        {1.2, space.width() / columns / panel.width(), space.height() / grid.height() / panel.height()});
    const QSizeF cell(space.width() / columns, panel.height() * scale);
    const int pages =
        source_.timeline().length() < perPage * mostBoardPages ? mostBoardPages : sampledBoardPages;
    const auto storyboard = std::make_shared<const Storyboard>(source_, perPage * pages);
    const QString remark = source_.verdict() + ' ' + storyboard->notice();
    for (int first = 0; first < storyboard->panelCount(); first += perPage) {
        addSolutionPage(remark, [=](QPainter& painter, const QRectF& room, const Theme& theme) {
            for (int index = first; index < std::min(first + perPage, storyboard->panelCount()); ++index) {
                const auto [row, column] = std::div(index - first, columns);
                storyboard->paintPanel(
                    painter, {room.topLeft() + QPointF(column * cell.width(), row * cell.height()), cell},
                    index, theme);
            }
        });
    }
    if (!storyboard->notice().isEmpty()) {
        notices_ << storyboard->notice();
    }
    return storyboard->notice().isEmpty();
}

void Worksheet::addMoveList() {
    const int length = source_.timeline().length();
    if (length > mostListedMoves) {
        notices_ << tr("For every move, export the plan as text or CSV.");
        return;
    }
    notices_ << tr("A list of all moves follows them.");
    const int rows = static_cast<int>((room_.height() - solutionHeadingHeight) / listLineHeight);
    for (int first = 0; first < length; first += rows * listColumns) {
        addSolutionPage(
            tr("Every move, with the numbers of its two stacks."),
            [=, timeline = source_.plan.timeline](QPainter& painter, const QRectF& room, const Theme& theme) {
                const double width = room.width() / listColumns;
                for (int index = first; index < std::min(length, first + rows * listColumns); ++index) {
                    const auto [column, row] = std::div(index - first, rows);
                    paintListedMove(painter,
                                    {room.left() + column * width, room.top() + row * listLineHeight, width,
                                     listLineHeight},
                                    *timeline, index, theme);
                }
            });
    }
}

} // namespace poppush
