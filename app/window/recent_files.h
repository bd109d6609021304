// The Open Recent menu. The list lives in the settings, so all windows and later starts share it.
#pragma once

#include <QMenu>

namespace poppush {

class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    static void remember(const QString& path);
    static void forget(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void refill();
};

} // namespace poppush
