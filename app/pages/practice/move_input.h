// The gripper in the student's hands. A move is a lift and a drop, be it by drag, by clicks or by keys.
// What the rules forbid is refused with its reason, and a lifted object goes back.
#pragma once

#include <poppush/plan.h>

#include <QObject>

namespace poppush {

class PracticeSession;

class MoveInput : public QObject {
    Q_OBJECT

public:
    explicit MoveInput(PracticeSession& session);

    /// The stack that the gripper is above.
    [[nodiscard]] int stack() const { return stack_; }
    /// The stack whose top object is lifted.
    [[nodiscard]] std::optional<int> source() const { return source_; }
    /// A sentence, until the next try.
    [[nodiscard]] const QString& refusal() const { return refusal_; }
    /// The start of a stack's number that could go on; 0 if none.
    [[nodiscard]] int typed() const { return typed_; }

    void pointAt(int stack);
    /// Lifts from the stack, or drops on it what is held.
    void choose(int stack);
    /// As choose() with nothing held, but for the object in that slot, which may be buried.
    void grab(Position slot);
    /// A number is chosen as soon as no further digit could belong to it.
    void type(int digit);
    void putBack();

signals:
    void changed();
    /// After the session has made the move. The gripper was above `over` until then.
    void dropped(int over);

private:
    [[nodiscard]] QString objectionTo(int stack) const;
    [[nodiscard]] QString nameAt(Position slot) const;
    void refuse(const QString& reason);

    PracticeSession& session_;
    int stack_ = 0;
    std::optional<int> source_;
    int typed_ = 0;
    QString refusal_;
};

} // namespace poppush
