#include "app/widgets/option_fields.h"

#include "app/widgets/preferences.h"

#include <poppush/solve.h>

#include <QCoreApplication>

namespace poppush {
namespace {

struct OptionFields {
    Q_DECLARE_TR_FUNCTIONS(OptionFields)
};

} // namespace

QDoubleSpinBox* makeTimeLimitField() {
    auto* field = new ShortSpinBox;
    field->setRange(0.01, 7 * 24 * 3600);
    field->setSuffix(OptionFields::tr(" s"));
    field->setValue(SolveOptions().timeLimitSeconds);
    field->setAccessibleName(OptionFields::tr("Time limit"));
    field->setToolTip(OptionFields::tr("A search stops after this long."));
    return field;
}

QSpinBox* makeMemoryLimitField() {
    auto* field = new QSpinBox;
    field->setRange(1, 1024 * 1024);
    field->setSingleStep(256);
    field->setSuffix(OptionFields::tr(" MB"));
    field->setValue(SolveOptions().memoryLimitMegabytes);
    field->setAccessibleName(OptionFields::tr("Memory limit"));
    field->setToolTip(OptionFields::tr("A search stops before it needs more memory than this."));
    return field;
}

bool isChosenMemoryLimit(const QSettings& settings, const QString& key) {
    // Settings from before the flag hold the default of that time, chosen or not.
    const int megabytes = settings.value(key).toInt();
    return megabytes > 0 && settings.value(key + "IsChosen", megabytes != largestDefaultMegabytes).toBool();
}

void storeMemoryLimit(QSettings& settings, const QString& key, int megabytes, bool isChosen) {
    settings.setValue(key, megabytes);
    settings.setValue(key + "IsChosen", isChosen);
}

void rememberMemoryLimit(QSpinBox* field, const QString& key) {
    if (!isRemembering()) {
        return;
    }
    if (const QSettings kept = userSettings();
        isChosenMemoryLimit(kept, key) && kept.value(key).toInt() <= field->maximum()) {
        field->setValue(kept.value(key).toInt());
    }
    QObject::connect(field, &QSpinBox::valueChanged, field, [key](int megabytes) {
        QSettings kept = userSettings();
        storeMemoryLimit(kept, key, megabytes, megabytes != defaultMemoryLimitMegabytes());
    });
}

QSpinBox* makeThreadsField() {
    auto* field = new QSpinBox;
    field->setRange(0, maxThreads);
    field->setSpecialValueText(OptionFields::tr("All cores"));
    field->setValue(SolveOptions().threads);
    field->setAccessibleName(OptionFields::tr("Threads"));
    field->setToolTip(OptionFields::tr("For solvers that use several."));
    return field;
}

} // namespace poppush
