#pragma once

#include <QDoubleSpinBox>

namespace poppush {

/// Shows 5 and 0.25, not 5.00 and 0.25.
class ShortSpinBox : public QDoubleSpinBox {
public:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

} // namespace poppush
