#include "app/pages/experiments/kind_field.h"

#include "app/editor/kind_fields.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/widgets/card.h"

#include <QFormLayout>
#include <QFrame>

namespace poppush {

KindField::KindField(QWidget* parent)
    : QComboBox(parent), panel_(new QFrame(this, Qt::Popup)), match_(makeMatchChoice()) {
    addItem({});
    panel_->setObjectName("experimentKindPanel");
    panel_->setMinimumWidth(364);
    panel_->setFrameShape(QFrame::StyledPanel);
    // The click that closes the panel must not open it again.
    panel_->setAttribute(Qt::WA_NoMouseReplay);
    auto* form = new QFormLayout(panel_);
    form->addRow(tr("Match"), match_);
    fields_ = new RandomKindFields(form, match_);
    // The editor has fields of the same names.
    for (QWidget* field : panel_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!field->objectName().isEmpty()) {
            field->setObjectName("experiment-" + field->objectName());
        }
    }
    connect(fields_, &RandomKindFields::changed, this, &KindField::followParts);
    followParts();
}

void KindField::setKind(const RandomKind& kind) {
    fields_->show(kind);
    followParts();
}

RandomKind KindField::kind() const {
    return withoutStatedDefaults(fields_->kind());
}

void KindField::showPopup() {
    panel_->adjustSize();
    panel_->move(mapToGlobal(QPoint(width() - panel_->width(), height())));
    panel_->show();
    match_->setFocus();
}

void KindField::followParts() {
    try {
        const RandomKind shown = kind();
        setItemText(0, shown == RandomKind() ? tr("Exact, as in the paper") : ExperimentWords::kind(shown));
    } catch (const InputError&) {
        // The page shows the cause.
    }
    setPlainToolTip(this, itemText(0));
    emit changed();
}

} // namespace poppush
