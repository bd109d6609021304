#include "app/widgets/limit_fields.h"

#include "app/widgets/short_spin_box.h"

#include <poppush/solve.h>

#include <QCoreApplication>

namespace poppush {
namespace {

struct LimitFields {
    Q_DECLARE_TR_FUNCTIONS(LimitFields)
};

} // namespace

QDoubleSpinBox* makeTimeLimitField() {
    auto* field = new ShortSpinBox;
    field->setRange(0.01, 7 * 24 * 3600);
    field->setSuffix(LimitFields::tr(" s"));
    field->setValue(SolveOptions().timeLimitSeconds);
    field->setAccessibleName(LimitFields::tr("Time limit"));
    field->setToolTip(LimitFields::tr("A search stops after this long."));
    return field;
}

QSpinBox* makeMemoryLimitField() {
    auto* field = new QSpinBox;
    field->setRange(1, 1024 * 1024);
    field->setSingleStep(256);
    field->setSuffix(LimitFields::tr(" MB"));
    field->setValue(SolveOptions().memoryLimitMegabytes);
    field->setAccessibleName(LimitFields::tr("Memory limit"));
    field->setToolTip(LimitFields::tr("A search stops before it needs more memory than this."));
    return field;
}

QSpinBox* makeThreadsField() {
    auto* field = new QSpinBox;
    field->setRange(0, maxThreads);
    field->setSpecialValueText(LimitFields::tr("All cores"));
    field->setValue(SolveOptions().threads);
    field->setAccessibleName(LimitFields::tr("Threads"));
    field->setToolTip(LimitFields::tr("For solvers that use several."));
    return field;
}

QComboBox* makeMatchField() {
    auto* field = new QComboBox;
    field->addItems({LimitFields::tr("Exact"), LimitFields::tr("By stack")});
    field->setToolTip(LimitFields::tr("Exact: each object must reach its stack and its height (LSR).\n"
                                      "By stack: only its stack counts, and names may repeat (C-LSR)."));
    return field;
}

} // namespace poppush
