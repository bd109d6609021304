// New, Open and Save with their dialogs. None of them loses unsaved work without asking.
#pragma once

#include "app/document/document.h"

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
    /// These two return whether the document was saved.
    bool save();
    bool saveAs();
    /// Offers to save any changes, and returns whether the document may go.
    bool mayDiscard();

private:
    bool saveTo(const QString& path);
    void showError(const QString& summary, const InputError& error);

    Document& document_;
    QWidget* window_;
};

} // namespace poppush
