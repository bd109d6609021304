// For each object and plan a strip that spans the plan, with a tick for each move of the object and their
// count. The more moves, the stronger its tint. A last column has the difference from the reference plan.
// Clicking seeks, and Enter goes to the object's next move. Shift+Enter sorts by the current column.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QTableView>

namespace poppush {

class ObjectMovesModel;

class ObjectStrips : public QTableView {
    Q_OBJECT

public:
    explicit ObjectStrips(PlanSet& plans);

    /// Where that many moves lie in a cell's strip, in the viewport's pixels.
    [[nodiscard]] double xOf(const QModelIndex& cell, double moves) const;
    [[nodiscard]] bool hasStrip(const QModelIndex& cell) const;
    void paintStrip(QPainter& painter, const QModelIndex& cell) const;

protected:
    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF stripRect(const QModelIndex& cell) const;
    [[nodiscard]] double movesAt(const QModelIndex& cell, double x) const;

    PlanSet& plans_;
    ObjectMovesModel* moves_;
    bool wasReachedByTab_ = false;
};

} // namespace poppush
