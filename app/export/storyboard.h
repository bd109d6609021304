// A plan as a grid of small boards: the start, and the board after each move. A long plan is sampled.
#pragma once

#include "app/export/export_request.h"

namespace poppush {

class TypeSetter;

/// `lead`, then "tea, stack 1 → 3". A long name is cut short, so that the stacks fit in `width`.
QString briefMoveWords(const Timeline& timeline, int index, const QString& lead, const TypeSetter& type,
                       double width);

class Storyboard {
    Q_DECLARE_TR_FUNCTIONS(Storyboard)

public:
    /// `mostPanels` is at least 2.
    Storyboard(ExportSource source, int mostPanels);
    /// With as many panels as one picture can show.
    explicit Storyboard(const ExportSource& source);

    [[nodiscard]] int panelCount() const { return intervals_ + 1; }
    /// With its caption and the gap around it.
    static QSizeF panelSize(const ExportSource& source);
    /// Scales the panel to `cell`.
    void paintPanel(QPainter& painter, const QRectF& cell, int index, const Theme& theme) const;
    /// Empty unless the plan is sampled.
    [[nodiscard]] QString notice() const;

    [[nodiscard]] Figure figure() const;

private:
    /// The number of columns that makes the panels largest in a room of this shape.
    [[nodiscard]] int columnsFor(QSizeF room) const;
    void paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const;

    ExportSource source_;
    int intervals_;
    QSizeF panelSize_;
};

} // namespace poppush
