// Shows how another program's plan was read, and lets each guess be changed before the plan is taken.
#pragma once

#include "app/pages/compare/plan_source.h"
#include "app/widgets/player.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace poppush {

class StageCanvas;

class PlanPreview : public QDialog {
    Q_OBJECT

public:
    PlanPreview(PlanSource source, Instance instance, const QString& acceptText, QWidget* parent);
    ~PlanPreview() override;

    /// With what the user has chosen.
    [[nodiscard]] const PlanSource& source() const { return source_; }
    [[nodiscard]] bool isReading() const { return task_.isRunning(); }

private:
    struct Attempt;

    QWidget* makeFields();
    QWidget* makeVerdict();
    void choose(int guess, int answer);
    void readAgain();
    void showAttempt(const Attempt& attempt);
    void showFields(const PlanReading& used);
    void showMoves(const Attempt& attempt);

    PlanSource source_;
    Instance instance_;
    int question_ = -1; ///< The guess that is asked for.
    Player player_;
    StageCanvas* canvas_;
    QListWidget* moves_;
    QLabel* verdict_;
    QLabel* notices_;
    std::array<QPushButton*, 2> answers_{};
    std::vector<QComboBox*> fields_;
    QPushButton* accept_ = nullptr;
    Task task_;
};

} // namespace poppush
