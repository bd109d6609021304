// The edits at a board's cursor. The context menu lists them with their keys, and the board's buttons use
// them.
#pragma once

#include "app/editor/board_field.h"
#include "app/editor/board_typing_field.h"

#include <QMenu>

namespace poppush {

class BoardActions : public QObject {
    Q_OBJECT

public:
    BoardActions(BoardState& state, QWidget* board);

    [[nodiscard]] TypingField& typing() const { return *typing_; }
    [[nodiscard]] RenameField& renaming() const { return *renaming_; }

    [[nodiscard]] ExitField& exitTyping() const { return *exitTyping_; }
    /// Names for the stack at the cursor. Where the goal is not drawn, the exit order if there is one.
    void beginTyping(const QString& text = {});

    void showMenu(QPoint globalPoint);
    /// Triggers the action that has these keys, if it applies at the cursor.
    bool trigger(const QKeySequence& keys);
    [[nodiscard]] bool has(const QKeySequence& keys) const { return actionFor(keys) != nullptr; }

    void deleteObject();
    void insertStack(int stack);
    void removeStack();
    void moveStack(int to, bool onBothBoards);

private:
    struct Entry {
        QAction* action;
        std::function<bool()> applies;
        /// Whether the kind of instance has any use for it. If not, the menu leaves it out.
        std::function<bool()> suits = {};
        std::function<bool()> isChecked = {};
    };

    void addObjectActions();
    void addStackActions();
    void addGoalActions();
    void addDepthActions();
    Entry& add(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& command,
               const std::function<bool()>& applies = {});
    void addCopy();
    void toggleWanted();
    void toggleOpen();
    void delayExit(int turns);
    void setDepths(const std::function<int(int stack)>& depthOf);
    [[nodiscard]] bool isOnObject() const { return state_.objectAt(state_.cursor()).has_value(); }
    [[nodiscard]] const Entry* actionFor(const QKeySequence& keys) const;

    BoardState& state_;
    TypingField* typing_;
    RenameField* renaming_;
    ExitField* exitTyping_;
    QMenu* menu_;
    std::vector<Entry> entries_;
};

} // namespace poppush
