#include "app/window/app_style.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/window/theme_choice.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QPushButton>
#include <QStyleOption>
#include <QTabBar>
#include <QToolTip>

namespace poppush {
namespace {

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.card, theme.card);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.disabledText);
    }
    palette.setColor(QPalette::Base, theme.card);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.page);
    palette.setColor(QPalette::AlternateBase, theme.page);
    palette.setColor(QPalette::PlaceholderText, theme.mutedText);
    palette.setColor(QPalette::ToolTipBase, theme.card);
    palette.setColor(QPalette::ToolTipText, theme.text);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    return QString(R"(
        QPushButton[primary="true"] { background: %1; color: %2; border: 2px solid transparent; border-radius: 7px; min-height: 34px; padding: 0 10px }
        QPushButton[primary="true"]:hover { background: %3 }
        QPushButton[primary="true"]:focus { background: %3; border-color: %9 }
        QPushButton[primary="true"]:disabled { background: %5; color: %8 }
        QToolBar { background: %4; border: none; border-bottom: 1px solid %5; padding: 0 8px 5px 12px }
        QToolBar QToolButton { border: none; border-radius: 5px; padding: 5px 8px }
        QToolBar QToolButton:checked, QToolBar QToolButton:hover, QToolBar QToolButton:focus { background: %6 }
        QToolBar QToolButton::menu-indicator { image: none }
        poppush--Page { background: %7 }
        QTabBar#pageTabs::tab { color: %8; padding: 7px 12px; border-bottom: 3px solid transparent }
        QTabBar#pageTabs::tab:selected { color: %1; border-bottom-color: %1 }
        QTabBar#pageTabs::tab:hover { background: %6 }
        QTabBar#pageTabs::tab:selected:focus { background: %1; color: %2 }
        QSplitter::handle { image: none }
    )")
        .arg(theme.accent.name(), theme.onAccent.name(), theme.accentPressed.name(), theme.card.name(),
             theme.border.name(), theme.accentTint.name(), theme.page.name(), theme.mutedText.name(),
             theme.text.name());
}

void paintBox(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& border,
              double radius) {
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(border);
    painter->setBrush(fill);
    painter->drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
}

void paintRing(QPainter* painter, const QRectF& rect, double radius) {
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(screenTheme().accent, 2));
    painter->setBrush(Qt::NoBrush);
    painter->drawRoundedRect(rect.adjusted(1, 1, -1, -1), radius, radius);
}

void paintFocus(QPainter* painter, const QStyleOption& option, double radius) {
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        paintRing(painter, option.rect, radius);
    }
}

void paintField(QPainter* painter, const QStyleOption& option) {
    const Theme& theme = screenTheme();
    paintBox(painter, option.rect, option.state.testFlag(QStyle::State_Enabled) ? theme.card : theme.page,
             theme.border, 5);
    paintFocus(painter, option, 5);
}

void paintButton(QPainter* painter, const QStyleOption& option) {
    const Theme& theme = screenTheme();
    const bool isLit =
        option.state.testFlag(QStyle::State_Enabled) &&
        option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On | QStyle::State_MouseOver);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault = button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    paintBox(painter, option.rect, isLit || isDefault ? theme.accentTint : theme.card,
             option.state.testFlag(QStyle::State_Enabled) ? theme.stackWall : theme.border, 5);
    paintFocus(painter, option, 5);
}

void paintCheckBox(QPainter* painter, const QStyleOption& option) {
    const Theme& theme = screenTheme();
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const bool isEnabled = option.state.testFlag(QStyle::State_Enabled);
    const QColor ink = !isEnabled ? theme.disabledText : isOn ? theme.accent : theme.mutedText;
    paintBox(painter, option.rect, isOn ? ink : theme.card, ink, 3);
    if (isOn) {
        const QPointF centre = QRectF(option.rect).center();
        painter->setPen(QPen(theme.onAccent, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->drawPolyline(
            QPolygonF({centre + QPointF(-3.4, 0.2), centre + QPointF(-1, 2.6), centre + QPointF(3.4, -2.6)}));
    }
}

QIcon messageIcon(QChar sign, const QColor& ink, const QColor& fill) {
    QPixmap picture(128, 128);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paintBox(&painter, picture.rect(), fill, fill, 64);
    painter.setPen(ink);
    painter.setFont(themeFont(76, QFont::Bold));
    painter.drawText(picture.rect(), Qt::AlignCenter, sign);
    painter.end();
    return picture;
}

/// `down` is 1 or -1.
void paintChevron(QPainter* painter, const QStyleOption& option, QPointF centre, double down) {
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    painter->setPen(QPen(enabled ? screenTheme().mutedText : screenTheme().border, 1.4, Qt::SolidLine,
                         Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(QPolygonF({centre + QPointF(-3.5, -1.7 * down), centre + QPointF(0, 1.7 * down),
                                     centre + QPointF(3.5, -1.7 * down)}));
}

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        painter->save();
        switch (element) {
        case PE_PanelButtonCommand: paintButton(painter, *option); break;
        case PE_IndicatorCheckBox:
        case PE_IndicatorItemViewItemCheck: paintCheckBox(painter, *option); break;
        case PE_FrameLineEdit:
            paintBox(painter, option->rect, Qt::transparent, screenTheme().border, 3);
            paintFocus(painter, *option, 3);
            break;
        case PE_FrameFocusRect:
            // Buttons and the pages' tabs show the focus on their whole face.
            if (option->state.testFlag(State_KeyboardFocusChange) &&
                qobject_cast<const QPushButton*>(widget) == nullptr &&
                qobject_cast<const QTabBar*>(widget) == nullptr) {
                paintRing(painter, option->rect, 3);
            }
            break;
        default: QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
        painter->restore();
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        const Theme& theme = screenTheme();
        switch (icon) {
        case SP_MessageBoxInformation: return messageIcon('i', theme.accent, theme.accentTint);
        case SP_MessageBoxQuestion: return messageIcon('?', theme.accent, theme.accentTint);
        case SP_MessageBoxWarning: return messageIcon('!', theme.warning, theme.warningTint);
        default: return QProxyStyle::standardIcon(icon, option, widget);
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        const Theme& theme = screenTheme();
        const auto part = [&](SubControl which) {
            return QRectF(subControlRect(control, option, which, widget));
        };
        painter->save();
        if (control == CC_ComboBox) {
            paintField(painter, *option);
            paintChevron(painter, *option, part(SC_ComboBoxArrow).center(), 1);
        } else if (control == CC_SpinBox) {
            paintField(painter, *option);
            paintChevron(painter, *option, part(SC_SpinBoxUp).center() + QPointF(-1, 1), -1);
            paintChevron(painter, *option, part(SC_SpinBoxDown).center() + QPointF(-1, -1), 1);
        } else if (control == CC_Slider) {
            const QRectF handle = part(SC_SliderHandle);
            const QColor colour = option->state.testFlag(State_Enabled) ? theme.accent : theme.border;
            QRectF groove(2, handle.center().y() - 3, option->rect.width() - 4, 6);
            paintBox(painter, groove, theme.border, theme.border, 3);
            groove.setRight(handle.center().x());
            paintBox(painter, groove, colour, colour, 3);
            painter->setPen(QPen(colour, 2));
            painter->setBrush(option->state.testFlag(State_HasFocus) ? theme.accent : theme.card);
            painter->drawEllipse(handle.center(), 8, 8);
        } else if (control == CC_ScrollBar) {
            painter->fillRect(option->rect, theme.card);
            paintBox(painter, part(SC_ScrollBarSlider).adjusted(4, 4, -4, -4), theme.disabledText,
                     theme.disabledText, 3);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
        painter->restore();
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override {
        const QRect rect = QProxyStyle::subControlRect(control, option, part, widget);
        const bool isText = (control == CC_ComboBox && part == SC_ComboBoxEditField) ||
                            (control == CC_SpinBox && part == SC_SpinBoxEditField);
        return isText ? rect.adjusted(3, 0, 0, 0) : rect;
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        if (type == CT_PushButton) {
            return size.expandedTo({contents.width() + 18, 28});
        }
        return type == CT_ComboBox || type == CT_SpinBox ? QSize(size.width() + 6, 27) : size;
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        const bool isHandle = metric == PM_SliderLength || metric == PM_SliderThickness;
        return isHandle ? 20 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returnData) const override {
        switch (hint) {
        case SH_Slider_AbsoluteSetButtons: return Qt::LeftButton;
        case SH_ComboBox_Popup:
        case SH_EtchDisabledText:
        case SH_DialogButtonBox_ButtonsHaveIcons: return 0;
        default: return QProxyStyle::styleHint(hint, option, widget, returnData);
        }
    }
};

/// Fusion with flat fields, buttons and bars in the theme's colours, and a ring on whatever has the keys. A
/// style sheet would need an image file for each arrow and colour.
QStyle* makeFlatStyle() {
    return new FlatStyle;
}

} // namespace

void applyAppStyle() {
    ThemeChoice::shared(); // Reads the platform's palette while it is still there.
    QApplication::setStyle(makeFlatStyle());
    QApplication::setFont(themeFont(13));
    const auto applyColours = [] {
        QApplication::setPalette(paletteOf(screenTheme()));
        QToolTip::setPalette(QApplication::palette());
        qApp->setStyleSheet(styleSheetOf(screenTheme()));
    };
    applyColours();
    QObject::connect(&Appearance::shared(), &Appearance::themeChanged, qApp, applyColours);
}

} // namespace poppush
