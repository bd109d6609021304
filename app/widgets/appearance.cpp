#include "app/widgets/appearance.h"

#include <QWidget>

namespace poppush {

Appearance& Appearance::shared() {
    static Appearance appearance;
    return appearance;
}

void Appearance::setDark(bool isDark) {
    if (std::exchange(isDark_, isDark) != isDark) {
        emit themeChanged();
    }
}

const Theme& screenTheme() {
    static const Theme light;
    return Appearance::shared().isDark() ? darkTheme() : light;
}

void followTheme(QWidget* widget, std::function<void(const Theme&)> apply) {
    apply(screenTheme());
    Appearance::shared().disconnect(widget);
    QObject::connect(&Appearance::shared(), &Appearance::themeChanged, widget,
                     [apply = std::move(apply)] { apply(screenTheme()); });
}

void setThemedStyle(QWidget* widget, const QString& styleSheet, std::vector<ThemeColour> colours) {
    followTheme(widget, [widget, styleSheet, colours = std::move(colours)](const Theme& theme) {
        QString filled = styleSheet;
        for (const ThemeColour colour : colours) {
            filled = filled.arg((theme.*colour).name());
        }
        widget->setStyleSheet(filled);
    });
}

} // namespace poppush
