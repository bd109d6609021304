#include "app/editor/size_fields.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace poppush {

SizeFields::SizeFields(QFormLayout* form) : stacks(new QSpinBox), depth(new QSpinBox), match(new QComboBox) {
    stacks->setObjectName("stacks");
    stacks->setRange(1, maxStacks);
    depth->setObjectName("depth");
    depth->setRange(1, maxDepth);
    depth->setToolTip(tr("How many objects a stack can hold"));
    // Typing 12 must not pass through 1 on the way.
    stacks->setKeyboardTracking(false);
    depth->setKeyboardTracking(false);
    match->setObjectName("match");
    match->addItems({tr("Exact"), tr("By stack")});
    match->setToolTip(tr("Exact: each object must reach its stack and its height (LSR).\n"
                         "By stack: only its stack counts, and names may repeat (C-LSR)."));
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    match->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    for (const auto& [name, field] : std::initializer_list<std::pair<QString, QWidget*>>{
             {tr("Stacks"), stacks}, {tr("Depth"), depth}, {tr("Match"), match}}) {
        field->setAccessibleName(name);
        form->addRow(name, field);
    }
}

void SizeFields::show(const Instance& instance) const {
    const QSignalBlocker quietStacks(stacks);
    const QSignalBlocker quietDepth(depth);
    const QSignalBlocker quietMatch(match);
    stacks->setValue(instance.stackCount());
    depth->setValue(instance.depth);
    match->setCurrentIndex(instance.match == Match::Exact ? 0 : 1);
}

Match SizeFields::chosenMatch() const {
    return match->currentIndex() == 0 ? Match::Exact : Match::ByStack;
}

} // namespace poppush
