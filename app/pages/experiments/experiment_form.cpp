#include "app/pages/experiments/experiment_form.h"

#include "app/pages/experiments/folder_field.h"
#include "app/pages/experiments/kind_field.h"
#include "app/pages/experiments/setting_list.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/programs_dialog.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_presets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <algorithm>
#include <poppush/random.h>

namespace poppush {

namespace {

void collectRow(const QGridLayout& grid, int row, QList<QWidget*>& widgets) {
    for (int column = 0; column < grid.columnCount(); ++column) {
        if (const QLayoutItem* item = grid.itemAtPosition(row, column)) {
            widgets << item->widget();
        }
    }
}

} // namespace

ExperimentForm::ExperimentForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), preset_(new QComboBox), sizes_(new QPlainTextEdit),
      settings_(new SettingList), instances_(new QSpinBox), seed_(new QLineEdit),
      timeLimit_(makeTimeLimitField()), memoryLimit_(makeMemoryLimitField()), kind_(new KindField),
      threads_(makeThreadsField()), folder_(new FolderField) {
    addField(tr("Preset"), "experimentPreset", preset_, 0, 0, 3);
    addField(tr("Kind"), "experimentKind", kind_, 1, 0, 3);
    addField(tr("Sizes"), "experimentSizes", sizes_, 2, 0, 3);
    grid_->addWidget(makeLabel(TextRole::Note, tr("stacks x depth x objects, like 6x5x2-12")), 3, 1, 1, 3);
    for (int row = 1; row <= 3; ++row) {
        collectRow(*grid_, row, onlyForRandom_);
    }
    grid_->addWidget(folder_, 2, 0, 1, 4);
    folder_->hide();
    grid_->addWidget(settings_, 4, 0, 1, 4);
    addField(tr("Instances"), "experimentInstances", instances_, 5, 0);
    addField(tr("Seed"), "experimentSeed", seed_, 5, 2);
    collectRow(*grid_, 5, onlyForRandom_);
    addField(tr("Time"), "experimentTimeLimit", timeLimit_, 6, 0);
    addField(tr("Memory"), "experimentMemoryLimit", memoryLimit_, 6, 2);
    addField(tr("Threads"), "experimentThreads", threads_, 7, 0);
    QAbstractButton* programs =
        makeLinkButton(tr("Your programs…"), tr("Solvers and heuristics that you have written"));
    programs->setObjectName("experimentPrograms");
    grid_->addWidget(programs, 7, 2, 1, 2, Qt::AlignRight);
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setRowStretch(2, 3);
    grid_->setRowStretch(4, 7);
    grid_->setColumnStretch(1, 1);
    grid_->setColumnStretch(3, 1);
    setUpFields();

    connect(programs, &QAbstractButton::clicked, this, &ExperimentForm::askForPrograms);
    connect(folder_, &FolderField::changed, this, &ExperimentForm::followFields);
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
    preset_->addItem(tr("A folder of your instances"));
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

void ExperimentForm::setExperiment(const Experiment& experiment, const FolderChoice& folder) {
    isFilling_ = true;
    setOnFiles(experiment.conditions.isOnFiles);
    folder_->setChoice(folder);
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

void ExperimentForm::setFolder(const FolderChoice& choice) {
    if (!isOnFiles_) {
        choosePreset(preset_->count() - 1);
    }
    folder_->setChoice(choice);
}

ChosenFolder ExperimentForm::folder() const {
    return isOnFiles_ ? ChosenFolder{folder_->choice(), folder_->folder()} : ChosenFolder();
}

void ExperimentForm::setOnFiles(bool isOnFiles) {
    isOnFiles_ = isOnFiles;
    for (QWidget* part : std::as_const(onlyForRandom_)) {
        part->setHidden(isOnFiles);
    }
    folder_->setVisible(isOnFiles);
    grid_->setRowStretch(2, isOnFiles ? 9 : 3);
}

void ExperimentForm::askForPrograms() {
    InstanceFile sample{randomInstance(3, 3, 4, 1), {}, {}};
    if (const auto files = folder().contents) {
        sample = *files->find(files->instances.front().file);
    }
    const std::size_t before = ownPrograms().all().size();
    if (ProgramsDialog::ask(sample.instance, sample.source, this) && ownPrograms().all().size() > before) {
        settings_->tick(settingOf(ownPrograms().settings().back()));
    }
}

Experiment ExperimentForm::experiment() const {
    Experiment experiment = instancesAndLimits();
    experiment.settings = settings_->settings();
    validate(experiment);
    for (const ExperimentSetting& setting : experiment.settings) {
        if (const std::optional<std::string> name = missingCode(setting, ownPrograms().code())) {
            throw InputError(
                tr("add the program named %1 under “Your programs”").arg(toQString(*name)).toStdString());
        }
    }
    return experiment;
}

Experiment ExperimentForm::instancesAndLimits() const {
    if (isOnFiles_) {
        if (!folder_->folder()) {
            throw InputError(folder_->lack().toStdString());
        }
        const ExperimentConditions limits{.timeLimitSeconds = timeLimit_->value(),
                                          .memoryLimitMegabytes = memoryLimit_->value(),
                                          .threads = threads_->value()};
        return withFiles({{}, {}, 1, limits}, folder_->folder()->instances);
    }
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
    if (index == preset_->count() - 1) {
        if (!isOnFiles_) {
            setExperiment(withFiles({{}, parseSettings("best astar:cbh:2"), 1, {}}, {}));
        }
        return;
    }
    // A small start, which is quicker to add to than the paper's is to cut down.
    setExperiment({parseSizes("4x3x3-9"), parseSettings("best astar:cbh:2 poly-d"), 10, {}});
}

void ExperimentForm::followFields() {
    if (isFilling_) {
        return;
    }
    if (isOnFiles_) {
        settings_->offerAll();
        preset_->setCurrentIndex(preset_->count() - 1);
        describeChoice(preset_);
        emit changed();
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
