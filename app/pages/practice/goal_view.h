// The goal, kept in view while the student moves.
#pragma once

#include <QWidget>

namespace poppush {

class BoardViewport;
class PracticeSession;

class GoalView : public QWidget {
    Q_OBJECT

public:
    explicit GoalView(const PracticeSession& session);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    const PracticeSession& session_;
    BoardViewport* viewport_;
};

} // namespace poppush
