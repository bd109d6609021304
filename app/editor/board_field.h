// A line of text that opens on top of a board. Return or a click elsewhere takes it in, and Esc drops it.
// A line that is refused stays open, so that it can be mended.
#pragma once

#include "app/editor/board_state.h"

#include <QLineEdit>

namespace poppush {

class BoardField : public QLineEdit {
    Q_OBJECT

public:
    BoardField(BoardState& state, QWidget* board);

    /// Follows the board's layout.
    virtual void place() = 0;

protected:
    /// Applies the text. False if it was refused.
    virtual bool commit() = 0;
    /// After a commit by this key.
    virtual void goOn(const QKeyEvent& /*key*/) {}

    void open(const QString& text);
    [[nodiscard]] BoardState& state() const { return state_; }

    bool event(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    bool finish();
    void dismiss();

    BoardState& state_;
    bool isOpen_ = false;
};

} // namespace poppush
