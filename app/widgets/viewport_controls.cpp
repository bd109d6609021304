#include "app/widgets/viewport_controls.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/widgets/board_viewport.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QPainter>
#include <QScrollBar>
#include <QWidget>

namespace poppush {
namespace {

constexpr int buttonSize = 22;

class ZoomButton : public QAbstractButton {
public:
    enum Symbol { Minus, Plus, Corners };

    ZoomButton(Symbol symbol, const char* name, const QString& text, const QKeySequence& keys, QWidget* row)
        : QAbstractButton(row), symbol_(symbol) {
        setObjectName(name);
        setAccessibleName(text);
        setToolTip(ViewportControls::tr("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
        setGeometry(symbol * (buttonSize + 2), 0, buttonSize, buttonSize);
        setFocusPolicy(Qt::NoFocus); // The keys go to the board.
        setAttribute(Qt::WA_Hover);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = screenTheme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(theme.border);
        painter.setBrush(isEnabled() && underMouse() ? theme.accentTint : theme.card);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.translate(QRectF(rect()).center());
        painter.setPen(QPen(isEnabled() ? theme.text : theme.disabledText, 1.4, Qt::SolidLine, Qt::RoundCap));
        for (int arm = 0; arm < 4; ++arm) {
            if (symbol_ == Corners) {
                painter.drawPolyline(QPolygonF({QPointF(2, 4.5), QPointF(4.5, 4.5), QPointF(4.5, 2)}));
            } else if (symbol_ == Plus || arm % 2 == 0) {
                painter.drawLine(QPointF(), QPointF(4.5, 0));
            }
            painter.rotate(90);
        }
    }

private:
    Symbol symbol_;
};

void showScroll(QScrollBar* bar, const QRect& place, double hiddenBefore, double shown, double whole) {
    const QSignalBlocker quiet(bar);
    bar->setGeometry(place);
    bar->setRange(0, qRound(whole - shown));
    bar->setPageStep(qRound(shown));
    bar->setSingleStep(20);
    bar->setValue(qRound(hiddenBefore));
}

BoardViewport& inFocusOr(BoardViewport& usual) {
    const QWidget* focus = QApplication::focusWidget();
    auto* focused =
        focus != nullptr ? focus->findChild<BoardViewport*>({}, Qt::FindDirectChildrenOnly) : nullptr;
    return focused != nullptr ? *focused : usual;
}

} // namespace

ViewportControls::ViewportControls(BoardViewport& viewport, QWidget* widget)
    : QObject(&viewport), viewport_(viewport), widget_(widget),
      across_(new QScrollBar(Qt::Horizontal, widget)), down_(new QScrollBar(Qt::Vertical, widget)),
      buttons_(new QWidget(widget)), zoomOut_(new ZoomButton(ZoomButton::Minus, "zoomOut", tr("Zoom Out"),
                                                             Qt::CTRL | Qt::Key_Minus, buttons_)),
      zoomIn_(new ZoomButton(ZoomButton::Plus, "zoomIn", tr("Zoom In"), Qt::CTRL | Qt::Key_Plus, buttons_)),
      fit_(new ZoomButton(ZoomButton::Corners, "fit", tr("Fit"), Qt::CTRL | Qt::Key_0, buttons_)) {
    across_->setAccessibleName(tr("Pan across"));
    down_->setAccessibleName(tr("Pan up and down"));
    buttons_->resize(buttons_->childrenRect().size());
    for (QWidget* control : std::initializer_list<QWidget*>{across_, down_, buttons_}) {
        control->hide();
        control->setCursor(Qt::ArrowCursor);
        control->setAttribute(Qt::WA_NoMousePropagation); // A click on a disabled button must not edit.
    }
    connect(zoomOut_, &QAbstractButton::clicked, &viewport, &BoardViewport::zoomOut);
    connect(zoomIn_, &QAbstractButton::clicked, &viewport, &BoardViewport::zoomIn);
    connect(fit_, &QAbstractButton::clicked, &viewport, &BoardViewport::fit);
    connect(across_, &QScrollBar::valueChanged, this, [this](int value) {
        emit scrolled({value + viewport_.layout().extent().left(), 0});
    });
    connect(down_, &QScrollBar::valueChanged, this, [this](int value) {
        emit scrolled({0, value + viewport_.layout().extent().top()});
    });
}

void ViewportControls::setHovered(bool isHovered) {
    isHovered_ = isHovered;
    refresh();
}

void ViewportControls::refresh() {
    const BoardLayout layout = viewport_.layout();
    const bool isZoomed = !viewport_.isFitted();
    const QRect view = widget_->rect().marginsRemoved(scrollBarMargins);
    const QRectF board = layout.extent();
    showScroll(across_, {0, view.height(), widget_->width(), scrollBarMargins.bottom()}, -board.left(),
               view.width(), board.width());
    showScroll(down_, {view.width(), 0, scrollBarMargins.right(), view.height()}, -board.top(), view.height(),
               board.height());
    across_->setVisible(isZoomed && across_->maximum() > 0);
    down_->setVisible(isZoomed && down_->maximum() > 0);

    // On a fitted board, covering a slot or the rail is worth it only where slots are small.
    buttons_->move(view.width() - buttons_->width(), 0);
    const bool coversBoard = board.intersects(buttons_->geometry());
    const bool isCrowded = layout.objectSize().height() < 14 || layout.objectSize().width() < 24;
    buttons_->setVisible(isZoomed || (isHovered_ && viewport_.canZoomIn() && (isCrowded || !coversBoard)));
    zoomOut_->setEnabled(isZoomed);
    zoomIn_->setEnabled(viewport_.canZoomIn());
    fit_->setEnabled(isZoomed);
}

QList<QAction*> makeZoomActions(BoardViewport& usual) {
    const auto make = [&usual](const QString& text, const QList<QKeySequence>& keys, auto command) {
        auto* action = new QAction(text, &usual);
        action->setObjectName("zoom");
        action->setShortcuts(keys);
        QObject::connect(action, &QAction::triggered, &usual,
                         [&usual, command] { (inFocusOr(usual).*command)(); });
        return action;
    };
    return {make(BoardViewport::tr("Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                 &BoardViewport::zoomIn),
            make(BoardViewport::tr("Zoom &Out"), {Qt::CTRL | Qt::Key_Minus}, &BoardViewport::zoomOut),
            make(BoardViewport::tr("&Fit"), {Qt::CTRL | Qt::Key_0}, &BoardViewport::fit)};
}

} // namespace poppush
