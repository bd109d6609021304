#include "app/window/desktop_portal.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>

namespace poppush {
namespace {

constexpr auto portalService = "org.freedesktop.portal.Desktop";
constexpr auto portalPath = "/org/freedesktop/portal/desktop";
constexpr auto portalInterface = "org.freedesktop.portal.Settings";
constexpr auto schemeGroup = "org.freedesktop.appearance";
constexpr auto schemeKey = "color-scheme";

} // namespace

DesktopPortal::DesktopPortal(QObject* parent) : QObject(parent) {
    // The slot's types are looked up by name, and Qt registers this one only on its first use.
    qRegisterMetaType<QDBusVariant>();
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(portalService, portalPath, portalInterface, "SettingChanged", this,
                SLOT(takeChange(QString, QString, QDBusVariant)));
    QDBusMessage question =
        QDBusMessage::createMethodCall(portalService, portalPath, portalInterface, "Read");
    question << QString(schemeGroup) << QString(schemeKey);
    auto* call = new QDBusPendingCallWatcher(bus.asyncCall(question), this);
    connect(call, &QDBusPendingCallWatcher::finished, this,
            [this, call] { take(call->isError() ? QVariant() : call->reply().arguments().value(0)); });
}

void DesktopPortal::takeChange(const QString& group, const QString& key, const QDBusVariant& value) {
    if (group == schemeGroup && key == schemeKey) {
        take(value.variant());
    }
}

void DesktopPortal::take(QVariant value) {
    enum Scheme { NoPreference, PrefersDark };
    while (value.metaType() == QMetaType::fromType<QDBusVariant>()) { // Read wraps its answer twice.
        value = value.value<QDBusVariant>().variant();
    }
    emit answered(value.toInt() == NoPreference ? std::nullopt : std::optional(value.toInt() == PrefersDark));
}

} // namespace poppush
