#include "app/pages/solve/solver_panel.h"

#include "app/widgets/applicability.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/own_programs.h"
#include "app/widgets/preferences.h"
#include "core/solvers/catalogue.h"

#include <poppush/inspect.h>

#include <QAction>
#include <QGridLayout>
#include <QPushButton>

namespace poppush {

SolverPanel::SolverPanel(QWidget* parent)
    : Card(parent), grid_(new QGridLayout), unfold_(new QAction(this)), solver_(new QComboBox),
      heuristic_(new QComboBox), weight_(new ShortSpinBox), threads_(makeThreadsField()),
      timeLimit_(makeTimeLimitField()), memoryLimit_(makeMemoryLimitField()),
      guarantee_(makeLabel(TextRole::Note)), fallback_(makeLabel(TextRole::Note)), button_(new QPushButton) {
    addField(tr("Solver"), "solver", solver_, 0, 0, 3);
    addField(tr("Heuristic"), "heuristic", heuristic_, 1, 0, 3);
    addField(tr("Weight"), "weight", weight_, 2, 0);
    addField(tr("Threads"), "threads", threads_, 2, 2);
    addField(tr("Time"), "timeLimit", timeLimit_, 3, 0);
    addField(tr("Memory"), "memoryLimit", memoryLimit_, 3, 2);
    grid_->setColumnStretch(1, 2);
    grid_->setColumnStretch(3, 3);
    fillChoices();
    QAbstractButton* programs =
        makeLinkButton(tr("Your programs…"), tr("Solvers and heuristics that you have written"));
    programs->setObjectName("solvePrograms");
    grid_->addWidget(programs, 4, 0, 1, 4, Qt::AlignLeft);
    folded_ << programs;
    connect(programs, &QAbstractButton::clicked, this, &SolverPanel::programsWanted);

    guarantee_->setObjectName("guarantee");
    guarantee_->setWordWrap(true);
    guarantee_->setMinimumHeight(2 * guarantee_->fontMetrics().lineSpacing() + 2);
    button_->setObjectName("solveButton");
    button_->setFont(themeFont(15, QFont::DemiBold));
    button_->setProperty("primary", true);
    claimSpaceKey(button_);
    column()->addLayout(grid_);
    fallback_->setObjectName("fallback");
    fallback_->setWordWrap(true);
    fallback_->setFont(themeFont(12, QFont::DemiBold));
    column()->addWidget(fallback_);
    column()->addWidget(guarantee_);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeFoldButton());
    buttons->addWidget(button_, 1);
    column()->addLayout(buttons);
    column()->setContentsMargins(14, 10, 14, 10);
    column()->setSpacing(4);

    for (const auto& [box, id] :
         {std::pair(solver_, &wantedSolver_), std::pair(heuristic_, &wantedHeuristic_)}) {
        const auto want = [this, choices = box, wanted = id](int chosen) {
            *wanted = choices->itemData(chosen).toString();
            fallBack();
        };
        *id = box->currentData().toString();
        connect(box, &QComboBox::currentIndexChanged, this, want);
        connect(box, &QComboBox::activated, this, want);
    }
    connect(heuristic_, &QComboBox::currentIndexChanged, this, &SolverPanel::heuristicChanged);
    connect(weight_, &QDoubleSpinBox::valueChanged, this, &SolverPanel::followChoice);
    connect(button_, &QPushButton::clicked, this, &SolverPanel::buttonClicked);
    connect(&ownPrograms(), &OwnPrograms::changed, this, &SolverPanel::fallBack);
    rememberChoices();
    fallBack();
    setRunning(false);
}

QAbstractButton* SolverPanel::makeFoldButton() {
    QAbstractButton* button = makeLinkButton(
        {}, tr("The weight, the threads, the limits on time and memory, and your own programs"));
    button->setObjectName("solverOptions");
    button->setMinimumWidth(96);
    const auto follow = [this, button](bool isUnfolded) {
        button->setText(isUnfolded ? tr("Fewer options") : tr("More options"));
        for (QWidget* part : std::as_const(folded_)) {
            part->setVisible(isUnfolded);
        }
    };
    unfold_->setCheckable(true);
    connect(button, &QAbstractButton::clicked, unfold_, &QAction::toggle);
    connect(unfold_, &QAction::toggled, this, follow);
    remember(unfold_, "solve/showsOptions");
    follow(unfold_->isChecked());
    return button;
}

void SolverPanel::addField(const QString& text, const char* name, QWidget* field, int row, int place,
                           int span) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setObjectName(name);
    field->setAccessibleName(text); // A reader would speak a name that differs after the label.
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(label, row, place);
    grid_->addWidget(field, row, place + 1, 1, span);
    if (span == 1) {
        folded_ << label << field;
    }
}

void SolverPanel::fillChoices() {
    for (const SolverInfo& solver : solvers()) {
        addChoice(solver_, solver);
    }
    for (const HeuristicInfo& heuristic : heuristics()) {
        addChoice(heuristic_, heuristic);
    }
    offerOwnPrograms(solver_, OwnProgram::Kind::Solver);
    offerOwnPrograms(heuristic_, OwnProgram::Kind::Heuristic);
    weight_->setRange(1, maxWeight);
    weight_->setSingleStep(0.5);
    weight_->setToolTip(
        tr("Above 1, the search trusts its heuristic more: faster, but plans may be longer."));
    setOptions({});
}

void SolverPanel::rememberChoices() {
    remember(solver_, "solve/solver");
    remember(heuristic_, "solve/heuristic");
    remember(weight_, "solve/weight");
    remember(threads_, "solve/threads");
    remember(timeLimit_, "solve/timeLimit");
    rememberMemoryLimit(memoryLimit_, "solve/memoryLimit");
}

const SolverInfo& SolverPanel::chosenSolver() const {
    return findSolver(catalogueId(solver_->currentData().toString().toStdString())).info;
}

SolveOptions SolverPanel::options() const {
    const std::string heuristic = heuristic_->currentData().toString().toStdString();
    const bool isIdleProgram = ownNameIn(heuristic) && !chosenSolver().takesHeuristic;
    SolveOptions options = ownPrograms().code().optionsFor(solver_->currentData().toString().toStdString(),
                                                           isIdleProgram ? "" : heuristic);
    options.weight = weight_->value();
    options.threads = threads_->value();
    options.timeLimitSeconds = timeLimit_->value();
    options.memoryLimitMegabytes = memoryLimit_->value();
    return options;
}

std::string SolverPanel::heuristicInUse() const {
    return chosenSolver().takesHeuristic ? heuristic_->currentData().toString().toStdString() : std::string();
}

void SolverPanel::setOptions(const SolveOptions& options) {
    solver_->setCurrentIndex(std::max(0, solver_->findData(toQString(namedSolverId(options)))));
    heuristic_->setCurrentIndex(std::max(0, heuristic_->findData(toQString(namedHeuristicId(options)))));
    weight_->setValue(options.weight);
    threads_->setValue(options.threads);
    timeLimit_->setValue(options.timeLimitSeconds);
    const QSignalBlocker unremembered(memoryLimit_);
    memoryLimit_->setValue(options.memoryLimitMegabytes);
}

void SolverPanel::choose(const OwnProgram& program) {
    const bool isSolver = program.kind == OwnProgram::Kind::Solver;
    if (!isSolver &&
        (!chosenSolver().takesHeuristic || !objectionToOwnHeuristics(chosenSolver().id).isEmpty())) {
        solver_->setCurrentIndex(solver_->findData("astar"));
    }
    QComboBox* box = isSolver ? solver_ : heuristic_;
    box->setCurrentIndex(box->findData(toQString(program.id())));
}

void SolverPanel::setRules(const Rules& rules) {
    greyOutSolvers(solver_, rules);
    greyOutHeuristics(heuristic_, rules);
    fallBack();
}

void SolverPanel::fallBack() {
    const auto choose = [](QComboBox* box, const QString& id, const std::string& usual) {
        const int wanted = box->findData(box->findData(id) >= 0 ? id : toQString(usual));
        const bool applies = isOffered(box, wanted);
        const QSignalBlocker unremembered(box);
        box->setCurrentIndex(applies ? wanted : box->findData(toQString(usual)));
        return applies ? QString()
                       : tr("%1 %2 stands in.")
                             .arg(box->itemData(wanted, Qt::AccessibleDescriptionRole).toString(),
                                  box->currentText());
    };
    const QString ofSolver = choose(solver_, wantedSolver_, SolveOptions().solver);
    greyOutOwnHeuristics(heuristic_, std::string(chosenSolver().id));
    const QString ofHeuristic = choose(heuristic_, wantedHeuristic_, SolveOptions().heuristic);
    fallback_->setText(ofSolver.isEmpty() && chosenSolver().takesHeuristic ? ofHeuristic : ofSolver);
    fallback_->setHidden(fallback_->text().isEmpty());
    followChoice();
}

QString SolverPanel::description() const {
    if (hasOwnCode(options())) {
        return labelOf(options());
    }
    QStringList parts{solver_->currentText()};
    if (chosenSolver().takesWeight && weight_->value() > 1) {
        parts << tr("weight %1").arg(weight_->cleanText());
    }
    if (chosenSolver().takesHeuristic) {
        parts << heuristic_->currentText();
    }
    return parts.join(tr(" · "));
}

void SolverPanel::setRunning(bool running) {
    button_->setText(running ? tr("Stop") : tr("Solve"));
    button_->setToolTip(running ? tr("Stop the search (Esc)") : tr("Solve and play (Ctrl+Return)"));
}

void SolverPanel::followChoice() {
    const SolverInfo& solver = chosenSolver();
    heuristic_->setEnabled(solver.takesHeuristic);
    weight_->setEnabled(solver.takesWeight);
    threads_->setEnabled(solver.takesThreads);
    timeLimit_->setEnabled(solver.searches || solver.id == ownId);
    memoryLimit_->setEnabled(timeLimit_->isEnabled());
    for (QLabel* label : findChildren<QLabel*>()) {
        label->setEnabled(label->buddy() == nullptr || label->buddy()->isEnabled());
    }
    for (QComboBox* box : {solver_, heuristic_}) {
        describeChoice(box);
    }
    guarantee_->setText(QString::fromStdString(guarantee(options())));
}

} // namespace poppush
