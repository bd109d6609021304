// Asks a freedesktop.org desktop whether it is dark, which Qt 6.4 cannot tell, and passes on each change.
// It is built only where Qt has D-Bus.
#pragma once

#include <QDBusVariant>
#include <QObject>

#include <optional>

namespace poppush {

class DesktopPortal : public QObject {
    Q_OBJECT

public:
    explicit DesktopPortal(QObject* parent);

signals:
    /// Nothing if the desktop has no preference, or does not answer.
    void answered(std::optional<bool> prefersDark);

private slots:
    void takeChange(const QString& group, const QString& key, const QDBusVariant& value);

private:
    void take(QVariant value);
};

} // namespace poppush
