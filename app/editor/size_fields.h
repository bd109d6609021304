// The stacks, depth and match fields, shared by the editor and the Random dialog.
#pragma once

#include <poppush/instance.h>

#include <QCoreApplication>

#include <functional>

class QBoxLayout;
class QComboBox;
class QFormLayout;
class QSpinBox;

class QWidget;

namespace poppush {

struct SizeFields {
    /// Adds three rows to the form, which owns the fields.
    explicit SizeFields(QFormLayout* form);
    /// Side by side instead.
    explicit SizeFields(QBoxLayout* row);

    /// Without signals.
    void show(const Instance& instance) const;
    [[nodiscard]] Match chosenMatch() const;

    QSpinBox* stacks;
    QSpinBox* depth;
    QComboBox* match;

    Q_DECLARE_TR_FUNCTIONS(SizeFields)

private:
    explicit SizeFields(const std::function<void(const QString& name, QWidget* field)>& place);
};

} // namespace poppush
