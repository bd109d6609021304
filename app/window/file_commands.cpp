#include "app/window/file_commands.h"

#include "app/document/starters.h"

#include <QFileDialog>
#include <QMessageBox>

namespace poppush {

FileCommands::FileCommands(Document& document, QWidget* window) : document_(document), window_(window) {}

void FileCommands::newInstance() {
    if (mayDiscard()) {
        document_.reset(emptyBoards());
    }
}

void FileCommands::open() {
    if (!mayDiscard()) {
        return;
    }
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open"), QFileInfo(document_.path()).path(),
                                                      tr("Instances (*.poppush *.json);;All files (*)"));
    if (!path.isEmpty()) {
        openPath(path);
    }
}

void FileCommands::openPath(const QString& path) {
    try {
        document_.open(path);
    } catch (const InputError& error) {
        showError(tr("Could not open %1.").arg(QFileInfo(path).fileName()), error);
    }
}

bool FileCommands::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool FileCommands::saveAs() {
    QFileDialog dialog(window_, tr("Save As"), {}, tr("Instances (*.poppush)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("poppush");
    dialog.selectFile(document_.path());
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst());
}

bool FileCommands::saveTo(const QString& path) {
    try {
        document_.save(path);
        return true;
    } catch (const InputError& error) {
        showError(tr("Could not save %1.").arg(QFileInfo(path).fileName()), error);
        return false;
    }
}

bool FileCommands::mayDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, tr("Unsaved Changes"), tr("Save the changes to this instance?"),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::showError(const QString& summary, const InputError& error) {
    // All in the main text: in Qt 6.4 the informative text cannot be made plain.
    QMessageBox box(QMessageBox::Warning, tr("PopPush"), summary + "\n\n" + QString::fromUtf8(error.what()),
                    QMessageBox::Ok, window_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace poppush
