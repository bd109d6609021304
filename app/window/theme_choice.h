// Light, dark, or as the desktop is. The choice is one for all windows, and sets the Appearance.
#pragma once

#include <QObject>

class QAction;

namespace poppush {

class ThemeChoice : public QObject {
    Q_OBJECT

public:
    /// Must first be called before the program sets a palette, because it reads the platform's.
    static ThemeChoice& shared();

    /// System, light and dark, of which one is checked.
    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }
    [[nodiscard]] QAction* reduceMotion() const { return reduceMotion_; }
    /// Listens to the desktop from now on. Until then, "System" goes by the platform's first palette.
    void watchDesktop();

private:
    explicit ThemeChoice(QObject* parent);

    void setDesktopDark(bool isDark);
    void apply();

    bool hasDarkPalette_;
    bool isDesktopDark_;
    QList<QAction*> actions_;
    QAction* reduceMotion_;
};

} // namespace poppush
