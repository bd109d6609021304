// Types names straight into a stack, one line a stack, while both boards show what the line will do.
#pragma once

#include "app/editor/board_field.h"

class QLabel;

namespace poppush {

class TypingField : public BoardField {
    Q_OBJECT

public:
    TypingField(BoardState& state, QWidget* board);

    /// At the cursor, and in place of a stand-in there. `text` is what has been typed already.
    void begin(const QString& text = {});
    void place() override;
    [[nodiscard]] int stack() const { return at_.stack; }

signals:
    void otherBoardWanted();

protected:
    bool commit() override;
    void goOn(const QKeyEvent& key) override;

private:
    void showPreview();
    [[nodiscard]] BoardModel::Change change(std::vector<ObjectId>& typed) const;

    QLabel* label_;
    Position at_;
    std::optional<ObjectId> standIn_;
    /// The objects of the lines before, since the last edit of another kind.
    std::vector<ObjectId> typed_;
};

} // namespace poppush
