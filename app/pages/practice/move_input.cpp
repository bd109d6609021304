#include "app/pages/practice/move_input.h"

#include "app/pages/practice/practice_session.h"
#include "app/render/fitted_name.h"
#include "app/render/kind_words.h"
#include "app/render/quantities.h"

namespace poppush {

MoveInput::MoveInput(PracticeSession& session) : session_(session) {
    connect(&session, &PracticeSession::movesChanged, this, [this] {
        stack_ = std::min(stack_, session_.log().instance().stackCount() - 1);
        putBack();
    });
}

void MoveInput::pointAt(int stack) {
    const int within = std::clamp(stack, 0, session_.log().instance().stackCount() - 1);
    if (std::exchange(stack_, within) != within) {
        typed_ = 0;
        emit changed();
    }
}

QString MoveInput::nameAt(Position slot) const {
    const ObjectId object = session_.log().arrangement()[slot.stack][slot.height];
    return isolatedName(session_.timeline()->styles()[object].name);
}

QString MoveInput::objectionTo(int stack) const {
    const Arrangement& stacks = session_.log().arrangement();
    const Rules& rules = session_.timeline()->rules();
    if (session_.isOver()) {
        return session_.timeline()->length() == 0
                   ? tr("The start is already the goal. Take a new puzzle.")
                   : tr("The goal is reached. Undo, restart or take a new puzzle.");
    }
    if (stack < 0 || stack >= std::ssize(stacks)) {
        return tr("There is no stack %1.").arg(stack + 1);
    }
    if (!source_ && stacks[stack].empty()) {
        return tr("Stack %1 is empty, so there is nothing to lift.").arg(stack + 1);
    }
    if (source_ ? source_ == stack : rules.canLift(stacks, stack)) {
        return {};
    }
    // What may not be lifted is refused wherever it would go.
    const Move move = source_ ? Move{*source_, stack} : Move{stack, (stack + 1) % rules.stackCount()};
    if (rules.whyIllegal(stacks, move) == Violation::TargetFull) {
        return (rules.offers({Property::EqualDepths}) ? tr("Stack %1 is full: a stack holds at most %2.")
                                                      : tr("Stack %1 is full: it holds at most %2."))
            .arg(stack + 1)
            .arg(Quantities::objects(rules.capacity(stack)));
    }
    return KindWords::refusal(session_.log().instance(), stacks, move);
}

void MoveInput::choose(int stack) {
    if (const QString objection = objectionTo(stack); !objection.isEmpty()) {
        refuse(objection);
        return;
    }
    const int over = std::exchange(stack_, stack);
    if (!source_) {
        source_ = stack;
        typed_ = 0;
        refusal_.clear();
        emit changed();
    } else if (source_ == stack) {
        putBack();
    } else {
        session_.make({*source_, stack});
        emit dropped(over);
    }
}

void MoveInput::grab(Position slot) {
    source_.reset();
    const int top = static_cast<int>(session_.log().arrangement()[slot.stack].size()) - 1;
    if (slot.height < top && !session_.isOver()) {
        refuse(tr("%1 is under %2. Only the top object of a stack can move.")
                   .arg(nameAt(slot), nameAt({slot.stack, top})));
    } else {
        choose(slot.stack);
    }
}

void MoveInput::type(int digit) {
    const int count = session_.log().instance().stackCount();
    // With just ten stacks, the row of keys from 1 to 0 spares a student the Enter after 1.
    const int number = typed_ == 0 && digit == 0 && count >= 10 ? 10 : typed_ * 10 + digit;
    if (number > 0 && number * 10 <= count && count > 10 && !session_.isOver()) {
        stack_ = number - 1;
        typed_ = number;
        refusal_.clear();
        emit changed();
    } else {
        choose(number - 1);
    }
}

void MoveInput::putBack() {
    refuse({});
}

void MoveInput::refuse(const QString& reason) {
    source_.reset();
    typed_ = 0;
    refusal_ = reason;
    emit changed();
}

} // namespace poppush
