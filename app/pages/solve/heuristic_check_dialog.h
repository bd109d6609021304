// "Check heuristic": walks the open instance's states with a heuristic, built in or the user's own.
#pragma once

#include "app/session/task.h"
#include "core/teaching/heuristic_check.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QProgressBar;

namespace poppush {

class Document;
class HeuristicFindings;

class HeuristicCheckDialog : public QDialog {
    Q_OBJECT

public:
    HeuristicCheckDialog(Document& document, QWidget* parent);

    /// Shows the dialog, and begins to check the heuristic with this id.
    void openWith(const std::string& heuristic);
    void done(int result) override;

signals:
    /// That heuristic's counterexample has become the start.
    void adopted(const std::string& heuristic);

private:
    void layOut();
    void askForPrograms();
    void check();
    void showCheck(const SolveOptions& options, const HeuristicCheck& check);
    void adopt(const Arrangement& arrangement);

    Document& document_;
    QComboBox* choice_;
    QDoubleSpinBox* timeLimit_;
    QPushButton* run_;
    QProgressBar* busy_;
    HeuristicFindings* findings_;
    Task task_;
};

} // namespace poppush
