// Stands in for the plans while there are none: the start, and what to do next.
#pragma once

#include "app/widgets/card.h"

#include <QCoreApplication>

namespace poppush {

class Knowledge;
class StageCanvas;

class EmptyComparison : public Card {
    Q_DECLARE_TR_FUNCTIONS(EmptyComparison)

public:
    explicit EmptyComparison(QWidget* parent = nullptr);

    void setInstance(const Knowledge& known);

private:
    QLabel* detail_;
    StageCanvas* canvas_;
};

} // namespace poppush
