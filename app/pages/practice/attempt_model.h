// An attempt's moves as rows, each with what is known of its cost.
#pragma once

#include <QAbstractTableModel>

namespace poppush {

class PracticeSession;

class AttemptModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Object, Route, Cost };

    AttemptModel(const PracticeSession& session, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return Cost + 1; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    /// For screen readers: the list shows no header.
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const PracticeSession& session_;
};

} // namespace poppush
