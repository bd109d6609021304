#include "app/session/starters.h"

#include <QDir>

namespace poppush {

QStringList exampleIds() {
    QStringList ids = QDir(":/examples").entryList(QDir::Files, QDir::Name);
    return ids.replaceInStrings(".poppush", "");
}

InstanceFile example(const QString& id) {
    return openInstanceFile(":/examples/" + id + ".poppush");
}

InstanceFile firstExample() {
    return example(exampleIds().constFirst());
}

InstanceFile emptyBoards() {
    InstanceFile file;
    file.instance = makeInstance(3, Match::Exact, NamedStacks(4), NamedStacks(4));
    return file;
}

} // namespace poppush
