#include "app/widgets/accessible_board.h"

#include "app/render/fitted_name.h"
#include "app/render/kind_words.h"

#include <QAccessibleWidget>
#include <QWidget>

#include <algorithm>
#include <map>

namespace poppush {
namespace {

AccessibleBoard* boardOf(const QObject* widget) {
    return widget->findChild<AccessibleBoard*>({}, Qt::FindDirectChildrenOnly);
}

std::optional<ObjectId> objectIn(const SeenBoard& seen, Position slot) {
    const bool isTaken =
        slot.stack < std::ssize(seen.arrangement) && slot.height < std::ssize(seen.arrangement[slot.stack]);
    return isTaken ? std::optional(seen.arrangement[slot.stack][slot.height]) : std::nullopt;
}

/// Stack by stack from the bottom, then the cursor's slot if that is free.
std::vector<Position> slotsOf(const SeenBoard& seen) {
    std::vector<Position> all;
    for (int stack = 0; stack < std::ssize(seen.arrangement); ++stack) {
        for (int height = 0; height < std::ssize(seen.arrangement[stack]); ++height) {
            all.push_back({stack, height});
        }
    }
    if (seen.cursor && !objectIn(seen, *seen.cursor)) {
        all.push_back(*seen.cursor);
    }
    return all;
}

/// Its first children are the slots, and the widget's own follow.
class BoardInterface : public QAccessibleWidget {
public:
    explicit BoardInterface(QWidget* board) : QAccessibleWidget(board, QAccessible::List) {}
    ~BoardInterface() override {
        for (const auto& [slot, id] : ids_) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    /// Empty once the widget is being destroyed, when `look` would read what is gone.
    [[nodiscard]] SeenBoard seen() const {
        const AccessibleBoard* board = isValid() ? boardOf(object()) : nullptr;
        SeenBoard seen = board != nullptr ? board->look() : SeenBoard();
        return seen.instance != nullptr ? seen : SeenBoard();
    }
    using QAccessibleWidget::widget;

    [[nodiscard]] int childCount() const override {
        return static_cast<int>(slotsOf(seen()).size()) + QAccessibleWidget::childCount();
    }
    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        const std::vector<Position> all = slotsOf(seen());
        const auto count = static_cast<int>(all.size());
        return index >= 0 && index < count ? interfaceOf(all[index])
                                           : QAccessibleWidget::child(index - count);
    }
    [[nodiscard]] QAccessibleInterface* focusChild() const override {
        const std::optional<Position> cursor = seen().cursor;
        return cursor && widget()->hasFocus() ? interfaceOf(*cursor) : QAccessibleWidget::focusChild();
    }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override;
    [[nodiscard]] QAccessibleInterface* childAt(int x, int y) const override;

private:
    [[nodiscard]] QAccessibleInterface* interfaceOf(Position slot) const;

    mutable std::map<std::pair<int, int>, QAccessible::Id> ids_; ///< Of the slots asked for so far.
};

class SlotInterface : public QAccessibleInterface {
public:
    SlotInterface(const BoardInterface& board, Position slot) : board_(board), slot_(slot) {}

    [[nodiscard]] Position slot() const { return slot_; }

    [[nodiscard]] bool isValid() const override { return isIn(board_.seen()); }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QWindow* window() const override { return board_.window(); }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(board_.object());
    }
    [[nodiscard]] QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    [[nodiscard]] int childCount() const override { return 0; }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::ListItem; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        const SeenBoard seen = board_.seen();
        const std::optional<ObjectId> id = objectIn(seen, slot_);
        if (kind == QAccessible::Name) {
            return AccessibleBoard::tr("%1, stack %2, slot %3")
                .arg(id ? isolatedName(QString::fromStdString(seen.instance->names[*id]))
                        : AccessibleBoard::tr("Free"),
                     QString::number(slot_.stack + 1), QString::number(slot_.height + 1));
        }
        if (kind != QAccessible::Description || !id) {
            return {};
        }
        return KindWords::aimOf(*seen.instance, *id);
    }

    [[nodiscard]] QRect rect() const override {
        const SeenBoard seen = board_.seen();
        return isIn(seen) ? seen.rectOf(slot_).toRect().translated(board_.widget()->mapToGlobal(QPoint()))
                          : QRect();
    }

    [[nodiscard]] QAccessible::State state() const override {
        const std::optional<Position> cursor = board_.seen().cursor;
        QAccessible::State state;
        state.focusable = cursor.has_value();
        state.focused = cursor == slot_ && board_.widget()->hasFocus();
        state.invisible = board_.state().invisible;
        state.offscreen = !board_.rect().intersects(rect());
        return state;
    }

private:
    [[nodiscard]] bool isIn(const SeenBoard& seen) const {
        return objectIn(seen, slot_) || seen.cursor == slot_;
    }

    const BoardInterface& board_;
    Position slot_;
};

QAccessibleInterface* BoardInterface::interfaceOf(Position slot) const {
    const auto [place, isNew] = ids_.try_emplace({slot.stack, slot.height});
    if (isNew) {
        place->second = QAccessible::registerAccessibleInterface(new SlotInterface(*this, slot));
    }
    return QAccessible::accessibleInterface(place->second);
}

int BoardInterface::indexOfChild(const QAccessibleInterface* child) const {
    const std::vector<Position> all = slotsOf(seen());
    if (const auto* slot = dynamic_cast<const SlotInterface*>(child)) {
        const auto place = std::ranges::find(all, slot->slot());
        return place != all.end() ? static_cast<int>(place - all.begin()) : -1;
    }
    const int index = QAccessibleWidget::indexOfChild(child);
    return index < 0 ? index : index + static_cast<int>(all.size());
}

QAccessibleInterface* BoardInterface::childAt(int x, int y) const {
    const QPoint point = widget()->mapFromGlobal(QPoint(x, y));
    if (QWidget* control = widget()->childAt(point)) {
        return QAccessible::queryAccessibleInterface(control);
    }
    const SeenBoard board = seen();
    for (const Position slot : slotsOf(board)) {
        if (board.rectOf(slot).contains(point)) {
            return interfaceOf(slot);
        }
    }
    return nullptr;
}

QAccessibleInterface* makeInterface(const QString& /*className*/, QObject* object) {
    const bool isBoard = object != nullptr && object->isWidgetType() && boardOf(object) != nullptr;
    return isBoard ? new BoardInterface(static_cast<QWidget*>(object)) : nullptr;
}

} // namespace

AccessibleBoard::AccessibleBoard(QWidget* widget, std::function<SeenBoard()> look) : look_(std::move(look)) {
    QAccessible::installFactory(makeInterface); // Qt ignores a second call.
    // Giving the widget a name has already made Qt keep a plain interface for it.
    QAccessible::deleteAccessibleInterface(
        QAccessible::uniqueId(QAccessible::queryAccessibleInterface(widget)));
    setParent(widget);
}

void AccessibleBoard::changed() {
    if (!QAccessible::isActive()) {
        return;
    }
    if (Arrangement now = look_().arrangement; now != announced_) {
        announced_ = std::move(now);
        QAccessibleEvent event(parent(), QAccessible::ObjectReorder);
        QAccessible::updateAccessibility(&event);
    }
    QAccessibleInterface* focus = QAccessible::queryAccessibleInterface(parent())->focusChild();
    const bool isSlot = focus != nullptr && focus->object() == nullptr;
    const QString name = isSlot ? focus->text(QAccessible::Name) : QString();
    if (std::exchange(announcedFocus_, name) != name && isSlot) {
        for (const QAccessible::Event type : {QAccessible::NameChanged, QAccessible::Focus}) {
            QAccessibleEvent event(focus, type);
            QAccessible::updateAccessibility(&event);
        }
    }
}

} // namespace poppush
