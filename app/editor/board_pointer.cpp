#include "app/editor/board_pointer.h"

#include <QApplication>
#include <QMouseEvent>

namespace poppush {

using Kind = BoardTarget::Kind;

BoardPointer::BoardPointer(BoardState& state, BoardActions& actions, const QWidget& board)
    : state_(state), actions_(actions), board_(board) {
    connect(&state.model(), &BoardModel::edited, this, [this] { press_.reset(); });
}

BoardTarget BoardPointer::hover() const {
    return point_ && drag() == Drag::None ? targetAt(state_, *point_) : BoardTarget();
}

bool BoardPointer::isNear(QPointF point) const {
    return QRectF(board_.rect()).adjusted(-12, -40, 12, 24).contains(point);
}

void BoardPointer::press(const QMouseEvent& event) {
    point_ = event.position();
    if (state_.carry() && !press_ && event.button() == Qt::LeftButton) { // Picked up by key or from the menu.
        state_.carryTo(state_.layout().nearestSlot(*point_));
        state_.drop();
        return;
    }
    cancel();
    const BoardTarget target = hover();
    if (!state_.isDrawn() && event.button() == Qt::LeftButton &&
        event.type() == QEvent::MouseButtonDblClick) {
        actions_.beginTyping();
    } else if (target.kind != Kind::Nothing && event.button() == Qt::LeftButton) {
        press_ = Press{*point_, target, state_.layout().objectRect(target.slot).center() - *point_,
                       event.type() == QEvent::MouseButtonDblClick};
        state_.setCursor(target.slot);
    }
}

void BoardPointer::move(const QMouseEvent& event) {
    const BoardTarget hovered = hover();
    const QPointF point = event.position();
    QPointF last = std::exchange(point_, point).value_or(point);
    if (press_ && drag() == Drag::None &&
        (point - press_->point).manhattanLength() >= QApplication::startDragDistance() / 2.0) {
        beginDrag(event.modifiers());
        last = press_->point;
    }
    const Position slot = isNear(point) || !press_ ? state_.layout().nearestSlot(point) : press_->target.slot;
    if (drag() == Drag::Object) {
        state_.carryTo(slot);
    } else if (drag() == Drag::Paint) {
        paint(last, point);
    } else if (drag() == Drag::Reorder) {
        press_->toStack = slot.stack;
        const bool isAlone = event.modifiers().testFlag(Qt::ShiftModifier);
        state_.model().preview([&](const Instance& instance) {
            return Edits::moveStack(instance, press_->target.slot.stack, slot.stack,
                                    isAlone ? std::optional(state_.side()) : std::nullopt);
        });
    }
    if (drag() != Drag::None || hover() != hovered) {
        emit state_.changed();
    }
}

void BoardPointer::beginDrag(Qt::KeyboardModifiers modifiers) {
    const BoardTarget target = press_->target;
    const bool copies = modifiers.testFlag(Qt::ControlModifier);
    if (target.isUnderStack()) {
        press_->drag = Drag::Reorder;
    } else if (target.isOnObject() && !copies) {
        press_->drag = Drag::Object;
        state_.pickUp(target.slot);
    } else {
        press_->drag = Drag::Paint;
        press_->brush = state_.objectAt(target.slot);
        press_->heights.resize(state_.instance().stackCount());
    }
}

BoardModel::Change BoardPointer::fill(const std::vector<int>& heights, std::optional<ObjectId> brush) const {
    return [heights, brush, side = state_.side()](const Instance& instance) {
        return Edits::fill(instance, side, heights, brush);
    };
}

/// Visits every stack between the two points, since a quick hand skips some.
void BoardPointer::paint(QPointF from, QPointF to) {
    const BoardLayout layout = state_.layout();
    const int steps = 1 + static_cast<int>(2 * std::abs(to.x() - from.x()) / layout.pitch());
    std::vector<int> heights = press_->heights;
    for (int step = 0; step <= steps; ++step) {
        const QPointF point = from + (to - from) * step / steps;
        const Position slot = layout.nearestSlot(point);
        if (isNear(point)) {
            heights[slot.stack] = std::max(heights[slot.stack], slot.height + 1);
        }
    }
    if (heights != press_->heights && state_.model().preview(fill(heights, press_->brush))) {
        press_->heights = std::move(heights);
    }
}

void BoardPointer::release(const QMouseEvent& event) {
    if (!press_ || event.button() != Qt::LeftButton) {
        return;
    }
    const Press press = *std::exchange(press_, std::nullopt);
    if (press.drag == Drag::Object) {
        state_.drop();
    } else if (press.drag == Drag::Paint) {
        finishPainting(press);
    } else if (press.drag == Drag::Reorder) {
        state_.model().endPreview();
        actions_.moveStack(press.toStack, !event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (targetAt(state_, event.position()) == press.target) {
        click(press);
    }
}

void BoardPointer::finishPainting(const Press& press) {
    BoardModel& model = state_.model();
    const ObjectId first = state_.instance().objectCount();
    const QString problem = model.problem();
    model.endPreview();
    model.place(tr("Paint Objects"), state_.side(), fill(press.heights, press.brush));
    if (!problem.isEmpty()) {
        emit model.document().notice(tr("Not all painted: %1.").arg(problem));
    }
    if (state_.instance().objectCount() > first) {
        state_.setCursor(model.positionOf(state_.side(), first));
        if (!press.brush && comesInCopies(state_.instance())) {
            actions_.renaming().begin(Edits::Copies::All, Document::Step::Amending);
        }
    }
}

void BoardPointer::click(const Press& press) {
    const int stack = press.target.slot.stack;
    switch (press.target.kind) {
    case Kind::Object:
        if (press.isSecondClick) {
            actions_.renaming().begin(Edits::Copies::All);
        }
        break;
    case Kind::DeleteObject: actions_.deleteObject(); break;
    case Kind::FreeSlot: state_.addObject(stack); break;
    case Kind::Number: actions_.typing().begin(); break;
    case Kind::RemoveStack: actions_.removeStack(); break;
    case Kind::InsertStack: actions_.insertStack(stack + 1); break;
    case Kind::Nothing: break;
    }
}

void BoardPointer::leave() {
    if (!press_) {
        point_.reset();
        emit state_.changed();
    }
}

void BoardPointer::cancel() {
    const bool wasDragging = drag() != Drag::None;
    press_.reset();
    state_.putBack();
    if (wasDragging) {
        state_.model().endPreview();
        emit state_.changed();
    }
}

} // namespace poppush
