// The attempt in numbers, and the list of its moves. Feedback that comes late shows up in its own move's row.
#pragma once

#include "app/widgets/card.h"

#include <QAbstractTableModel>

#include <array>

namespace poppush {

class PracticeSession;

/// An attempt's moves as rows, each with what is known of its cost.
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

/// Titles and values.
using PracticeScore = std::array<std::pair<QString, QString>, 4>;

class ScoreCard : public Card {
    Q_OBJECT

public:
    explicit ScoreCard(const PracticeSession& session);

    [[nodiscard]] PracticeScore score() const;

private:
    void addList();
    void showScore();

    const PracticeSession& session_;
    std::array<QLabel*, 4> values_{};
};

} // namespace poppush
