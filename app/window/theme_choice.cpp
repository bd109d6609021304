#include "app/window/theme_choice.h"

#include "app/widgets/appearance.h"
#include "app/widgets/preferences.h"

#ifdef QT_DBUS_LIB
#include "app/window/desktop_portal.h"
#endif

#include <QActionGroup>
#include <QGuiApplication>
#include <QPalette>

namespace poppush {
namespace {

enum Choice { System, Light, Dark };

constexpr auto desktopKey = "appearance/desktopWasDark";

bool isDarkPalette(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

} // namespace

ThemeChoice& ThemeChoice::shared() {
    static auto* choice = new ThemeChoice(qApp);
    return *choice;
}

ThemeChoice::ThemeChoice(QObject* parent)
    : QObject(parent), hasDarkPalette_(isDarkPalette(QGuiApplication::palette())),
      isDesktopDark_(hasDarkPalette_), reduceMotion_(new QAction(tr("Re&duce Motion"), this)) {
    auto* group = new QActionGroup(this);
    for (const QString& text : {tr("As the &System"), tr("&Light"), tr("&Dark")}) {
        actions_ << group->addAction(text);
        actions_.back()->setCheckable(true);
    }
    actions_[System]->setChecked(true);
    connect(group, &QActionGroup::triggered, this, &ThemeChoice::apply);
    remember(actions_[Light], "appearance/light");
    remember(actions_[Dark], "appearance/dark");
    apply();

    reduceMotion_->setCheckable(true);
    connect(reduceMotion_, &QAction::toggled, &Appearance::shared(), &Appearance::setReducesMotion);
    remember(reduceMotion_, "appearance/reduceMotion");
}

void ThemeChoice::watchDesktop() {
#ifdef QT_DBUS_LIB
    // The answer takes a moment. Beginning with the last one spares a dark desktop a white flash.
    setDesktopDark(userSettings().value(desktopKey, hasDarkPalette_).toBool());
    connect(new DesktopPortal(this), &DesktopPortal::answered, this, [this](std::optional<bool> prefersDark) {
        setDesktopDark(prefersDark.value_or(hasDarkPalette_));
        userSettings().setValue(desktopKey, isDesktopDark_);
    });
#endif
}

void ThemeChoice::setDesktopDark(bool isDark) {
    isDesktopDark_ = isDark;
    apply();
}

void ThemeChoice::apply() {
    Appearance::shared().setDark(actions_[System]->isChecked() ? isDesktopDark_
                                                               : actions_[Dark]->isChecked());
}

} // namespace poppush
