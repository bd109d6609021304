// The manual's pages, and the view of one with its links, history and the matches of a search.
#pragma once

#include <QList>
#include <QString>
#include <QTextBrowser>

namespace poppush {

/// The pages of resources/docs, which are built into the program.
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

class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualView(QWidget* parent = nullptr);

    void showPage(const QString& file);
    /// Marks every match on the page, and goes to the first.
    void highlight(const QString& query);
    /// False after the page's last.
    bool goToNextMatch();

protected:
    QVariant loadResource(int type, const QUrl& name) override;
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;

private:
    QString query_;
};

} // namespace poppush
