// The attempt in numbers, and the list of its moves. Feedback that comes late shows up in its own move's row.
#pragma once

#include "app/widgets/card.h"

#include <array>

namespace poppush {

class PracticeSession;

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
