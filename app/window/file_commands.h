// New, Open and Save with their dialogs, and what is dropped or pasted on the window. None of them loses
// unsaved work without asking.
#pragma once

#include "app/pages/compare/plan_source.h"
#include "app/session/document.h"

#include <QWidget>

namespace poppush {

/// Saving writes JSON, which must not replace a typed file or one in other people's forms.
bool isOfSavedForm(const QString& path);
/// A sentence on what has happened to the file; empty if nothing has.
QString outsideChangeOf(const LinkedFile& file);

class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget* window);

    void newInstance(const InstanceFile& contents);
    void open();
    /// Says why if it fails.
    void openPath(const QString& path);
    /// The same, once any changes may go.
    void switchTo(const QString& path);
    /// Takes what another program has written to the file.
    void reload();
    /// These return whether the document was saved. save() asks first if the file was changed from outside.
    bool save();
    bool saveAs();
    bool overwrite() { return saveTo(document_.path()); }
    /// Says why if it fails.
    bool saveTo(const QString& path);
    /// Offers to save any changes, and returns whether the document may go.
    bool mayDiscard();
    /// An instance replaces the open one, and a plan is handed on.
    void paste(const QString& text);
    /// Then what is in doubt is a plan, and folders and several files may be dropped.
    void setExpectsPlans(bool expectsPlans) { expectsPlans_ = expectsPlans; }

signals:
    void planFilesCame(const QStringList& paths);
    void planPasted(const poppush::PlanSource& source);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Opened {
        InstanceFile contents;
        LinkedFile file;
        QStringList notices;
    };

    /// Says why if it fails.
    std::optional<Opened> read(const QString& path);
    /// Nothing if looking at it was cancelled, or failed.
    std::optional<bool> isPlan(const PlanSource& source);
    void takeDropped(const QStringList& paths);
    void takeFile();
    bool resolveOutsideChange();
    bool mayDropWrongText();
    bool offerToSave();
    /// Keys and clicks must reach the dialog, so during a presentation it belongs to that.
    [[nodiscard]] QWidget* front() const;
    /// Returns whether the way out was chosen, if one is named.
    bool showError(const QString& summary, const QString& cause, const QString& wayOut = {});

    Document& document_;
    QWidget* window_;
    bool expectsPlans_ = false;
    QStringList saveNotices_; ///< What the last save had to leave out.
};

} // namespace poppush
