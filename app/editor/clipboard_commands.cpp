#include "app/editor/clipboard_commands.h"

#include "app/editor/text_reading.h"

#include <QClipboard>
#include <QGuiApplication>

namespace poppush {

ClipboardCommands::ClipboardCommands(Document& document, QObject* parent)
    : QObject(parent), document_(document), copy_(new QAction(tr("&Copy Instance"), this)),
      paste_(new QAction(tr("&Paste Instance"), this)) {
    copy_->setShortcuts(QKeySequence::Copy);
    paste_->setShortcuts(QKeySequence::Paste);
    connect(copy_, &QAction::triggered, this, [this] {
        QGuiApplication::clipboard()->setText(QString::fromUtf8(toText(document_.contents())));
    });
    connect(paste_, &QAction::triggered, this, &ClipboardCommands::paste);
}

void ClipboardCommands::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    if (QStringView(text).trimmed().isEmpty()) {
        emit document_.notice(tr("Not pasted: the clipboard holds no text."));
        return;
    }
    QStringList notices;
    try {
        document_.replace(tr("Paste"), readInPlaceOf(document_.contents(), text, notices));
    } catch (const InputError& error) {
        notices = QStringList(tr("Not pasted: %1.").arg(QString::fromUtf8(error.what())));
    }
    if (!notices.isEmpty()) {
        emit document_.notice(notices.join('\n'));
    }
}

} // namespace poppush
