// The Export entry of the File menu and the tool bar. It gathers what the page in front shows.
#pragma once

#include <QAction>
#include <QDialog>
#include <QPointer>

namespace poppush {

class Document;
class NoticeBar;
class PageTabs;

class ExportAction : public QAction {
    Q_OBJECT

public:
    ExportAction(Document& document, PageTabs& pages, QWidget* window);

    /// Asked when the window closes. Cancels an export that is under way.
    [[nodiscard]] bool mayClose() { return dialog_.isNull() || dialog_->close(); }

private:
    void openDialog();

    Document& document_;
    PageTabs& pages_;
    NoticeBar* confirmation_;
    QPointer<QDialog> dialog_;
};

} // namespace poppush
