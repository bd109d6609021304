// The pages of a worksheet: the task, then on pages of its own the solution, as boards and as a list.
#pragma once

#include "app/export/export_request.h"

namespace poppush {

class Worksheet {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    Worksheet(ExportSource source, Paper paper);

    [[nodiscard]] const std::vector<Figure>& pages() const { return pages_; }
    /// What was left out; empty if nothing was.
    [[nodiscard]] QString notice() const { return notices_.join(' '); }

private:
    using Painting = decltype(Figure::paint);

    /// `paint` gets the room inside the margins.
    void addPage(Painting paint);
    /// `paint` gets the room under the heading.
    void addSolutionPage(const QString& remark, Painting paint);
    void addTask();
    /// Returns whether they show every move.
    bool addBoards();
    void addMoveList();

    ExportSource source_;
    QSizeF pageSize_;
    QSizeF room_;
    std::vector<Figure> pages_;
    QStringList notices_;
};

} // namespace poppush
