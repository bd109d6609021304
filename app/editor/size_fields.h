// The stacks, depth and match fields, shared by the editor and the Random dialog.
#pragma once

#include <poppush/instance.h>

#include <QCoreApplication>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace poppush {

struct SizeFields {
    /// Adds three rows to the form, which owns the fields.
    explicit SizeFields(QFormLayout* form);

    /// Without signals.
    void show(const Instance& instance) const;
    [[nodiscard]] Match chosenMatch() const;

    QSpinBox* stacks;
    QSpinBox* depth;
    QComboBox* match;

    Q_DECLARE_TR_FUNCTIONS(SizeFields)
};

} // namespace poppush
