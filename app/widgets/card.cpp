#include "app/widgets/card.h"

#include "app/render/type_setter.h"
#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"

#include <QPainter>
#include <QToolButton>

namespace poppush {
namespace {

void applyRole(QLabel* label, TextRole role) {
    label->setTextFormat(Qt::PlainText);
    switch (role) {
    case TextRole::Headline: label->setFont(themeFont(21, QFont::Bold)); break;
    case TextRole::Title: label->setFont(themeFont(15, QFont::DemiBold)); break;
    case TextRole::Value: label->setFont(themeFont(13, QFont::DemiBold)); break;
    case TextRole::Note:
        label->setFont(themeFont(12));
        setTextColour(label, &Theme::mutedText);
        break;
    }
}

} // namespace

Card::Card(QWidget* parent) : QFrame(parent), column_(new QVBoxLayout(this)) {
    column_->setContentsMargins(14, 12, 14, 12);
    column_->setSpacing(6);
}

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(screenTheme().border);
    painter.setBrush(screenTheme().card);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

QLabel* makeLabel(TextRole role, const QString& text) {
    auto* label = new QLabel(text);
    applyRole(label, role);
    return label;
}

ElidedLabel::ElidedLabel(TextRole role, const QString& text) : QLabel(text) {
    applyRole(this, role);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(rect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

QAbstractButton* makeLinkButton(const QString& text, const QString& toolTip) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(toolTip);
    button->setAccessibleDescription(toolTip);
    button->setFont(themeFont(12, QFont::Medium));
    setThemedStyle(button,
                   "QToolButton { color: %1; border: 2px solid transparent; border-radius: 5px; padding: 0 }"
                   "QToolButton:hover { background: %2 } QToolButton:focus { border-color: %1 }",
                   {&Theme::accent, &Theme::accentTint});
    claimSpaceKey(button);
    return button;
}

TwoLineLabel::TwoLineLabel() {
    setTextFormat(Qt::PlainText);
    setFont(themeFont(13));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(3 * font().pixelSize());
}

void TwoLineLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    TypeSetter(painter, screenTheme().mutedText, font().pixelSize()).paragraph(rect(), text());
}

void setTextColour(QLabel* label, ThemeColour colour) {
    followTheme(label, [label, colour](const Theme& theme) {
        QPalette palette = label->palette();
        palette.setColor(QPalette::WindowText, theme.*colour);
        label->setPalette(palette);
    });
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

void setPlainToolTip(QWidget* widget, const QString& text) {
    widget->setToolTip(plainToolTip(text));
    if (text != widget->accessibleDescription()) { // Qt would send the reader an event all the same.
        widget->setAccessibleDescription(text);
    }
}

} // namespace poppush
