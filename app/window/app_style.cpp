#include "app/window/app_style.h"

#include "app/drawing/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace poppush {
namespace {

void paintBox(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& border,
              double radius) {
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(border);
    painter->setBrush(fill);
    painter->drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
}

void paintField(QPainter* painter, const QStyleOption& option) {
    const Theme& theme = screenTheme();
    paintBox(painter, option.rect, option.state.testFlag(QStyle::State_Enabled) ? theme.card : theme.page,
             option.state.testFlag(QStyle::State_HasFocus) ? theme.accent : theme.border, 5);
}

/// `down` is 1 or -1.
void paintChevron(QPainter* painter, const QStyleOption& option, QPointF centre, double down) {
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    painter->setPen(QPen(enabled ? screenTheme().mutedText : screenTheme().border, 1.4, Qt::SolidLine,
                         Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(QPolygonF({centre + QPointF(-3.5, -1.7 * down), centre + QPointF(0, 1.7 * down),
                                     centre + QPointF(3.5, -1.7 * down)}));
}

/// Fusion with flat fields, buttons and bars. A style sheet would need an image file for each arrow and
/// colour.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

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
            painter->setBrush(option->state.testFlag(State_HasFocus) ? theme.accentTint : theme.card);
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

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.card, theme.card);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.disabledText);
    }
    palette.setColor(QPalette::Base, theme.card);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.page);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    return QString(R"(
        QPushButton[primary="true"] { background: %1; color: %2; border: none; border-radius: 7px; min-height: 38px }
        QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { background: %3 }
        QToolBar { background: %4; border: none; border-bottom: 1px solid %5; padding: 0 8px 5px 12px }
        QToolBar QToolButton { border: none; border-radius: 5px; padding: 5px 8px }
        QToolBar QToolButton:checked, QToolBar QToolButton:hover, QToolBar QToolButton:focus { background: %6 }
        QToolBar QToolButton::menu-indicator { image: none }
        poppush--Page { background: %7 }
        QTabBar#pageTabs::tab { color: %8; padding: 7px 12px; border-bottom: 3px solid transparent }
        QTabBar#pageTabs::tab:selected { color: %1; border-bottom-color: %1 }
        QTabBar#pageTabs::tab:hover, QTabBar#pageTabs::tab:focus { background: %6 }
        QSplitter::handle { image: none }
    )")
        .arg(theme.accent.name(), theme.onAccent.name(), theme.accentPressed.name(), theme.card.name(),
             theme.border.name(), theme.accentTint.name(), theme.page.name(), theme.mutedText.name());
}

} // namespace

void applyAppStyle() {
    QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(paletteOf(screenTheme()));
    QApplication::setFont(themeFont(13));
    qApp->setStyleSheet(styleSheetOf(screenTheme()));
}

} // namespace poppush
