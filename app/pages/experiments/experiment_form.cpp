#include "app/pages/experiments/experiment_form.h"

#include "app/pages/experiments/kind_field.h"
#include "app/pages/experiments/setting_list.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/option_fields.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_presets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <algorithm>

namespace poppush {

ExperimentForm::ExperimentForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), preset_(new QComboBox), sizes_(new QPlainTextEdit),
      settings_(new SettingList), instances_(new QSpinBox), seed_(new QLineEdit),
      timeLimit_(makeTimeLimitField()), memoryLimit_(makeMemoryLimitField()), kind_(new KindField),
      threads_(makeThreadsField()) {
    addField(tr("Preset"), "experimentPreset", preset_, 0, 0, 3);
    addField(tr("Kind"), "experimentKind", kind_, 1, 0, 3);
    addField(tr("Sizes"), "experimentSizes", sizes_, 2, 0, 3);
    grid_->addWidget(makeLabel(TextRole::Note, tr("stacks x depth x objects, like 6x5x2-12")), 3, 1, 1, 3);
    grid_->addWidget(settings_, 4, 0, 1, 4);
    addField(tr("Instances"), "experimentInstances", instances_, 5, 0);
    addField(tr("Seed"), "experimentSeed", seed_, 5, 2);
    addField(tr("Time"), "experimentTimeLimit", timeLimit_, 6, 0);
    addField(tr("Memory"), "experimentMemoryLimit", memoryLimit_, 6, 2);
    addField(tr("Threads"), "experimentThreads", threads_, 7, 0);
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setRowStretch(2, 3);
    grid_->setRowStretch(4, 7);
    grid_->setColumnStretch(1, 1);
    grid_->setColumnStretch(3, 1);
    setUpFields();

    connect(preset_, &QComboBox::activated, this, &ExperimentForm::choosePreset);
    connect(sizes_, &QPlainTextEdit::textChanged, this, &ExperimentForm::followFields);
    connect(settings_, &SettingList::changed, this, &ExperimentForm::followFields);
    connect(seed_, &QLineEdit::textChanged, this, &ExperimentForm::followFields);
    connect(timeLimit_, &QDoubleSpinBox::valueChanged, this, &ExperimentForm::followFields);
    connect(kind_, &KindField::changed, this, &ExperimentForm::followFields);
    for (QSpinBox* field : {instances_, memoryLimit_, threads_}) {
        connect(field, &QSpinBox::valueChanged, this, &ExperimentForm::followFields);
    }
}

void ExperimentForm::addField(const QString& text, const char* name, QWidget* field, int row, int place,
                              int span) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setObjectName(name);
    if (field->accessibleName().isEmpty()) {
        field->setAccessibleName(text);
    }
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(label, row, place);
    grid_->addWidget(field, row, place + 1, 1, span);
}

void ExperimentForm::setUpFields() {
    for (const ExperimentPreset& preset : experimentPresets()) {
        addChoice(preset_, preset.info);
    }
    preset_->addItem(tr("Your own"));
    setThemedStyle(sizes_,
                   "QPlainTextEdit { border: 1px solid %1; border-radius: 3px; padding: 1px }"
                   "QPlainTextEdit:focus { border: 2px solid %2; padding: 0 }",
                   {&Theme::border, &Theme::accent});
    sizes_->setTabChangesFocus(true);
    sizes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    sizes_->setMinimumHeight(3 * sizes_->fontMetrics().lineSpacing() + 8);
    sizes_->setToolTip(tr("Any number may be a range: 6x5x2-24/2 is 2 to 24 objects in steps of 2."));
    instances_->setRange(1, maxExperimentRuns);
    instances_->setToolTip(tr("How many random instances of each size"));
    seed_->setTextMargins(3, 2, 0, 2);
    seed_->setToolTip(tr("The same seed gives the same instances."));
    timeLimit_->setDecimals(6); // A file may come with any limit, and resumes only under the same.
    timeLimit_->setRange(1e-6, 1e9);
    timeLimit_->setToolTip(tr("The time limit of each run"));

    threads_->setToolTip(tr("For solvers that use several. Runs are always taken one at a time."));
}

void ExperimentForm::setExperiment(const Experiment& experiment) {
    isFilling_ = true;
    QStringList sizes;
    for (const ExperimentSize size : experiment.sizes) {
        sizes << QString::fromStdString(sizeId(size));
    }
    sizes_->setPlainText(sizes.join(", "));
    settings_->setSettings(experiment.settings);
    instances_->setValue(experiment.instances);
    const ExperimentConditions& conditions = experiment.conditions;
    seed_->setText(QString::number(conditions.seed));
    timeLimit_->setValue(conditions.timeLimitSeconds);
    memoryLimit_->setValue(conditions.memoryLimitMegabytes);
    kind_->setKind(conditions.kind);
    threads_->setValue(conditions.threads);
    isFilling_ = false;
    followFields();
}

Experiment ExperimentForm::experiment() const {
    Experiment experiment = instancesAndLimits();
    experiment.settings = settings_->settings();
    validate(experiment);
    return experiment;
}

Experiment ExperimentForm::instancesAndLimits() const {
    bool isNumber = false;
    const quint64 seed = seed_->text().toULongLong(&isNumber);
    if (!isNumber) {
        throw InputError(tr("the seed must be a whole number from 0, of at most 19 digits").toStdString());
    }
    return {parseSizes(sizes_->toPlainText().replace(u'×', 'x').simplified().toStdString()),
            {},
            instances_->value(),
            {seed, kind_->kind(), timeLimit_->value(), memoryLimit_->value(), threads_->value()}};
}

void ExperimentForm::choosePreset(int index) {
    if (index < std::ssize(experimentPresets())) {
        setExperiment(experimentPresets()[index].experiment);
        return;
    }
    // A small start, which is quicker to add to than the paper's is to cut down.
    setExperiment({parseSizes("4x3x3-9"), parseSettings("best astar:cbh:2 poly-d"), 10, {}});
}

void ExperimentForm::followFields() {
    if (isFilling_) {
        return;
    }
    const auto presets = experimentPresets();
    auto preset = presets.end();
    try {
        const Experiment asked = instancesAndLimits();
        settings_->offerFor(sampleInstance(asked.sizes, asked.conditions));
        preset = std::ranges::find(presets, experiment(), &ExperimentPreset::experiment);
    } catch (const InputError&) {
        // A faulty experiment is no preset, and the page shows the cause.
    }
    preset_->setCurrentIndex(static_cast<int>(preset - presets.begin()));
    describeChoice(preset_);
    emit changed();
}

} // namespace poppush
