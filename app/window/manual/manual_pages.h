// The pages of resources/docs, which are built into the program.
#pragma once

#include <QList>
#include <QString>

namespace poppush {

struct ManualPage {
    QString file;
    QString title;
};

/// The index, and then the pages in the order in which it links to them.
QList<ManualPage> manualPages();

/// Markdown. Empty if there is no such page.
QString manualText(const QString& file);

/// What follows the # in a link to the heading, by the rule that code hosts use.
QString anchorOf(const QString& heading);

} // namespace poppush
