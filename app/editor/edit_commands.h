// Commands on a whole board or instance, each as one undo step.
#pragma once

#include "app/session/document.h"

#include <QAction>
#include <QMenu>

namespace poppush {

/// The Arrange menu.
class EditCommands : public QObject {
    Q_OBJECT

public:
    /// `onScreen` gives the arrangement that the animation shows. `window` owns the menu and its dialog.
    EditCommands(Document& document, std::function<Arrangement()> onScreen, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return menu_; }

signals:
    /// The moment to take in what is still being typed.
    void aboutToEdit();

private:
    void add(const char* name, const QString& text, const QKeySequence& keys, const QString& toolTip,
             const std::function<void()>& command);
    /// Says `unchanged` if there was nothing to do, so that no command seems dead.
    void apply(const QString& undoText, const std::function<Instance(const Instance&)>& change,
               const QString& unchanged);
    void shuffle();
    void scramble();
    void continueFromScreen();

    Document& document_;
    std::function<Arrangement()> onScreen_;
    QMenu* menu_;
    int scrambleMoves_ = 10;
};

/// Copy and Paste of the whole instance, as text. A text field that has the focus keeps these keys.
class ClipboardCommands : public QObject {
    Q_OBJECT

public:
    explicit ClipboardCommands(Document& document, QObject* parent = nullptr);

    [[nodiscard]] QList<QAction*> actions() const { return {copy_, paste_}; }

signals:
    /// The text may be a plan too, so the window decides what becomes of it.
    void pasted(const QString& text);

private:
    void paste();

    Document& document_;
    QAction* copy_;
    QAction* paste_;
};

} // namespace poppush
