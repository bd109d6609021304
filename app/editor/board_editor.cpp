#include "app/editor/board_editor.h"

#include "app/drawing/board_painter.h"
#include "app/drawing/card.h"

#include <poppush/inspect.h>

#include <QApplication>
#include <QInputDialog>
#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

namespace poppush {
namespace {

/// A plus, or turned by 45 degrees a cross.
void paintCross(QPainter& painter, QPointF centre, double radius, double degrees, const QColor& colour) {
    painter.save();
    painter.translate(centre);
    painter.rotate(degrees);
    painter.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(-radius, 0), QPointF(radius, 0));
    painter.drawLine(QPointF(0, -radius), QPointF(0, radius));
    painter.restore();
}

} // namespace

BoardEditor::BoardEditor(Document& document, Side side, QWidget* parent)
    : QWidget(parent), document_(document), side_(side) {
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(160, 100);
    connect(&document, &Document::instanceChanged, this, &BoardEditor::followDocument);
    followDocument();
}

void BoardEditor::followDocument() {
    styles_ = objectStyles(document_.instance(), screenTheme());
    stuck_ = checkFeasibility(document_.instance()).stuck;
    selected_.reset();
    press_.reset();
    update();
}

const Arrangement& BoardEditor::arrangement() const {
    return arrangementOf(document_.instance(), side_);
}

BoardLayout BoardEditor::boardLayout() const {
    return {rect(), document_.instance().stackCount(), document_.instance().depth};
}

QRectF BoardEditor::deleteButtonRect(Position position) const {
    const QRectF object = boardLayout().objectRect(position);
    const bool fits = object.width() >= 36 && object.height() >= 15;
    return fits ? QRectF(object.right() - 15, object.top() + 1, 14, 14) : QRectF();
}

std::optional<ObjectId> BoardEditor::objectAt(std::optional<Position> slot) const {
    if (slot && slot->height < std::ssize(arrangement()[slot->stack])) {
        return arrangement()[slot->stack][slot->height];
    }
    return std::nullopt;
}

std::optional<Position> BoardEditor::dropSlot(QPointF point) const {
    const bool isNear = QRectF(rect()).adjusted(-12, -40, 12, 12).contains(point);
    return isNear ? std::optional(boardLayout().nearestSlot(point)) : std::nullopt;
}

bool BoardEditor::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<ObjectId> object = objectAt(boardLayout().slotAt(help->pos()));
    QToolTip::showText(help->globalPos(), object ? plainToolTip(styles_[*object].name) : QString(), this);
    return true;
}

void BoardEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const BoardLayout layout = boardLayout();
    BoardPainter board(painter, layout, styles_, screenTheme());
    board.stacks();
    if (press_ && press_->dragging && pointer_) {
        paintDrag(board, layout);
        return;
    }
    board.objects(arrangement());
    const std::vector<Position> positions = positionsOf(arrangement());
    for (const ObjectId object : stuck_) {
        board.outline(layout.objectRect(positions[object]), screenTheme().bad);
    }
    if (selected_ && hasFocus()) {
        board.outline(layout.objectRect(positions[*selected_]), screenTheme().text);
    }
    paintHover(painter, board, layout);
}

/// Shows the board as the drop would leave it.
void BoardEditor::paintDrag(BoardPainter& board, const BoardLayout& layout) const {
    const ObjectId dragged = *objectAt(press_->slot);
    Arrangement preview = arrangement();
    QColor outline = screenTheme().accent;
    try {
        const Position to = dropSlot(*pointer_).value_or(press_->slot);
        preview = arrangementOf(Edits::move(document_.instance(), side_, dragged, to), side_);
    } catch (const InputError&) {
        outline = screenTheme().bad;
    }
    board.objects(preview);
    board.gap(layout.objectRect(positionsOf(preview)[dragged]), outline);
    board.object(dragged, layout.objectRect(press_->slot).translated(*pointer_ - press_->point));
}

void BoardEditor::paintHover(QPainter& painter, BoardPainter& board, const BoardLayout& layout) const {
    const std::optional<Position> slot = pointer_ ? layout.slotAt(*pointer_) : std::nullopt;
    if (!slot) {
        return;
    }
    if (!objectAt(slot)) {
        const QRectF free =
            layout.objectRect({slot->stack, static_cast<int>(arrangement()[slot->stack].size())});
        board.gap(free, screenTheme().accent);
        paintCross(painter, free.center(), std::min(6.0, free.height() / 4), 0, screenTheme().accent);
    } else if (const QRectF button = deleteButtonRect(*slot); !button.isEmpty()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(button.contains(*pointer_) ? screenTheme().bad : screenTheme().text);
        painter.drawEllipse(button);
        paintCross(painter, button.center(), 3.5, 45, screenTheme().card);
    }
}

void BoardEditor::mousePressEvent(QMouseEvent* event) {
    const std::optional<Position> slot = boardLayout().slotAt(event->position());
    selected_ = objectAt(slot);
    press_.reset();
    if (slot && event->button() == Qt::LeftButton) {
        press_ = Press{event->position(), *slot};
    }
    update();
}

void BoardEditor::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (press_ && objectAt(press_->slot) &&
        (*pointer_ - press_->point).manhattanLength() >= QApplication::startDragDistance() / 2.0) {
        press_->dragging = true;
    }
    const bool overObject = objectAt(boardLayout().slotAt(*pointer_)).has_value();
    setCursor(press_ && press_->dragging ? Qt::ClosedHandCursor
              : overObject               ? Qt::OpenHandCursor
                                         : Qt::ArrowCursor);
    update();
}

void BoardEditor::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    unsetCursor();
    update();
    if (!press) {
        return;
    }
    if (!press->dragging) {
        if (boardLayout().slotAt(event->position()) == press->slot) {
            click(press->point, press->slot);
        }
    } else if (const std::optional<Position> to = dropSlot(event->position())) {
        const ObjectId object = *objectAt(press->slot);
        document_.edit(tr("Move Object"),
                       [&](const Instance& instance) { return Edits::move(instance, side_, object, *to); });
    }
}

void BoardEditor::click(QPointF point, Position slot) {
    if (const std::optional<ObjectId> object = objectAt(slot); !object) {
        document_.edit(tr("Add Object"),
                       [&](const Instance& instance) { return Edits::add(instance, side_, slot.stack); });
    } else if (deleteButtonRect(slot).contains(point)) {
        remove(*object);
    }
}

void BoardEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    // If the first click made an edit, nothing is selected, and the second is just another click.
    if (selected_ && selected_ == objectAt(boardLayout().slotAt(event->position()))) {
        askForName(*selected_);
    } else {
        mousePressEvent(event);
    }
}

void BoardEditor::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

void BoardEditor::keyPressEvent(QKeyEvent* event) {
    if (press_ && event->key() == Qt::Key_Escape) {
        press_.reset();
        update();
    } else if (selected_ && (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)) {
        remove(*selected_);
    } else if (selected_ && event->key() == Qt::Key_F2) {
        askForName(*selected_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void BoardEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (const std::optional<ObjectId> object = objectAt(boardLayout().slotAt(event->pos()))) {
        QMenu menu(this);
        const QAction* renameAction = menu.addAction(tr("&Rename…"));
        const QAction* deleteAction = menu.addAction(tr("&Delete"));
        const QAction* chosen = menu.exec(event->globalPos());
        if (chosen == renameAction) {
            askForName(*object);
        } else if (chosen == deleteAction) {
            remove(*object);
        }
    }
}

void BoardEditor::remove(ObjectId object) {
    document_.edit(tr("Delete Object"),
                   [object](const Instance& instance) { return Edits::remove(instance, object); });
}

void BoardEditor::askForName(ObjectId object) {
    bool accepted = false;
    const QString name = QInputDialog::getText(this, tr("Rename"), tr("Name"), QLineEdit::Normal,
                                               styles_[object].name, &accepted);
    if (accepted) {
        document_.edit(tr("Rename Object"), [&](const Instance& instance) {
            return Edits::rename(instance, object,
                                 name.simplified().normalized(QString::NormalizationForm_C).toStdString());
        });
    }
}

} // namespace poppush
