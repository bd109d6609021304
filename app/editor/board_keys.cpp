#include "app/editor/board_keys.h"

#include <QKeyEvent>

#include <algorithm>

namespace poppush {
namespace {

QKeyCombination keysOf(const QKeyEvent& event) {
    return (event.modifiers() & ~Qt::KeypadModifier) | static_cast<Qt::Key>(event.key());
}

bool beginsName(const QKeyEvent& event) {
    // Ctrl with Alt is how Windows reports AltGr, which types letters.
    const bool isCommand =
        event.modifiers().testFlag(Qt::ControlModifier) != event.modifiers().testFlag(Qt::AltModifier);
    return !isCommand && !event.text().trimmed().isEmpty() && event.text().front().isPrint();
}

} // namespace

std::optional<Position> BoardKeys::destination(const QKeyEvent& event) const {
    const Position at = state_.carry() ? state_.carry()->to : state_.cursor();
    const int last = state_.layout().stackCount() - 1; // A large table is shown only in part.
    switch (keysOf(event).toCombined()) {
    case Qt::Key_Left: return Position{at.stack - 1, at.height};
    case Qt::Key_Right: return Position{std::min(at.stack + 1, last), at.height};
    case Qt::Key_Up: return Position{at.stack, at.height + 1};
    case Qt::Key_Down: return Position{at.stack, at.height - 1};
    case Qt::Key_Home: return Position{0, at.height};
    case Qt::Key_End: return Position{last, at.height};
    case Qt::Key_PageUp: return Position{at.stack, maxDepth};
    case Qt::Key_PageDown: return Position{at.stack, 0};
    default: return std::nullopt;
    }
}

bool BoardKeys::leavesToPlayer(const QKeyEvent& event) const {
    if ((isEditing_ && (state_.isDrawn() || state_.instance().match == Match::Retrieve)) || state_.carry()) {
        return false;
    }
    switch (keysOf(event).toCombined()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Home:
    case Qt::Key_End: return true;
    default: return event.key() == Qt::Key_Space || (beginsName(event) && !state_.isOnStandIn());
    }
}

bool BoardKeys::claims(const QKeyEvent& event) const {
    if (leavesToPlayer(event)) {
        return false;
    }
    return (state_.isDrawn() && destination(event)) || actions_.has(keysOf(event)) ||
           (state_.carry() ? event.key() == Qt::Key_Escape : beginsName(event));
}

bool BoardKeys::press(const QKeyEvent& event) {
    if (leavesToPlayer(event)) {
        return false;
    }
    if (!state_.isDrawn() && beginsName(event)) {
        actions_.beginTyping(event.text());
        return true;
    }
    if (!state_.isDrawn()) {
        return actions_.trigger(keysOf(event));
    }
    if (event.key() >= Qt::Key_Left && event.key() <= Qt::Key_PageDown && !state_.carry()) {
        isEditing_ = true; // An arrow that the player has no use for steers the cursor.
    }
    const std::optional<Position> to = destination(event);
    if (state_.carry()) {
        if (to) {
            state_.carryTo(*to);
        } else if (event.key() == Qt::Key_Escape) {
            state_.putBack();
        } else if (event.key() == Qt::Key_Space || event.key() == Qt::Key_Return ||
                   event.key() == Qt::Key_Enter) {
            state_.drop();
        }
    } else if (to) {
        state_.setCursor(*to);
    } else if (event.key() == Qt::Key_Space && !state_.objectAt(state_.cursor())) {
        state_.addObject(state_.cursor().stack);
    } else if (beginsName(event)) {
        actions_.typing().begin(event.text());
    } else {
        return actions_.trigger(keysOf(event));
    }
    return true;
}

} // namespace poppush
