// Asks for the size, kind and seed of a random instance.
#pragma once

#include "app/editor/kind_fields.h"
#include "app/editor/size_fields.h"
#include "app/files/instances/instance_file.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;

namespace poppush {

class RandomDialog : public QDialog {
    Q_OBJECT

public:
    /// Offers the size and kind of `current` and a fresh seed.
    explicit RandomDialog(const Instance& current, QWidget* parent = nullptr);

    /// The seed is in the title, so that the instance can be made again. Throws InputError, though not once
    /// the dialog has been accepted.
    [[nodiscard]] InstanceFile generated() const;

private:
    /// Says why, if the fields give no instance.
    void followFields();

    QFormLayout* form_;
    SizeFields fields_;
    RandomKindFields* kind_;
    QSpinBox* objects_;
    QLineEdit* seed_;
    QLabel* note_;
    QPushButton* create_ = nullptr;
};

} // namespace poppush
