// How the program looks and moves. All windows share it, and it may change while they are open.
#pragma once

#include "app/render/theme.h"

#include <QObject>

#include <functional>

class QWidget;

namespace poppush {

class Appearance : public QObject {
    Q_OBJECT

public:
    static Appearance& shared();

    [[nodiscard]] bool isDark() const { return isDark_; }
    void setDark(bool isDark);
    /// Objects then jump from stack to stack.
    [[nodiscard]] bool reducesMotion() const { return reducesMotion_; }
    void setReducesMotion(bool reducesMotion) { reducesMotion_ = reducesMotion; }

signals:
    /// screenTheme() is another one.
    void themeChanged();

private:
    bool isDark_ = false;
    bool reducesMotion_ = false;
};

/// The theme of the window, for its thread alone. It can change.
const Theme& screenTheme();

/// For colours that a widget keeps: calls `apply` now and after each switch, in place of an earlier one.
void followTheme(QWidget* widget, std::function<void(const Theme&)> apply);

/// A style sheet in which %1, %2 ... stand for the colours, and which follows the theme.
void setThemedStyle(QWidget* widget, const QString& styleSheet, std::vector<ThemeColour> colours);

} // namespace poppush
