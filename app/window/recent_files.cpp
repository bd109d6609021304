#include "app/window/recent_files.h"

#include "app/widgets/preferences.h"

#include <QDir>

namespace poppush {
namespace {

constexpr auto settingsKey = "recentFiles";
constexpr int mostFiles = 9;

QStringList listWithout(const QString& path) {
    QStringList paths = userSettings().value(settingsKey).toStringList();
    paths.removeAll(path);
    return paths;
}

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(tr("Open &Recent"), parent) {
    setObjectName("recentFiles");
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::refill);
}

void RecentFiles::remember(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    userSettings().setValue(settingsKey,
                            QStringList((QStringList{absolute} + listWithout(absolute)).mid(0, mostFiles)));
}

void RecentFiles::forget(const QString& path) {
    userSettings().setValue(settingsKey, listWithout(path));
}

void RecentFiles::refill() {
    constexpr int widestFolder = 320;
    clear();
    const QStringList paths = listWithout({});
    for (int index = 0; index < paths.size(); ++index) {
        const QFileInfo file(paths[index]);
        const QString folder =
            fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideMiddle, widestFolder);
        // In a menu, & marks a key and a tab begins the shortcut column.
        const QString text =
            tr("%1  (%2)").arg(file.fileName(), folder).replace('&', "&&").replace('\t', ' ');
        addAction(QString("&%1  %2").arg(QString::number(index + 1), text), this,
                  [this, path = paths[index]] { emit chosen(path); });
    }
    if (paths.isEmpty()) {
        addAction(tr("No recent files"))->setEnabled(false);
    } else {
        addSeparator();
        addAction(tr("&Clear the List"), this, [] { userSettings().remove(settingsKey); });
    }
}

} // namespace poppush
