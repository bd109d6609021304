// Asks for the size and seed of a random instance.
#pragma once

#include "app/editor/size_fields.h"
#include "app/files/instances/instance_file.h"

#include <QDialog>

class QLineEdit;

namespace poppush {

class RandomDialog : public QDialog {
    Q_OBJECT

public:
    /// Offers the size of `current` and a fresh seed.
    explicit RandomDialog(const Instance& current, QWidget* parent = nullptr);

    /// The seed is in the title, so that the instance can be made again.
    [[nodiscard]] InstanceFile generated() const;

private:
    void limitObjects();

    QFormLayout* form_;
    SizeFields fields_;
    QSpinBox* objects_;
    QLineEdit* seed_;
};

} // namespace poppush
