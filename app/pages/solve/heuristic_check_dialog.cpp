#include "app/pages/solve/heuristic_check_dialog.h"

#include "app/pages/solve/heuristic_findings.h"
#include "app/render/quantities.h"
#include "app/session/document.h"
#include "app/session/edits.h"
#include "app/widgets/applicability.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/preferences.h"
#include "app/widgets/programs_dialog.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace poppush {

HeuristicCheckDialog::HeuristicCheckDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), choice_(new QComboBox), timeLimit_(makeTimeLimitField()),
      run_(new QPushButton(tr("&Check"))), busy_(new QProgressBar), findings_(new HeuristicFindings) {
    constexpr double usualSeconds = 10;
    setObjectName("heuristicCheck");
    setWindowTitle(tr("Check Heuristic"));
    choice_->setObjectName("checkedHeuristic");
    choice_->setAccessibleName(tr("Heuristic to check"));
    for (const HeuristicInfo& heuristic : heuristics()) {
        addChoice(choice_, heuristic);
    }
    offerOwnPrograms(choice_, OwnProgram::Kind::Heuristic);
    timeLimit_->setObjectName("checkTimeLimit");
    timeLimit_->setValue(usualSeconds);
    timeLimit_->setToolTip(tr("The walk through the states stops after this long."));
    remember(timeLimit_, "solve/checkSeconds");
    run_->setObjectName("runCheck");
    run_->setDefault(true);
    busy_->setAccessibleName(tr("Checking"));
    busy_->setRange(0, 0);
    busy_->setTextVisible(false);
    busy_->setFixedHeight(4);
    layOut();
    setFirstSize(this, {820, 660});

    connect(choice_, &QComboBox::currentIndexChanged, this, [this] {
        if (isVisible()) {
            check();
        }
    });
    connect(run_, &QPushButton::clicked, this, [this] { task_.isRunning() ? task_.stop() : check(); });
    connect(&task_, &Task::runningChanged, this, [this](bool isRunning) {
        run_->setText(isRunning ? tr("&Stop") : tr("&Check Again"));
        busy_->setVisible(isRunning);
    });
    connect(findings_, &HeuristicFindings::startWanted, this, &HeuristicCheckDialog::adopt);
    connect(&document, &Document::instanceChanged, this, &QDialog::reject);
}

void HeuristicCheckDialog::layOut() {
    auto* top = new QHBoxLayout;
    const auto addField = [top](const QString& text, QWidget* field, int stretch) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        top->addWidget(label);
        top->addWidget(field, stretch);
        top->addSpacing(8);
    };
    addField(tr("&Heuristic"), choice_, 1);
    addField(tr("&Time limit"), timeLimit_, 0);
    top->addWidget(run_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* programs = buttons->addButton(tr("Your &Programs…"), QDialogButtonBox::ResetRole);
    programs->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(programs, &QPushButton::clicked, this, &HeuristicCheckDialog::askForPrograms);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QSizePolicy keepsItsRoom = busy_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    busy_->setSizePolicy(keepsItsRoom);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(busy_);
    column->addWidget(findings_, 1);
    column->addWidget(buttons);
}

void HeuristicCheckDialog::openWith(const std::string& heuristic) {
    greyOutHeuristics(choice_, Rules(document_.instance()));
    choice_->setCurrentIndex(std::max(0, choice_->findData(toQString(heuristic))));
    open();
    run_->setFocus();
    check();
}

void HeuristicCheckDialog::done(int result) {
    task_.abandon();
    QDialog::done(result);
}

void HeuristicCheckDialog::askForPrograms() {
    const std::optional<OwnProgram> program = ProgramsDialog::ask(document_, this);
    if (program && program->kind == OwnProgram::Kind::Heuristic) {
        choice_->setCurrentIndex(choice_->findData(toQString(program->id())));
    }
}

void HeuristicCheckDialog::check() {
    SolveOptions options =
        ownPrograms().code().optionsFor("astar", choice_->currentData().toString().toStdString());
    options.timeLimitSeconds = timeLimit_->value();
    describeChoice(choice_);
    const auto showCount = [this](std::int64_t states) {
        findings_->showMessage(tr("Walking the states: %1").arg(Quantities::number(states)),
                               tr("A heuristic is admissible if it never guesses more than the true moves "
                                  "left, and consistent if no move lowers it by more than one."));
    };
    showCount(0);
    task_.start(
        [instance = document_.instance(), options, showCount](Task::Control& control) {
            return checkHeuristic(instance, options, control.stopToken(), [&](std::int64_t states) {
                control.report([showCount, states] { showCount(states); });
            });
        },
        [this, options](const HeuristicCheck& found) { showCheck(options, found); },
        [this](const QString& reason) { findings_->showFailure(reason); });
}

void HeuristicCheckDialog::showCheck(const SolveOptions& options, const HeuristicCheck& check) {
    if (!check.reason.empty()) {
        findings_->showFailure(QString::fromStdString(check.reason));
        return;
    }
    findings_->showCheck(document_.instance(), check);
    if (check.stoppedBy == Status::Cancelled) {
        return;
    }
    findings_->announceTrials();
    task_.start([instance = document_.instance(), options](
                    Task::Control& control) { return tryHeuristics(instance, options, control.stopToken()); },
                [this](const std::vector<HeuristicTrial>& trials) { findings_->showTrials(trials); },
                [this](const QString& reason) { findings_->showFailure(reason); });
}

void HeuristicCheckDialog::adopt(const Arrangement& arrangement) {
    accept();
    if (document_.edit(tr("Start from Counterexample"),
                       [&](const Instance& instance) { return Edits::startFrom(instance, arrangement); })) {
        emit adopted(choice_->currentData().toString().toStdString());
    }
}

} // namespace poppush
