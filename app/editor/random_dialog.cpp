#include "app/editor/random_dialog.h"

#include "app/widgets/card.h"

#include <poppush/inspect.h>

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace poppush {

RandomDialog::RandomDialog(const Instance& current, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout(this)), fields_(form_),
      kind_(new RandomKindFields(form_, fields_.match)), objects_(new QSpinBox),
      seed_(new QLineEdit(QString::number(QRandomGenerator::global()->bounded(1, 100000)))),
      note_(makeLabel(TextRole::Note)) {
    setWindowTitle(tr("Random Instance"));
    fields_.show(current);
    kind_->show(randomKindOf(current));
    objects_->setObjectName("objects");
    objects_->setKeyboardTracking(false);
    objects_->setMaximum(maxObjects);
    objects_->setValue(current.objectCount() > 0 ? current.objectCount()
                                                 : current.freeSlots() - current.depth);
    seed_->setObjectName("seed");
    seed_->setTextMargins(5, 2, 0, 2);
    note_->setObjectName("randomNote");
    note_->setWordWrap(true);
    note_->setAlignment(Qt::AlignTop);
    note_->setMinimumHeight(3 * note_->fontMetrics().lineSpacing());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    create_ = buttons->addButton(tr("Create"), QDialogButtonBox::AcceptRole);
    create_->setDefault(true);
    form_->setContentsMargins(18, 18, 18, 14);
    form_->setSpacing(10);
    form_->insertRow(2, tr("Objects"), objects_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(note_);
    form_->addRow(buttons);
    setTabOrder(fields_.depth, objects_);
    setMinimumWidth(400);

    for (const QSpinBox* field : {fields_.stacks, fields_.depth, objects_}) {
        connect(field, &QSpinBox::valueChanged, this, &RandomDialog::followFields);
    }
    connect(kind_, &RandomKindFields::changed, this, &RandomDialog::followFields);
    connect(seed_, &QLineEdit::textChanged, this, &RandomDialog::followFields);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        for (QSpinBox* field : findChildren<QSpinBox*>()) {
            field->interpretText();
        }
        if (create_->isEnabled()) {
            accept();
        }
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    followFields();
}

void RandomDialog::followFields() {
    try {
        const std::vector<int> depths = kind_->kind().depths;
        const qint64 room =
            depths.empty() ? qint64{fields_.stacks->value()} * fields_.depth->value() : maxObjects;
        fields_.depth->setEnabled(depths.empty());
        objects_->setMaximum(static_cast<int>(std::min<qint64>(maxObjects, room)));
        const Feasibility feasibility = checkFeasibility(generated().instance);
        const QString verdict =
            !feasibility.decided ? tr("Only a search can tell whether this one can be solved.")
            : feasibility.feasible
                ? tr("This one can be solved.")
                : tr("This one is impossible: %1.").arg(QString::fromStdString(feasibility.reason));
        note_->setText(tr("The same whole number as seed gives the same instance. %1").arg(verdict));
        create_->setEnabled(true);
    } catch (const InputError& error) {
        note_->setText(tr("No such instance: %1.").arg(QString::fromUtf8(error.what())));
        create_->setEnabled(false);
    }
    setTextColour(note_, create_->isEnabled() ? &Theme::mutedText : &Theme::bad);
}

InstanceFile RandomDialog::generated() const {
    bool isNumber = false;
    const quint64 seed = seed_->text().toULongLong(&isNumber);
    if (!isNumber) {
        throw InputError(tr("the seed must be a whole number").toStdString());
    }
    InstanceFile file;
    file.instance = randomInstanceOf(kind_->kind(), fields_.stacks->value(), fields_.depth->value(),
                                     objects_->value(), seed);
    file.title = tr("Random, seed %1").arg(seed);
    return file;
}

} // namespace poppush
