// The manual in a window of its own: the list of pages, a search over all of them, and the page.
#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace poppush {

class ManualView;

class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// Shows the one manual of `owner`.
    static ManualWindow& openFor(QWidget* owner);

private:
    explicit ManualWindow(QWidget* owner);

    void listPages();
    void markPage();
    void search();

    QLineEdit* query_;
    QListWidget* pages_;
    ManualView* view_;
};

} // namespace poppush
