#include "app/pages/compare/settings_panel.h"

#include "app/pages/compare/settings.h"
#include "app/render/theme.h"
#include "app/widgets/applicability.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/programs_dialog.h"

#include <poppush/inspect.h>

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include <algorithm>

namespace poppush {
namespace {

/// Makes a setting that the list does not offer: any solver, with any heuristic and weight.
class SettingDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SettingDialog)

public:
    SettingDialog(const Rules& rules, QWidget* parent);

    [[nodiscard]] SolveOptions setting() const;

private:
    void followChoice();

    QComboBox* solver_;
    QComboBox* heuristic_;
    QDoubleSpinBox* weight_;
    QLabel* promise_;
};

template <class Info>
QComboBox* choiceOf(std::span<const Info> catalogue, const char* name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const Info& info : catalogue) {
        addChoice(box, info);
    }
    return box;
}

SettingDialog::SettingDialog(const Rules& rules, QWidget* parent)
    : QDialog(parent), solver_(choiceOf(solvers(), "settingSolver")),
      heuristic_(choiceOf(heuristics(), "settingHeuristic")), weight_(new ShortSpinBox),
      promise_(makeLabel(TextRole::Note)) {
    setWindowTitle(tr("Another Setting"));
    offerOwnPrograms(heuristic_, OwnProgram::Kind::Heuristic);
    greyOutSolvers(solver_, rules);
    greyOutHeuristics(heuristic_, rules);
    solver_->setCurrentIndex(
        static_cast<int>(std::ranges::find_if(solvers(), &SolverInfo::takesWeight) - solvers().begin()));
    heuristic_->setCurrentIndex(heuristic_->findData(QString::fromStdString(SolveOptions().heuristic)));
    weight_->setObjectName("settingWeight");
    weight_->setRange(1, maxWeight);
    weight_->setSingleStep(0.5);
    weight_->setValue(1.5);
    promise_->setMinimumWidth(400);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Solver"), solver_);
    form->addRow(tr("&Heuristic"), heuristic_);
    form->addRow(tr("&Weight"), weight_);
    form->addRow(promise_);
    form->addRow(buttons);

    for (const QComboBox* box : {solver_, heuristic_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &SettingDialog::followChoice);
    }
    connect(weight_, &QDoubleSpinBox::valueChanged, this, &SettingDialog::followChoice);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    followChoice();
}

SolveOptions SettingDialog::setting() const {
    const std::string solver = solver_->currentData().toString().toStdString();
    const std::string heuristic = heuristic_->currentData().toString().toStdString();
    SolveOptions options =
        ownPrograms().code().optionsFor(solver, solverOf({.solver = solver}).takesHeuristic ? heuristic : "");
    options.weight = weight_->value();
    return options;
}

void SettingDialog::followChoice() {
    greyOutOwnHeuristics(heuristic_, solver_->currentData().toString().toStdString());
    if (!isOffered(heuristic_, heuristic_->currentIndex())) {
        heuristic_->setCurrentIndex(heuristic_->findData(toQString(SolveOptions().heuristic)));
    }
    const SolveOptions chosen = setting();
    heuristic_->setEnabled(solverOf(chosen).takesHeuristic);
    weight_->setEnabled(solverOf(chosen).takesWeight);
    promise_->setText(QString::fromStdString(guarantee(chosen)));
}

} // namespace

SettingsPanel::SettingsPanel(const Instance& instance, QWidget* parent)
    : Card(parent), rules_(instance), count_(makeLabel(TextRole::Note)), list_(new QScrollArea),
      seconds_(makeTimeLimitField()), megabytes_(makeMemoryLimitField()) {
    setObjectName("compareSettings");
    addList();
    another_ = addButton(tr("Another setting…"), "anotherSetting");
    connect(another_, &QPushButton::clicked, this, &SettingsPanel::askForSetting);
    connect(&ownPrograms(), &OwnPrograms::changed, this, &SettingsPanel::followPrograms);
    QPushButton* file = addButton(tr("Add a plan from a file…"), "addPlanFile");
    connect(file, &QPushButton::clicked, this, &SettingsPanel::fileWanted);
    addLimits();
    button_ = addButton({}, "compareButton");
    button_->setProperty("primary", true);
    button_->setFont(themeFont(15, QFont::DemiBold));
    connect(button_, &QPushButton::clicked, this, &SettingsPanel::buttonClicked);
    setTicked(firstSettings());
    rememberMemoryLimit(megabytes_, "compare/megabytes");
    setRunning(false);
}

void SettingsPanel::addList() {
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeLabel(TextRole::Title, tr("Solvers")), 1);
    heading->addWidget(count_);
    column()->addLayout(heading);

    auto* boxes = new QWidget;
    auto* rows = new QVBoxLayout(boxes);
    rows->setContentsMargins(0, 4, 0, 4);
    rows->setSpacing(7);
    rows->setAlignment(Qt::AlignTop);
    list_->setAccessibleName(tr("Solvers"));
    list_->setWidget(boxes);
    list_->setWidgetResizable(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    column()->addWidget(list_, 1);
    for (const SolveOptions& setting : offeredSettings()) {
        boxFor(setting);
    }
    for (const SolveOptions& setting : ownPrograms().settings()) {
        boxFor(setting);
    }
    QAbstractButton* programs =
        makeLinkButton(tr("Your programs…"), tr("Solvers and heuristics that you have written"));
    programs->setObjectName("comparePrograms");
    connect(programs, &QAbstractButton::clicked, this, &SettingsPanel::programsWanted);
    column()->addWidget(programs, 0, Qt::AlignLeft);
}

void SettingsPanel::addLimits() {
    seconds_->setObjectName("compareTimeLimit");
    megabytes_->setObjectName("compareMemoryLimit");
    connect(seconds_, &QDoubleSpinBox::valueChanged, this, &SettingsPanel::keepChoice);
    auto* form = new QFormLayout;
    form->setContentsMargins(0, 8, 0, 0);
    form->addRow(tr("Time each"), seconds_);
    form->addRow(tr("Memory"), megabytes_);
    column()->addLayout(form);
    QLabel* note = makeLabel(TextRole::Note, tr("Solvers take turns, so times are fair."));
    note->setWordWrap(true);
    column()->addWidget(note);
}

QPushButton* SettingsPanel::addButton(const QString& text, const char* name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    claimSpaceKey(button);
    column()->addWidget(button);
    return button;
}

QCheckBox* SettingsPanel::boxFor(const SolveOptions& setting) {
    const QString label = labelOf(setting);
    for (const Choice& choice : choices_) {
        if (labelOf(choice.setting) == label) {
            return choice.box;
        }
    }
    auto* box = new QCheckBox(label);

    claimSpaceKey(box);
    list_->widget()->layout()->addWidget(box);
    if (!choices_.empty()) {
        setTabOrder(choices_.back().box, box);
    }
    connect(box, &QCheckBox::clicked, this, &SettingsPanel::keepChoice);
    choices_.push_back({setting, box});
    return box;
}

std::vector<SolveOptions> SettingsPanel::ticked() const {
    std::vector<SolveOptions> settings;
    for (const Choice& choice : choices_) {
        if (choice.box->isChecked()) {
            SolveOptions& options = settings.emplace_back(choice.setting);
            options.timeLimitSeconds = seconds_->value();
            options.memoryLimitMegabytes = megabytes_->value();
        }
    }
    return settings;
}

void SettingsPanel::setTicked(const std::vector<SolveOptions>& settings) {
    if (settings.empty()) {
        return;
    }
    wanted_ = withPresentPrograms(settings);
    const QSignalBlocker quietSeconds(seconds_);
    const QSignalBlocker quietMegabytes(megabytes_);
    seconds_->setValue(settings.front().timeLimitSeconds);
    // A file may come from a larger machine.
    megabytes_->setValue(std::min(settings.front().memoryLimitMegabytes,
                                  std::max(megabytes_->value(), defaultMemoryLimitMegabytes())));
    tickWanted();
}

void SettingsPanel::setInstance(const Instance& instance) {
    rules_ = Rules(instance);
    tickWanted();
}

void SettingsPanel::tickWanted() {
    for (const Choice& choice : choices_) {
        choice.box->setChecked(false);
    }
    for (const SolveOptions& setting : applicableSettings(wanted_, rules_)) {
        boxFor(setting)->setChecked(std::ssize(ticked()) < maxComparedSettings);
    }
    followTicks();
}

void SettingsPanel::setRunning(bool isRunning) {
    button_->setText(isRunning ? tr("Stop all") : tr("Compare"));
    button_->setToolTip(isRunning ? tr("Stop every run (Esc)") : tr("Run the ticked solvers (Ctrl+Return)"));
}

void SettingsPanel::askForSetting() {
    SettingDialog dialog(rules_, this);
    if (dialog.exec() == QDialog::Accepted) {
        tickAndShow(dialog.setting());
    }
}

void SettingsPanel::askForPrograms(const Document& document) {
    const std::size_t before = ownPrograms().all().size();
    if (ProgramsDialog::ask(document, this) && ownPrograms().all().size() > before) {
        tickAndShow(ownPrograms().settings().back());
    }
}

void SettingsPanel::tickAndShow(const SolveOptions& setting) {
    QCheckBox* box = boxFor(setting);
    box->setChecked(box->isChecked() || std::ssize(ticked()) < maxComparedSettings);
    keepChoice();
    // A new box has no place until the list is laid out again.
    QTimer::singleShot(0, box, [this, box] { list_->ensureWidgetVisible(box); });
}

void SettingsPanel::followPrograms() {
    for (const Choice& choice : std::exchange(choices_, {})) {
        hasOwnCode(choice.setting) ? delete choice.box : choices_.push_back(choice);
    }
    for (const SolveOptions& setting : ownPrograms().settings()) {
        boxFor(setting);
    }
    wanted_ = withPresentPrograms(wanted_);
    tickWanted();
}

void SettingsPanel::followTicks() {
    const auto count = std::ssize(ticked());
    for (const Choice& choice : choices_) {
        const QString objection = objectionToSetting(choice.setting, rules_);
        choice.box->setEnabled(objection.isEmpty() &&
                               (count < maxComparedSettings || choice.box->isChecked()));
        setPlainToolTip(choice.box, !objection.isEmpty()
                                        ? objection
                                        : toQString(solverOf(choice.setting).summary) + ' ' +
                                              QString::fromStdString(guarantee(choice.setting)));
    }
    another_->setEnabled(count < maxComparedSettings);
    count_->setText(tr("%1 of at most %2").arg(count).arg(maxComparedSettings));
}

void SettingsPanel::keepChoice() {
    followTicks();
    wanted_ = ticked();
    rememberSettings(wanted_);
}

} // namespace poppush
