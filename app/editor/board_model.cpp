#include "app/editor/board_model.h"

#include "app/widgets/appearance.h"

#include <poppush/inspect.h>

namespace poppush {
namespace {

std::size_t indexOf(Side side) {
    return side == Side::Start ? 0 : 1;
}

bool anyChangedStack(const Instance& before, const Instance& after, Side side) {
    const std::vector<Position> from = positionsOf(arrangementOf(before, side));
    const std::vector<Position> to = positionsOf(arrangementOf(after, side));
    for (std::size_t object = 0; object < std::min(from.size(), to.size()); ++object) {
        if (from[object].stack != to[object].stack && before.names[object] == after.names[object]) {
            return true;
        }
    }
    return false;
}

} // namespace

BoardModel::BoardModel(Document& document) : document_(document) {
    show(document.instance());
    connect(&document, &Document::instanceChanged, this, [this] {
        isPreview_ = false;
        problem_.clear();
        show(document_.instance());
        emit edited();
        emit changed();
    });
}

void BoardModel::show(Instance instance) {
    shown_ = std::move(instance);
    styles_ = objectStyles(shown_, screenTheme());
    stuck_ = checkFeasibility(shown_).stuck;
    positions_ = {positionsOf(shown_.start), positionsOf(shown_.goal)};
    pointed_ = {};
}

Position BoardModel::positionOf(Side side, ObjectId object) const {
    return positions_[indexOf(side)][object];
}

bool BoardModel::preview(const Change& change) {
    problem_.clear();
    try {
        show(change(document_.instance()));
        isPreview_ = true;
    } catch (const InputError& error) {
        problem_ = QString::fromUtf8(error.what());
    }
    emit changed();
    return problem_.isEmpty();
}

void BoardModel::endPreview() {
    if (isPreview_ || !problem_.isEmpty()) {
        isPreview_ = false;
        problem_.clear();
        show(document_.instance());
        emit changed();
    }
}

bool BoardModel::place(const QString& undoText, Side side, const Change& change, Document::Step step) {
    const Instance before = document_.instance();
    if (!document_.edit(undoText, change, step)) {
        return false;
    }
    QStringList notices;
    if (document_.instance().depth != before.depth) {
        notices << tr("The depth grew to %1 to hold that stack.").arg(document_.instance().depth);
    }
    if (side == Side::Start && anyChangedStack(before, document_.instance(), Side::Goal)) {
        notices << tr("Copies of a name share one goal stack, so the goal was rearranged to hold them.");
    }
    if (!notices.isEmpty()) {
        emit document_.notice(notices.join(' '));
    }
    return true;
}

void BoardModel::pointAt(Side side, std::optional<Position> slot) {
    const Arrangement& arrangement = arrangementOf(shown_, side);
    std::optional<ObjectId> object;
    if (slot && slot->stack < std::ssize(arrangement) &&
        slot->height < std::ssize(arrangement[slot->stack])) {
        object = arrangement[slot->stack][slot->height];
    }
    if (std::exchange(pointed_[indexOf(side)], object) != object) {
        emit litChanged();
    }
}

std::vector<ObjectId> BoardModel::lit(Side side) const {
    std::vector<ObjectId> objects;
    if (const std::optional<ObjectId> pointed = pointed_[indexOf(otherSide(side))]) {
        for (const ObjectId object : shown_.goal[positionOf(Side::Goal, *pointed).stack]) {
            if (shown_.names[object] == shown_.names[*pointed]) {
                objects.push_back(object);
            }
        }
    }
    return objects;
}

} // namespace poppush
