// Copy and Paste of the whole instance, as text. A text field that has the focus keeps these keys.
#pragma once

#include "app/session/document.h"

#include <QAction>

namespace poppush {

class ClipboardCommands : public QObject {
    Q_OBJECT

public:
    explicit ClipboardCommands(Document& document, QObject* parent = nullptr);

    [[nodiscard]] QList<QAction*> actions() const { return {copy_, paste_}; }

private:
    void paste();

    Document& document_;
    QAction* copy_;
    QAction* paste_;
};

} // namespace poppush
