// Renames an object where it stands.
#pragma once

#include "app/editor/board_field.h"

namespace poppush {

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
