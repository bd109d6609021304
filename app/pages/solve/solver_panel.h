// The choice of solver, built from the catalogue, and the Solve button. The weight and the limits fold away.
#pragma once

#include "app/programs/named_programs.h"
#include "app/widgets/card.h"
#include "core/model/rules.h"

#include <poppush/solve.h>

class QComboBox;
class QDoubleSpinBox;
class QGridLayout;
class QPushButton;
class QSpinBox;

namespace poppush {

class SolverPanel : public Card {
    Q_OBJECT

public:
    explicit SolverPanel(QWidget* parent = nullptr);

    [[nodiscard]] SolveOptions options() const;
    /// Empty if the solver takes none. A program is like "own=mine.py".
    [[nodiscard]] std::string heuristicInUse() const;
    void setOptions(const SolveOptions& options);
    /// A heuristic goes with A*, unless the chosen solver takes it.
    void choose(const OwnProgram& program);
    /// Greys out what does not apply. Such a choice gives way to the default, and is back once it applies
    /// again.
    void setRules(const Rules& rules);
    /// The choice in a few words, such as "A* · weight 2 · Column based (CBH)".
    [[nodiscard]] QString description() const;
    /// Turns Solve into Stop, and back.
    void setRunning(bool running);

signals:
    void buttonClicked();
    void heuristicChanged();
    void programsWanted();

private:
    void fillChoices();
    void rememberChoices();
    QAbstractButton* makeFoldButton();
    void addField(const QString& text, const char* name, QWidget* field, int row, int place, int span = 1);
    void followChoice();
    void fallBack();
    [[nodiscard]] const SolverInfo& chosenSolver() const;

    QGridLayout* grid_;
    QAction* unfold_;
    QList<QWidget*> folded_;
    QComboBox* solver_;
    QComboBox* heuristic_;
    QDoubleSpinBox* weight_;
    QSpinBox* threads_;
    QDoubleSpinBox* timeLimit_;
    QSpinBox* memoryLimit_;
    QLabel* guarantee_;
    QLabel* fallback_;
    QPushButton* button_;
    QString wantedSolver_; ///< The id that was chosen, whether or not it applies.
    QString wantedHeuristic_;
};

} // namespace poppush
