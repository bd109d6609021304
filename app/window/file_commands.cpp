#include "app/window/file_commands.h"

#include "app/session/starters.h"
#include "app/window/recent_files.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QRegularExpression>
#include <QTimer>

namespace poppush {
namespace {

/// Saving writes JSON, which must not replace a typed file or a course file.
bool isOfSavedForm(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == "poppush" || suffix == "json";
}

QString fileNameFor(const QString& title) {
    static const QRegularExpression unsafe(R"(\W+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString name = title.left(60).toLower().split(unsafe, Qt::SkipEmptyParts).join('-');
    return (name.isEmpty() ? FileCommands::tr("instance") : name) + ".poppush";
}

} // namespace

FileCommands::FileCommands(Document& document, QWidget* window) : document_(document), window_(window) {
    window->setAcceptDrops(true);
    window->installEventFilter(this);
}

bool FileCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> files = drop->mimeData()->urls();
    if (files.size() != 1 || !files.front().isLocalFile()) {
        return false;
    }
    drop->setDropAction(Qt::CopyAction); // After a move, a file manager would delete the file.
    drop->accept();
    if (event->type() == QEvent::Drop) {
        // Later, so that a dialog does not hold up the program that the file came from.
        QTimer::singleShot(0, this, [this, path = files.front().toLocalFile()] { switchTo(path); });
    }
    return true;
}

void FileCommands::switchTo(const QString& path) {
    if (mayDiscard()) {
        openPath(path);
    }
}

void FileCommands::newInstance() {
    if (mayDiscard()) {
        document_.reset(emptyBoards());
    }
}

void FileCommands::open() {
    if (!mayDiscard()) {
        return;
    }
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open"), QFileInfo(document_.path()).path(),
                                     tr("Instances (*.poppush *.json *.txt *.bwp);;All files (*)"));
    if (!path.isEmpty()) {
        openPath(path);
    }
}

void FileCommands::openPath(const QString& path) {
    try {
        document_.open(QFileInfo(path).absoluteFilePath());
        RecentFiles::remember(path);
    } catch (const InputError& error) {
        if (!QFileInfo::exists(path)) {
            RecentFiles::forget(path);
        }
        showError(tr("Could not open %1.").arg(QFileInfo(path).fileName()), error);
    }
}

bool FileCommands::save() {
    return isOfSavedForm(document_.path()) ? saveTo(document_.path()) : saveAs();
}

bool FileCommands::saveAs() {
    QFileDialog dialog(window_, tr("Save As"), {}, tr("Instances (*.poppush)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("poppush");
    if (const QFileInfo file(document_.path()); !document_.path().isEmpty()) {
        dialog.selectFile(isOfSavedForm(file.filePath())
                              ? file.filePath()
                              : file.dir().filePath(file.completeBaseName() + ".poppush"));
    } else {
        dialog.selectFile(fileNameFor(document_.contents().title));
    }
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst());
}

bool FileCommands::saveTo(const QString& path) {
    try {
        document_.save(path);
        RecentFiles::remember(path);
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
