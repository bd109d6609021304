// Watches the document's file. While another program has changed or deleted it, a bar over the pages says so
// and offers the ways out.
#pragma once

#include <QToolBar>

class QLabel;

namespace poppush {

class Document;
class FileCommands;

class OutsideChangeBar : public QToolBar {
    Q_OBJECT

public:
    OutsideChangeBar(Document& document, FileCommands& files);

private:
    QAction* addButton(const char* name, const QString& text, const std::function<void()>& command);
    void followDocument();

    Document& document_;
    QLabel* message_;
    QAction* reload_ = nullptr;
    QAction* overwrite_ = nullptr;
    QAction* saveAgain_ = nullptr;
};

} // namespace poppush
