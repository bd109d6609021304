// The first page of a worksheet: the rules, the start and the goal, and lines for the student's moves.
// Nothing on it tells the length of the solution, or whether there is one; so the instance's notes stay off
// it.
#pragma once

#include "app/export/export_request.h"

namespace poppush {

class TaskPage {
    Q_DECLARE_TR_FUNCTIONS(TaskPage)

public:
    static void paint(QPainter& painter, QRectF room, const ExportSource& source, const Theme& theme);
    /// Fills `room` with numbered lines, from `first` on.
    static void paintAnswerLines(QPainter& painter, const QRectF& room, int first, const Theme& theme);
    static int answerLinesIn(QSizeF room);
    /// Of those that paint() makes.
    static int answerLineCount(QSizeF room, const ExportSource& source);

private:
    static QString rules(const Instance& instance);
};

} // namespace poppush
