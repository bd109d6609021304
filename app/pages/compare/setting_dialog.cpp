#include "app/pages/compare/setting_dialog.h"

#include "app/pages/compare/settings.h"
#include "app/widgets/catalogue_choice.h"
#include "app/widgets/short_spin_box.h"

#include <poppush/inspect.h>

#include <QDialogButtonBox>
#include <QFormLayout>

#include <algorithm>

namespace poppush {
namespace {

template <class Info>
QComboBox* choiceOf(std::span<const Info> catalogue, const char* name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const Info& info : catalogue) {
        addChoice(box, info);
    }
    return box;
}

} // namespace

SettingDialog::SettingDialog(QWidget* parent)
    : QDialog(parent), solver_(choiceOf(solvers(), "settingSolver")),
      heuristic_(choiceOf(heuristics(), "settingHeuristic")), weight_(new ShortSpinBox),
      promise_(makeLabel(TextRole::Note)) {
    setWindowTitle(tr("Another Setting"));
    solver_->setCurrentIndex(
        static_cast<int>(std::ranges::find_if(solvers(), &SolverInfo::takesWeight) - solvers().begin()));
    heuristic_->setCurrentIndex(heuristic_->findData(QString::fromStdString(SolveOptions().heuristic)));
    weight_->setObjectName("settingWeight");
    weight_->setRange(1, maxWeight);
    weight_->setSingleStep(0.5);
    weight_->setValue(1.5);
    promise_->setMinimumWidth(400);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Solver"), solver_);
    form->addRow(tr("&Heuristic"), heuristic_);
    form->addRow(tr("&Weight"), weight_);
    form->addRow(promise_);
    form->addRow(buttons);

    for (const QComboBox* box : {solver_, heuristic_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &SettingDialog::followChoice);
    }
    connect(weight_, &QDoubleSpinBox::valueChanged, this, &SettingDialog::followChoice);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    followChoice();
}

SolveOptions SettingDialog::setting() const {
    return {.solver = solver_->currentData().toString().toStdString(),
            .heuristic = heuristic_->currentData().toString().toStdString(),
            .weight = weight_->value()};
}

void SettingDialog::followChoice() {
    const SolveOptions chosen = setting();
    heuristic_->setEnabled(solverOf(chosen).takesHeuristic);
    weight_->setEnabled(solverOf(chosen).takesWeight);
    promise_->setText(QString::fromStdString(guarantee(chosen)));
}

} // namespace poppush
