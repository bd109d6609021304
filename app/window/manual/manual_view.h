// One page of the manual, with its links, history and the matches of a search.
#pragma once

#include <QTextBrowser>

namespace poppush {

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
