#include "app/pages/experiments/kind_field.h"

#include "app/files/instances/kind_words.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/widgets/card.h"
#include "core/model/kinds.h"

#include <QFormLayout>
#include <QFrame>
#include <QLineEdit>
#include <QSpinBox>

namespace poppush {

KindField::KindField(QWidget* parent)
    : QComboBox(parent), panel_(new QFrame(this, Qt::Popup)), match_(new QComboBox), rule_(new QComboBox),
      copies_(new QSpinBox), free_(new QSpinBox), depths_(new QLineEdit) {
    addItem({});
    panel_->setObjectName("experimentKindPanel");
    panel_->setFrameShape(QFrame::StyledPanel);
    // The click that closes the panel must not open it again.
    panel_->setAttribute(Qt::WA_NoMouseReplay);
    auto* form = new QFormLayout(panel_);
    const auto add = [form](const QString& text, const char* name, QWidget* field, const QString& tip) {
        field->setObjectName(name);
        field->setAccessibleName(text);
        field->setToolTip(tip);
        form->addRow(text, field);
    };
    add(tr("Match"), "experimentMatch", match_,
        tr("Exact: each object must reach its stack and its height.\nBy stack: only its stack counts.\n"
           "Anywhere: the goal’s stacks, in any positions.\nSorted: no number ends on a smaller one.\n"
           "Retrieve: objects leave from the top, each in its turn."));
    add(tr("Moves"), "experimentRule", rule_,
        tr("Which moves are legal. Blockers only needs the match Retrieve."));
    add(tr("Copies"), "experimentCopies", copies_,
        tr("Of each name. The usual is one, or a stack’s worth where moves go onto the same only."));
    add(tr("Free objects"), "experimentFree", free_,
        tr("They may end in any open stack, or with Retrieve do not leave."));
    add(tr("Depths"), "experimentDepths", depths_,
        tr("For uneven stacks, one for each. 3 2 4 goes with sizes such as 3x4x5."));
    setUpParts();
    followParts();
}

void KindField::setUpParts() {
    for (const MatchTraits& traits : allMatches) {
        match_->addItem(ExperimentWords::match(traits.match), static_cast<int>(traits.match));
    }
    for (const RuleTraits& traits : allRules) {
        rule_->addItem(ExperimentWords::rule(traits.rule), static_cast<int>(traits.rule));
    }
    copies_->setSpecialValueText(tr("As usual"));
    free_->setSpecialValueText(tr("None"));
    depths_->setPlaceholderText(tr("Such as 3 2 4"));
    depths_->setTextMargins(3, 2, 0, 2);
    for (QComboBox* box : {match_, rule_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &KindField::followParts);
    }
    for (QSpinBox* box : {copies_, free_}) {
        box->setRange(0, maxObjects);
        connect(box, &QSpinBox::valueChanged, this, &KindField::followParts);
    }
    connect(depths_, &QLineEdit::textChanged, this, &KindField::followParts);
    connect(depths_, &QLineEdit::returnPressed, panel_, &QWidget::close);
}

void KindField::setKind(const RandomKind& kind) {
    match_->setCurrentIndex(match_->findData(static_cast<int>(kind.match)));
    rule_->setCurrentIndex(rule_->findData(static_cast<int>(kind.rule)));
    copies_->setValue(kind.copies);
    free_->setValue(kind.freeObjects);
    depths_->setText(QString::fromStdString(joinedNumbers(kind.depths, " ")));
}

RandomKind KindField::kindWithoutDepths() const {
    return withoutStatedDefaults({static_cast<Match>(match_->currentData().toInt()),
                                  static_cast<Rule>(rule_->currentData().toInt()),
                                  {},
                                  copies_->value(),
                                  free_->value()});
}

RandomKind KindField::kind() const {
    RandomKind stated = kindWithoutDepths();
    if (!depths_->text().trimmed().isEmpty()) {
        stated.depths = parseDepths(depths_->text(), "each depth");
    }
    return stated;
}

void KindField::showPopup() {
    panel_->resize(panel_->sizeHint().expandedTo({width(), 0}));
    panel_->move(mapToGlobal(QPoint(width() - panel_->width(), height())));
    panel_->show();
    match_->setFocus();
}

void KindField::followParts() {
    RandomKind shown = kindWithoutDepths();
    try {
        shown = kind();
    } catch (const InputError&) {
        // The page shows the cause.
    }
    setItemText(0, shown == RandomKind() ? tr("Exact, as in the paper") : ExperimentWords::kind(shown));
    setPlainToolTip(this, itemText(0));
    emit changed();
}

} // namespace poppush
