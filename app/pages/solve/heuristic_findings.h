// What a check of a heuristic has found: the verdict, the counterexample, and A* with each heuristic.
#pragma once

#include "app/render/heuristics/counterexample_picture.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTreeWidget;

namespace poppush {

class HeuristicFindings : public QWidget {
    Q_OBJECT

public:
    explicit HeuristicFindings(QWidget* parent = nullptr);

    /// In place of all findings.
    void showMessage(const QString& headline, const QString& detail);
    void showFailure(const QString& reason);
    void showCheck(const Instance& instance, const HeuristicCheck& check);
    /// Until the trials come.
    void announceTrials();
    /// The first is that of the heuristic in question.
    void showTrials(const std::vector<HeuristicTrial>& trials);

signals:
    void startWanted(const poppush::Arrangement& arrangement);

private:
    class Boards;

    void layOut();
    void showFault(bool isDrop);

    Instance instance_;
    HeuristicCheck check_;
    bool showsDrop_ = false;
    QLabel* headline_;
    QLabel* detail_;
    QWidget* fault_;
    QLabel* faultTitle_;
    QPushButton* otherFault_;
    QLabel* faultWords_;
    QPushButton* adopt_;
    Boards* boards_;
    QPlainTextEdit* report_;
    QLabel* searching_;
    QTreeWidget* trials_;
};

} // namespace poppush
