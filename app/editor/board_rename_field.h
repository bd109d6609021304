// Renames an object where it stands.
#pragma once

#include "app/editor/board_field.h"

namespace poppush {

class RenameField : public BoardField {
    Q_OBJECT

public:
    RenameField(BoardState& state, QWidget* board);

    /// For the object under the cursor.
    void begin(Edits::Copies copies);
    void place() override;

protected:
    bool commit() override;

private:
    ObjectId object_ = 0;
    Position slot_;
    Edits::Copies copies_ = Edits::Copies::All;
};

} // namespace poppush
