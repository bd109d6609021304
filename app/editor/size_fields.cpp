#include "app/editor/size_fields.h"

#include "app/editor/kind_fields.h"
#include "app/widgets/option_fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace poppush {

SizeFields::SizeFields(QFormLayout* form)
    : SizeFields([form](const QString& name, QWidget* field) { form->addRow(name, field); }) {
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    match->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

SizeFields::SizeFields(QBoxLayout* row)
    : SizeFields([row](const QString& name, QWidget* field) {
          auto* label = new QLabel(name);
          label->setBuddy(field);
          row->addWidget(label);
          row->addWidget(field);
          row->addSpacing(8);
      }) {}

SizeFields::SizeFields(const std::function<void(const QString& name, QWidget* field)>& place)
    : stacks(new QSpinBox), depth(new QSpinBox), match(makeMatchChoice()) {
    stacks->setObjectName("stacks");
    stacks->setRange(1, maxStacks);
    depth->setObjectName("depth");
    depth->setRange(1, maxDepth);
    depth->setToolTip(tr("How many objects a stack can hold"));
    // Typing 12 must not pass through 1 on the way.
    stacks->setKeyboardTracking(false);
    depth->setKeyboardTracking(false);

    for (const auto& [name, field] : std::initializer_list<std::pair<QString, QWidget*>>{
             {tr("Stacks"), stacks}, {tr("Depth"), depth}, {tr("Match"), match}}) {
        field->setAccessibleName(name);
        place(name, field);
    }
}

void SizeFields::show(const Instance& instance) const {
    const QSignalBlocker quietStacks(stacks);
    const QSignalBlocker quietDepth(depth);
    const QSignalBlocker quietMatch(match);
    stacks->setValue(instance.stackCount());
    depth->setValue(instance.depth);
    match->setCurrentIndex(static_cast<int>(instance.match));
    describeChoice(match);
}

Match SizeFields::chosenMatch() const {
    return static_cast<Match>(match->currentIndex());
}

} // namespace poppush
