#include "app/editor/random_dialog.h"

#include "app/widgets/card.h"

#include <poppush/random.h>

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace poppush {

RandomDialog::RandomDialog(const Instance& current, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout(this)), fields_(form_), objects_(new QSpinBox),
      seed_(new QLineEdit(QString::number(QRandomGenerator::global()->bounded(1, 100000)))) {
    setWindowTitle(tr("Random Instance"));
    fields_.show(current);
    objects_->setObjectName("objects");
    objects_->setKeyboardTracking(false);
    limitObjects();
    objects_->setValue(current.objectCount() > 0 ? current.objectCount()
                                                 : (current.stackCount() - 1) * current.depth);
    seed_->setObjectName("seed");
    seed_->setTextMargins(5, 2, 0, 2);

    QLabel* note = makeLabel(
        TextRole::Note, tr("The same whole number as seed gives the same instance. With three "
                           "or more stacks and one stack's worth of free slots, it can always be solved."));
    note->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* create = buttons->addButton(tr("Create"), QDialogButtonBox::AcceptRole);
    create->setDefault(true);
    form_->setContentsMargins(18, 18, 18, 14);
    form_->setSpacing(10);
    form_->insertRow(2, tr("Objects"), objects_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(note);
    form_->addRow(buttons);
    setTabOrder(fields_.depth, objects_);
    setMinimumWidth(320);

    connect(fields_.stacks, &QSpinBox::valueChanged, this, &RandomDialog::limitObjects);
    connect(fields_.depth, &QSpinBox::valueChanged, this, &RandomDialog::limitObjects);
    connect(seed_, &QLineEdit::textChanged, create, [create](const QString& text) {
        bool isNumber = false;
        text.toULongLong(&isNumber);
        create->setEnabled(isNumber);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void RandomDialog::limitObjects() {
    objects_->setMaximum(std::min(maxObjects, fields_.stacks->value() * fields_.depth->value()));
}

InstanceFile RandomDialog::generated() const {
    const quint64 seed = seed_->text().toULongLong();
    InstanceFile file;
    file.instance = randomInstance(fields_.stacks->value(), fields_.depth->value(), objects_->value(), seed,
                                   fields_.chosenMatch());
    file.title = tr("Random, seed %1").arg(seed);
    return file;
}

} // namespace poppush
