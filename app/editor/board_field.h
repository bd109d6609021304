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

/// Renames an object where it stands.
class RenameField : public BoardField {
    Q_OBJECT

public:
    RenameField(BoardState& state, QWidget* board);

    /// For the object under the cursor. Naming what has just been added amends that step.
    void begin(Edits::Copies copies, Document::Step step = Document::Step::New);
    void place() override;

protected:
    bool commit() override;

private:
    ObjectId object_ = 0;
    Position slot_;
    Edits::Copies copies_ = Edits::Copies::All;
    Document::Step step_ = Document::Step::New;
};

} // namespace poppush
