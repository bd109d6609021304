// The marks as a table, and its order.
#pragma once

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

namespace poppush {

class MarkingSession;
struct MarkedPlan;

class MarksModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { File, Validity, Moves, Excess, FirstFault, Reading, ColumnCount };

    MarksModel(const MarkingSession& session, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;

    /// The row's fault and how it was read, in full.
    [[nodiscard]] QString detailOf(int row) const;
    /// Nothing for a blank cell.
    [[nodiscard]] std::optional<int> sortKeyOf(const QModelIndex& index) const;

private:
    [[nodiscard]] QString textOf(int row, int column) const;
    [[nodiscard]] QString excessText(const MarkedPlan& mark) const;
    [[nodiscard]] QString faultText(const MarkedPlan& mark) const;

    const MarkingSession& session_;
};

/// Blank cells come last in either direction, and equal ones stay in the order of their files.
class SortedMarks : public QSortFilterProxyModel {
public:
    explicit SortedMarks(MarksModel* marks);

protected:
    [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    const MarksModel& marks_;
};

} // namespace poppush
