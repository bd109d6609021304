// Stands in for the plans while there are none: the start, and what to do next.
#pragma once

#include "app/session/knowledge.h"
#include "app/widgets/card.h"

namespace poppush {

class StageCanvas;

class EmptyComparison : public Card {
    Q_OBJECT

public:
    explicit EmptyComparison(QWidget* parent = nullptr);

    void setInstance(const Knowledge& known);

private:
    QLabel* detail_;
    StageCanvas* canvas_;
};

} // namespace poppush
