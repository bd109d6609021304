#include "app/window/manual/manual_pages.h"

#include <QFile>
#include <QRegularExpression>

namespace poppush {

QList<ManualPage> manualPages() {
    QStringList files{"README.md"};
    const QString index = manualText(files.front());
    for (const auto& link : QRegularExpression(R"(\]\(([\w-]+\.md))").globalMatch(index)) {
        files << link.captured(1);
    }
    files.removeDuplicates();
    QList<ManualPage> pages;
    for (const QString& file : files) {
        pages.push_back({file, manualText(file).section('\n', 0, 0).remove('#').remove('`').trimmed()});
    }
    return pages;
}

QString manualText(const QString& file) {
    QFile page(":/docs/" + file);
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.trimmed().toLower().remove(punctuation).replace(' ', '-');
}

} // namespace poppush
