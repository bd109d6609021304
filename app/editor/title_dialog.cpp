#include "app/editor/title_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QShortcut>

namespace poppush {

TitleDialog::TitleDialog(Document& document, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Title and Notes"));
    auto* title = new QLineEdit(document.contents().title);
    title->setObjectName("title");
    title->setTextMargins(3, 2, 0, 2);
    title->selectAll();
    auto* notes = new QPlainTextEdit(document.contents().notes);
    notes->setObjectName("notes");
    notes->setPlaceholderText(tr("Where the instance comes from, or what it shows"));
    notes->setTabChangesFocus(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(18, 18, 18, 14);
    form->setSpacing(10);
    form->addRow(tr("&Title"), title);
    form->addRow(tr("&Notes"), notes);
    form->addRow(buttons);
    resize(460, 280);

    // In the notes, Return alone starts a line.
    connect(new QShortcut(Qt::CTRL | Qt::Key_Return, this), &QShortcut::activated, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, &document, [&document, title, notes] {
        // The fields tidy some characters, which must not count as an edit.
        InstanceFile contents = document.contents();
        if (title->isModified()) {
            contents.title = title->text().simplified();
        }
        if (notes->document()->isModified()) {
            contents.notes = notes->toPlainText().trimmed();
        }
        document.replace(tr("Change Title and Notes"), std::move(contents));
    });
}

} // namespace poppush
