#include "app/editor/board_actions.h"

#include "core/model/rules.h"

#include <algorithm>

namespace poppush {

BoardActions::BoardActions(BoardState& state, QWidget* board)
    : state_(state), typing_(new TypingField(state, board)), renaming_(new RenameField(state, board)),
      menu_(new QMenu(board)) {
    addObjectActions();
    menu_->addSeparator();
    addStackActions();
}

void BoardActions::addObjectActions() {
    const auto isOnObject = [this] { return state_.objectAt(state_.cursor()).has_value(); };
    const auto allowsCopies = [this, isOnObject] {
        return isOnObject() && Rules::namesMayRepeat(state_.instance().match);
    };
    add(tr("&Type Names Here"), {Qt::Key_Return, Qt::Key_Enter}, [this] { typing_->begin(); });
    add(tr("&Add Object"), {Qt::Key_Insert}, [this] { state_.addObject(state_.cursor().stack); });
    add(
        tr("Add &Copy"), {Qt::CTRL | Qt::Key_D}, [this] { addCopy(); }, allowsCopies);
    add(
        tr("&Pick Up"), {Qt::Key_Space}, [this] { state_.pickUp(state_.cursor()); }, isOnObject);
    add(
        tr("Re&name"), {Qt::Key_F2}, [this] { renaming_->begin(Edits::Copies::All); }, isOnObject);
    add(
        tr("Rename &Only This Copy"), {Qt::SHIFT | Qt::Key_F2},
        [this] { renaming_->begin(Edits::Copies::One); }, allowsCopies);
    add(
        tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { deleteObject(); }, isOnObject);
}

void BoardActions::addStackActions() {
    const auto addMove = [this](const QString& text, const QKeySequence& keys, int step, bool onBothBoards) {
        const auto target = [this, step] { return state_.cursor().stack + step; };
        add(
            text, {keys}, [this, target, onBothBoards] { moveStack(target(), onBothBoards); },
            [this, target] { return target() >= 0 && target() < state_.instance().stackCount(); });
    };
    add(tr("Add &Stack to the Right"), {Qt::CTRL | Qt::Key_I},
        [this] { insertStack(state_.cursor().stack + 1); });
    add(tr("Re&move Stack"), {Qt::CTRL | Qt::Key_Delete, Qt::CTRL | Qt::Key_Backspace},
        [this] { removeStack(); });
    addMove(tr("Move Stack &Left"), Qt::CTRL | Qt::Key_Left, -1, true);
    addMove(tr("Move Stack &Right"), Qt::CTRL | Qt::Key_Right, 1, true);
    addMove(tr("Move Left on This Board Only"), Qt::CTRL | Qt::SHIFT | Qt::Key_Left, -1, false);
    addMove(tr("Move Right on This Board Only"), Qt::CTRL | Qt::SHIFT | Qt::Key_Right, 1, false);
}

void BoardActions::add(const QString& text, const QList<QKeySequence>& keys,
                       const std::function<void()>& command, const std::function<bool()>& applies) {
    // The menu only names the keys: as shortcuts they would compete with the player's.
    QAction* action = menu_->addAction(text + '\t' + keys.front().toString(QKeySequence::NativeText));
    action->setData(QVariant::fromValue(keys));
    entries_.push_back({action, applies ? applies : [] { return true; }});
    connect(action, &QAction::triggered, this, command);
}

const BoardActions::Entry* BoardActions::actionFor(const QKeySequence& keys) const {
    const auto entry = std::ranges::find_if(entries_, [&](const Entry& candidate) {
        return candidate.action->data().value<QList<QKeySequence>>().contains(keys);
    });
    return entry == entries_.end() ? nullptr : &*entry;
}

bool BoardActions::trigger(const QKeySequence& keys) {
    const Entry* entry = actionFor(keys);
    if (entry == nullptr || !entry->applies()) {
        return false;
    }
    entry->action->setEnabled(true);
    entry->action->trigger();
    return true;
}

void BoardActions::showMenu(QPoint globalPoint) {
    for (const Entry& entry : entries_) {
        entry.action->setEnabled(entry.applies());
    }
    menu_->popup(globalPoint);
}

void BoardActions::addCopy() {
    const int stack = state_.cursor().stack;
    const ObjectId object = *state_.objectAt(state_.cursor());
    state_.model().place(tr("Add Copy"), state_.side(), [&](const Instance& instance) {
        if (state_.heightOf(stack) == Rules::capacity(instance, stack)) {
            throw InputError(tr("stack %1 is full").arg(stack + 1).toStdString());
        }
        std::vector<int> heights(instance.stackCount());
        heights[stack] = state_.heightOf(stack) + 1;
        return Edits::fill(instance, state_.side(), heights, object);
    });
}

void BoardActions::deleteObject() {
    const ObjectId object = *state_.objectAt(state_.cursor());
    state_.model().document().edit(
        tr("Delete Object"), [object](const Instance& instance) { return Edits::remove(instance, object); });
}

void BoardActions::insertStack(int stack) {
    if (state_.model().document().edit(tr("Add Stack"), [stack](const Instance& instance) {
            return Edits::insertStack(instance, stack);
        })) {
        state_.setCursor({stack, 0});
    }
}

void BoardActions::removeStack() {
    Document& document = state_.model().document();
    const int stack = state_.cursor().stack;
    const bool isEmpty = document.instance().start[stack].empty() && document.instance().goal[stack].empty();
    const auto remove = [stack](const Instance& instance) { return Edits::removeStack(instance, stack); };
    if (document.edit(tr("Remove Stack"), remove) && !isEmpty) {
        emit document.notice(
            tr("The objects of stack %1 were moved to the nearest free slots.").arg(stack + 1));
    }
}

void BoardActions::moveStack(int to, bool onBothBoards) {
    const Position from = state_.cursor();
    const std::optional<Side> only = onBothBoards ? std::nullopt : std::optional(state_.side());
    state_.model().document().edit(tr("Move Stack"), [&](const Instance& instance) {
        return Edits::moveStack(instance, from.stack, to, only);
    });
    state_.setCursor({to, from.height});
}

} // namespace poppush
