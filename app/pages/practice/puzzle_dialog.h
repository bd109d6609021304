// Asks for a kind, a size and a length, and makes the puzzle in the background. Closing it cancels the work.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/session/task.h"
#include "core/teaching/puzzle.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QSpinBox;

namespace poppush {

class PuzzleDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts from the kind and size of `current`, and from its `length` if that suits a puzzle.
    PuzzleDialog(const Instance& current, int length, QWidget* parent);

    /// Once accepted.
    [[nodiscard]] InstanceFile puzzle() const;

private:
    void addFields(const Instance& current, int length);
    void offerKinds(const Instance& current, bool keepsDepths);
    [[nodiscard]] RandomKind chosenKind() const;
    void followFields();
    void start();
    void finish(const Puzzle& made);
    void setWorking(bool isWorking);

    QFormLayout* form_;
    QComboBox* kind_;
    QSpinBox* stacks_;
    QSpinBox* depth_;
    QSpinBox* objects_;
    QSpinBox* length_;
    QLabel* message_;
    QProgressBar* progress_;
    QPushButton* create_;
    QPushButton* takeLongest_;
    std::vector<RandomKind> kinds_; ///< One for each row.
    int wantedObjects_ = 0;         ///< Those of the open instance that are not free.
    Puzzle made_;
    Task task_;
};

} // namespace poppush
