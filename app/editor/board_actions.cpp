#include "app/editor/board_actions.h"

#include "app/session/side_effects.h"
#include "core/model/kinds.h"

#include <algorithm>

namespace poppush {

BoardActions::BoardActions(BoardState& state, QWidget* board)
    : state_(state), typing_(new TypingField(state, board)), renaming_(new RenameField(state, board)),
      exitTyping_(new ExitField(state, board)), menu_(new QMenu(board)) {
    addObjectActions();
    menu_->addSeparator();
    addGoalActions();
    menu_->addSeparator();
    addDepthActions();
    menu_->addSeparator();
    addStackActions();
}

void BoardActions::beginTyping(const QString& text) {
    if (state_.isDrawn()) {
        typing_->begin(text);
    } else if (state_.instance().match == Match::Retrieve) {
        exitTyping_->begin(text);
    }
}

void BoardActions::addObjectActions() {
    const auto onObject = [this] { return isOnObject(); };
    const auto hasCopies = [this] {
        const std::vector<std::string>& names = state_.instance().names;
        return isOnObject() && std::ranges::count(names, names[*state_.objectAt(state_.cursor())]) > 1;
    };
    add(tr("&Type Names Here"), {Qt::Key_Return, Qt::Key_Enter}, [this] { typing_->begin(); });
    add(tr("&Add Object"), {Qt::Key_Insert}, [this] { state_.addObject(state_.cursor().stack); });
    add(
        tr("Add &Copy"), {Qt::CTRL | Qt::Key_D}, [this] { addCopy(); }, onObject);
    add(
        tr("&Pick Up"), {Qt::Key_Space}, [this] { state_.pickUp(state_.cursor()); }, onObject);
    add(
        tr("Re&name"), {Qt::Key_F2}, [this] { renaming_->begin(Edits::Copies::All); }, onObject);
    add(tr("Rename &Only This Copy"), {Qt::SHIFT | Qt::Key_F2}, [this] {
        renaming_->begin(Edits::Copies::One);
    }).suits = hasCopies;
    add(
        tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { deleteObject(); }, onObject);
}

void BoardActions::addGoalActions() {
    const auto onObject = [this] { return isOnObject(); };
    const auto onWanted = [this] {
        return isOnObject() && isWanted(state_.instance(), *state_.objectAt(state_.cursor()));
    };
    const auto mayBeOpen = [this] { return traitsOf(state_.instance().match).fixesStacks; };
    const auto hasLeavers = [this] { return state_.isDrawn() && state_.instance().match == Match::Retrieve; };

    Entry& free = add(
        tr("&Its Place Does Not Matter"), {Qt::CTRL | Qt::Key_L}, [this] { toggleWanted(); }, onObject);
    free.suits = mayBeOpen;
    free.isChecked = [this, onWanted] { return isOnObject() && !onWanted(); };
    Entry& open =
        add(tr("Open Stac&k: May Hold More Than Its Goal"), {Qt::CTRL | Qt::Key_K}, [this] { toggleOpen(); });
    open.suits = mayBeOpen;
    open.isChecked = [this] { return std::ranges::count(state_.instance().open, state_.cursor().stack) > 0; };

    Entry& leaves = add(
        tr("&It Has to Leave"), {Qt::CTRL | Qt::Key_L}, [this] { toggleWanted(); }, onObject);
    leaves.suits = hasLeavers;
    leaves.isChecked = onWanted;
    add(
        tr("Leave &Earlier"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Up}, [this] { delayExit(-1); }, onWanted)
        .suits = hasLeavers;
    add(
        tr("Lea&ve Later"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Down}, [this] { delayExit(1); }, onWanted)
        .suits = hasLeavers;
    add(tr("&Type the Exit Order"), {Qt::Key_Return, Qt::Key_Enter}, [this] { beginTyping(); }).suits =
        [this] { return !state_.isDrawn() && state_.instance().match == Match::Retrieve; };
}

void BoardActions::addDepthActions() {
    const auto depthHere = [this] { return state_.instance().depthOf(state_.cursor().stack); };
    const auto addStep = [&](const QString& text, const QKeySequence& keys, int step) {
        const auto depthOf = [this, step](int stack) {
            return state_.instance().depthOf(stack) + (stack == state_.cursor().stack ? step : 0);
        };
        add(
            text, {keys}, [this, depthOf] { setDepths(depthOf); },
            [depthHere, step] { return depthHere() + step >= 1 && depthHere() + step <= maxDepth; });
    };
    addStep(tr("Make T&his Stack Deeper"), Qt::CTRL | Qt::Key_Up, 1);
    addStep(tr("Make This Stack Shallo&wer"), Qt::CTRL | Qt::Key_Down, -1);
    add(tr("&Give All Stacks This Depth"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D}, [this, depthHere] {
        setDepths([depthHere](int /*stack*/) { return depthHere(); });
    }).suits = [this] { return state_.isDrawn() && !state_.instance().depths.empty(); };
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

BoardActions::Entry& BoardActions::add(const QString& text, const QList<QKeySequence>& keys,
                                       const std::function<void()>& command,
                                       const std::function<bool()>& applies) {
    // The menu only names the keys: as shortcuts they would compete with the player's.
    QAction* action = menu_->addAction(text + '\t' + keys.front().toString(QKeySequence::NativeText));
    action->setData(QVariant::fromValue(keys));
    connect(action, &QAction::triggered, this, command);
    entries_.push_back(
        {action, applies ? applies : [] { return true; }, [this] { return state_.isDrawn(); }});
    return entries_.back();
}

const BoardActions::Entry* BoardActions::actionFor(const QKeySequence& keys) const {
    const auto entry = std::ranges::find_if(entries_, [&](const Entry& candidate) {
        return candidate.action->data().value<QList<QKeySequence>>().contains(keys) && candidate.suits();
    });
    return entry == entries_.end() ? nullptr : &*entry;
}

bool BoardActions::trigger(const QKeySequence& keys) {
    const Entry* entry = actionFor(keys);
    if (entry == nullptr || !entry->applies()) {
        return false;
    }
    entry->action->setVisible(true);
    entry->action->setEnabled(true);
    entry->action->trigger();
    return true;
}

void BoardActions::showMenu(QPoint globalPoint) {
    for (const Entry& entry : entries_) {
        entry.action->setVisible(entry.suits());
        entry.action->setEnabled(entry.applies());
        entry.action->setCheckable(entry.isChecked != nullptr);
        entry.action->setChecked(entry.isChecked && entry.isChecked());
    }
    if (std::ranges::any_of(entries_, [](const Entry& entry) { return entry.suits(); })) {
        menu_->popup(globalPoint);
    }
}

void BoardActions::addCopy() {
    const int stack = state_.cursor().stack;
    const ObjectId object = *state_.objectAt(state_.cursor());
    state_.model().place(tr("Add Copy"), state_.side(), [&](const Instance& instance) {
        if (state_.heightOf(stack) == instance.depthOf(stack)) {
            throw InputError(tr("stack %1 is full").arg(stack + 1).toStdString());
        }
        std::vector<int> heights(instance.stackCount());
        heights[stack] = state_.heightOf(stack) + 1;
        return Edits::fill(instance, state_.side(), heights, object);
    });
}

void BoardActions::toggleWanted() {
    Document& document = state_.model().document();
    const ObjectId object = *state_.objectAt(state_.cursor());
    const Instance before = document.instance();
    const bool wanted = !isWanted(before, object);
    const QString undoText = before.match == Match::Retrieve ? tr("Change Exit Order")
                             : wanted                        ? tr("Put Back in the Goal")
                                                             : tr("Leave Out of the Goal");
    if (document.edit(undoText,
                      [&](const Instance& instance) { return Edits::setWanted(instance, object, wanted); }) &&
        document.instance().open != before.open) {
        emit document.notice(tr("%1 may now end in any open stack. Stack %2 was opened to make room, and a "
                                "right-click opens others.")
                                 .arg(QString::fromStdString(before.names[object]),
                                      QString::number(positionsOf(before.goal)[object].stack + 1)));
    }
}

void BoardActions::toggleOpen() {
    Document& document = state_.model().document();
    const Instance before = document.instance();
    const int stack = state_.cursor().stack;
    const bool opens = std::ranges::count(before.open, stack) == 0;
    document.edit(opens ? tr("Open Stack") : tr("Close Stack"),
                  [&](const Instance& instance) { return Edits::setOpen(instance, stack, opens); });
    if (!freeObjectsOf(before).empty()) {
        document.announce(SideEffects::ofClosing(before, document.instance()));
    }
}

void BoardActions::delayExit(int turns) {
    const ObjectId object = *state_.objectAt(state_.cursor());
    state_.model().document().edit(tr("Change Exit Order"), [=](const Instance& instance) {
        return Edits::delayExit(instance, object, turns);
    });
}

void BoardActions::setDepths(const std::function<int(int stack)>& depthOf) {
    Document& document = state_.model().document();
    const Instance before = document.instance();
    std::vector<int> depths(before.stackCount());
    for (int stack = 0; stack < before.stackCount(); ++stack) {
        depths[stack] = depthOf(stack);
    }
    document.edit(tr("Change Depth"),
                  [&](const Instance& instance) { return Edits::setDepths(instance, depths); });
    document.announce(SideEffects::ofResizing(before, document.instance()));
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
    const Instance before = document.instance();
    if (document.edit(tr("Remove Stack"),
                      [stack](const Instance& instance) { return Edits::removeStack(instance, stack); })) {
        QStringList sentences = SideEffects::ofClosing(before, document.instance());
        if (!before.start[stack].empty() || !before.goal[stack].empty()) {
            sentences.prepend(
                tr("The objects of stack %1 were moved to the nearest free slots.").arg(stack + 1));
        }
        document.announce(sentences);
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
