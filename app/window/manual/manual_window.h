// The manual in a window of its own: the list of pages, a search over all of them, and the page.
#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QUrl;

namespace poppush {

class ManualView;

class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// Shows the one manual of `owner`.
    static ManualWindow& openFor(QWidget* owner);

    /// Ends any search. `section` is a file, and after a # the anchor of a heading.
    void showSection(const QString& section);

private:
    explicit ManualWindow(QWidget* owner);

    void listPages();
    void markPage(const QUrl& source);
    void search();

    QLineEdit* query_;
    QLabel* noHits_;
    QListWidget* pages_;
    ManualView* view_;
};

} // namespace poppush
