#include "app/window/outside_change_bar.h"

#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/screen_reader.h"
#include "app/window/file_commands.h"

#include <QPushButton>
#include <QTimer>

namespace poppush {

OutsideChangeBar::OutsideChangeBar(Document& document, FileCommands& files)
    : QToolBar(tr("The file on disk")), document_(document), message_(new ElidedLabel(TextRole::Value)) {
    setObjectName("outsideChange");
    setMovable(false);
    setThemedStyle(this, "QToolBar { background: %1; padding: 5px 12px; spacing: 8px }",
                   {&Theme::warningTint});
    message_->setObjectName("outsideChangeMessage");
    message_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setTextColour(message_, &Theme::warning);
    addWidget(message_);
    reload_ = addButton("reloadFile", tr("Reload"), [&files] { files.reload(); });
    overwrite_ = addButton("overwriteFile", tr("Overwrite"), [&files] { files.overwrite(); });
    saveAgain_ = addButton("saveFileAgain", tr("Save Again"), [&files] { files.save(); });
    addButton("saveFileElsewhere", tr("Save As…"), [&files] { files.saveAs(); });

    // Polled, because a watcher hears nothing of what other computers do to a shared folder.
    auto* poll = new QTimer(this);
    connect(poll, &QTimer::timeout, &document, [&document] { document.checkFile(false); });
    poll->start(std::chrono::seconds(1));
    connect(&document, &Document::stateChanged, this, &OutsideChangeBar::followDocument);
    hide();
}

QAction* OutsideChangeBar::addButton(const char* name, const QString& text,
                                     const std::function<void()>& command) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    claimSpaceKey(button);
    connect(button, &QPushButton::clicked, this, command);
    return addWidget(button);
}

void OutsideChangeBar::followDocument() {
    const LinkedFile::State state = document_.file().state();
    reload_->setVisible(state == LinkedFile::State::Changed);
    overwrite_->setVisible(state == LinkedFile::State::Changed && isOfSavedForm(document_.path()));
    saveAgain_->setVisible(state == LinkedFile::State::Deleted && isOfSavedForm(document_.path()));
    setHidden(state == LinkedFile::State::Unchanged);
    if (const QString message = outsideChangeOf(document_.file()); message != message_->text()) {
        message_->setText(message);
        speak(message_, {message});
    }
}

} // namespace poppush
