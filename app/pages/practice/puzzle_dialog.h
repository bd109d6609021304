// Asks for a size and a length, and makes the puzzle in the background. Closing it cancels the work.
#pragma once

#include "app/editor/size_fields.h"
#include "app/files/instances/instance_file.h"
#include "app/session/task.h"
#include "core/teaching/puzzle.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace poppush {

class PuzzleDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts from the size of `current`, and from its `length` if that suits a puzzle.
    PuzzleDialog(const Instance& current, int length, QWidget* parent);

    /// Once accepted.
    [[nodiscard]] InstanceFile puzzle() const;

private:
    void addFields(const Instance& current, int length);
    void followFields();
    void start();
    void finish(const Puzzle& made);
    void setWorking(bool isWorking);

    QFormLayout* form_;
    SizeFields size_;
    QSpinBox* objects_;
    QSpinBox* length_;
    QLabel* message_;
    QProgressBar* progress_;
    QPushButton* create_;
    QPushButton* takeLongest_;
    Puzzle made_;
    Task task_;
};

} // namespace poppush
