#include "app/window/app_style.h"

#include "app/widgets/appearance.h"
#include "app/window/flat_style.h"
#include "app/window/theme_choice.h"

#include <QApplication>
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
