// A row for each plan, with its figures, its progress and a button to stop or remove it. Sorting moves
// rows only: a plan keeps its mark and its board.
#pragma once

#include "app/widgets/screen_reader.h"

#include <QTreeWidget>

namespace poppush {

class Comparison;
struct ComparedRun;

class ComparisonTable : public QuietView<QTreeWidget> {
    Q_OBJECT

public:
    enum Column { Name, Moves, Excess, Travel, Rating, Expanded, Time, Memory, Button };

    explicit ComparisonTable(Comparison& comparison, QWidget* parent = nullptr);

    /// Room for every row, up to six. In a small window the table gives way and scrolls.
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    void refresh();
    void fill(QTreeWidgetItem& row, const ComparedRun& entry) const;
    void addButton(int index);
    void stopOrRemove(int index);

    Comparison& comparison_;
    QList<QTreeWidgetItem*> rows_; ///< In the entries' order.
};

} // namespace poppush
