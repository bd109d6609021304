// The choice of search, and the rule that it follows.
#pragma once

#include "app/widgets/card.h"
#include "core/teaching/search_trace.h"

class QComboBox;
class QFormLayout;

namespace poppush {

class SearchSettings : public Card {
    Q_OBJECT

public:
    enum class Field { Search, Heuristic, Weight };

    explicit SearchSettings(QWidget* parent = nullptr);

    [[nodiscard]] SolveOptions options() const;
    /// The rule depends on it.
    void setMatch(Match match);
    /// Goes on to the field's next choice, and from the last to the first.
    void cycle(Field field);

signals:
    void changed();

private:
    QComboBox* addField(const QString& label, const char* name);
    void showRule();

    QFormLayout* form_;
    QComboBox* search_;
    QComboBox* heuristic_;
    QComboBox* weight_;
    QLabel* rule_;
    Match match_ = Match::Exact;
};

} // namespace poppush
