// New, Open and Save with their dialogs, and files dropped on the window. None of them loses unsaved work
// without asking.
#pragma once

#include "app/session/document.h"

#include <QWidget>

namespace poppush {

class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget* window);

    void newInstance();
    void open();
    /// Says why if it fails.
    void openPath(const QString& path);
    /// The same, once any changes may go.
    void switchTo(const QString& path);
    /// These two return whether the document was saved.
    bool save();
    bool saveAs();
    /// Offers to save any changes, and returns whether the document may go.
    bool mayDiscard();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool saveTo(const QString& path);
    void showError(const QString& summary, const InputError& error);

    Document& document_;
    QWidget* window_;
};

} // namespace poppush
