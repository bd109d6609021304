#include "app/solving/solver_panel.h"

#include "app/drawing/short_spin_box.h"
#include "app/drawing/theme.h"

#include <poppush/inspect.h>

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QSpinBox>

namespace poppush {
namespace {

QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

template <class Info>
void fill(QComboBox* box, std::span<const Info> entries, const std::string& chosenId) {
    for (const Info& entry : entries) {
        box->addItem(toQString(entry.name), toQString(entry.id));
        box->setItemData(box->count() - 1, plainToolTip(toQString(entry.summary)), Qt::ToolTipRole);
    }
    box->setCurrentIndex(box->findData(toQString(chosenId)));
}

} // namespace

SolverPanel::SolverPanel(QWidget* parent)
    : Card(parent), grid_(new QGridLayout), solver_(new QComboBox), heuristic_(new QComboBox),
      weight_(new ShortSpinBox), threads_(new QSpinBox), timeLimit_(new ShortSpinBox),
      memoryLimit_(new QSpinBox), guarantee_(makeLabel(TextRole::Note)), button_(new QPushButton) {
    addField(tr("Solver"), "solver", solver_, 0, 0, 3);
    addField(tr("Heuristic"), "heuristic", heuristic_, 1, 0, 3);
    addField(tr("Weight"), "weight", weight_, 2, 0);
    addField(tr("Threads"), "threads", threads_, 2, 2);
    addField(tr("Time"), "timeLimit", timeLimit_, 3, 0);
    addField(tr("Memory"), "memoryLimit", memoryLimit_, 3, 2);
    grid_->setColumnStretch(1, 2);
    grid_->setColumnStretch(3, 3);
    fillChoices();
    setUpNumbers();

    guarantee_->setObjectName("guarantee");
    guarantee_->setWordWrap(true);
    guarantee_->setMinimumHeight(2 * guarantee_->fontMetrics().lineSpacing() + 2);
    button_->setObjectName("solveButton");
    button_->setFont(themeFont(15, QFont::DemiBold));
    button_->setProperty("primary", true);
    column()->addLayout(grid_);
    column()->addWidget(guarantee_);
    column()->addWidget(button_);

    connect(solver_, &QComboBox::currentIndexChanged, this, &SolverPanel::followChoice);
    connect(heuristic_, &QComboBox::currentIndexChanged, this, &SolverPanel::followChoice);
    connect(weight_, &QDoubleSpinBox::valueChanged, this, &SolverPanel::followChoice);
    connect(button_, &QPushButton::clicked, this, &SolverPanel::buttonClicked);
    followChoice();
    setRunning(false);
}

void SolverPanel::addField(const QString& text, const char* name, QWidget* field, int row, int place,
                           int span) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setObjectName(name);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(label, row, place);
    grid_->addWidget(field, row, place + 1, 1, span);
}

void SolverPanel::fillChoices() {
    const SolveOptions defaults;
    fill(solver_, solvers(), defaults.solver);
    fill(heuristic_, heuristics(), defaults.heuristic);
}

void SolverPanel::setUpNumbers() {
    const SolveOptions defaults;
    weight_->setRange(1, maxWeight);
    weight_->setSingleStep(0.5);
    weight_->setValue(defaults.weight);
    weight_->setToolTip(
        tr("Above 1, the search trusts its heuristic more: faster, but plans may be longer."));
    threads_->setRange(0, maxThreads);
    threads_->setSpecialValueText(tr("All cores"));
    threads_->setValue(defaults.threads);
    timeLimit_->setRange(0.01, 7 * 24 * 3600);
    timeLimit_->setSuffix(tr(" s"));
    timeLimit_->setValue(defaults.timeLimitSeconds);
    timeLimit_->setToolTip(tr("The search stops after this long."));
    memoryLimit_->setRange(1, 1024 * 1024);
    memoryLimit_->setSingleStep(256);
    memoryLimit_->setSuffix(tr(" MB"));
    memoryLimit_->setValue(defaults.memoryLimitMegabytes);
    memoryLimit_->setToolTip(tr("The search stops before it needs more memory than this."));
}

const SolverInfo& SolverPanel::chosenSolver() const {
    return solvers()[solver_->currentIndex()];
}

SolveOptions SolverPanel::options() const {
    SolveOptions options;
    options.solver = chosenSolver().id;
    options.heuristic = heuristics()[heuristic_->currentIndex()].id;
    options.weight = weight_->value();
    options.threads = threads_->value();
    options.timeLimitSeconds = timeLimit_->value();
    options.memoryLimitMegabytes = memoryLimit_->value();
    return options;
}

void SolverPanel::setOptions(const SolveOptions& options) {
    solver_->setCurrentIndex(std::max(0, solver_->findData(toQString(options.solver))));
    heuristic_->setCurrentIndex(std::max(0, heuristic_->findData(toQString(options.heuristic))));
    weight_->setValue(options.weight);
    threads_->setValue(options.threads);
    timeLimit_->setValue(options.timeLimitSeconds);
    memoryLimit_->setValue(options.memoryLimitMegabytes);
}

QString SolverPanel::description() const {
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
    timeLimit_->setEnabled(solver.searches);
    memoryLimit_->setEnabled(solver.searches);
    for (QLabel* label : findChildren<QLabel*>()) {
        label->setEnabled(label->buddy() == nullptr || label->buddy()->isEnabled());
    }
    for (QComboBox* box : {solver_, heuristic_}) {
        box->setToolTip(box->currentData(Qt::ToolTipRole).toString());
    }
    guarantee_->setText(QString::fromStdString(guarantee(options())));
}

} // namespace poppush
