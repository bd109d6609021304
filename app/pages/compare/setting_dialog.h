// Makes a setting that the list does not offer: any solver, with any heuristic and weight.
#pragma once

#include <poppush/solve.h>

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace poppush {

class SettingDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingDialog(QWidget* parent);

    [[nodiscard]] SolveOptions setting() const;

private:
    void followChoice();

    QComboBox* solver_;
    QComboBox* heuristic_;
    QDoubleSpinBox* weight_;
    QLabel* promise_;
};

} // namespace poppush
