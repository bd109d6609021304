// Types names straight into a stack, one line a stack, or into the exit order, while both boards show what
// the line will do.
#pragma once

#include "app/editor/board_field.h"

class QLabel;

namespace poppush {

/// Lies along the foot of the board, after a label.
class LineField : public BoardField {
    Q_OBJECT

public:
    LineField(BoardState& state, QWidget* board);

    void place() override;

protected:
    void setLabel(const QString& text);

private:
    QLabel* label_;
};

class TypingField : public LineField {
    Q_OBJECT

public:
    TypingField(BoardState& state, QWidget* board);

    /// At the cursor, and in place of a stand-in there. `text` is what has been typed already.
    void begin(const QString& text = {});
    [[nodiscard]] int stack() const { return at_.stack; }

signals:
    void otherBoardWanted();

protected:
    bool commit() override;
    void goOn(const QKeyEvent& key) override;

private:
    void beginLine(const QString& text);
    void showPreview();
    [[nodiscard]] BoardModel::Change change(std::vector<ObjectId>& typed) const;

    Position at_;
    std::optional<ObjectId> standIn_;
    /// The objects of the lines before, since the last edit of another kind.
    std::vector<ObjectId> typed_;
};

class ExitField : public LineField {
    Q_OBJECT

public:
    ExitField(BoardState& state, QWidget* board);

    /// With the present order, unless `text` has been typed in its place.
    void begin(const QString& text = {});

protected:
    bool commit() override;

private:
    [[nodiscard]] BoardModel::Change change() const;
};

} // namespace poppush
