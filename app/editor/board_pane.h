// A board's editor under its title and buttons, and over a line that tells what can be done there.
#pragma once

#include <QWidget>

class QAbstractButton;
class QLabel;

namespace poppush {

class BoardEditor;

class BoardPane : public QWidget {
    Q_OBJECT

public:
    /// `name` begins its parts' object names. With a `backdrop`, the editor lies over that, and can give way
    /// to it.
    BoardPane(BoardEditor* board, const QString& name, const QString& title, QWidget* backdrop = nullptr);

    /// The title tells what the backdrop shows. Empty brings the editor back.
    void showBackdrop(const QString& title);

signals:
    void editorWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAbstractButton* addButton(const char* role, const QString& text, const QString& toolTip);
    void followKind();
    void showHint();

    BoardEditor* board_;
    QWidget* backdrop_;
    QString name_;
    QString editorTitle_;
    QString editorHint_;
    bool isProblem_ = false;
    QLabel* title_;
    QLabel* hint_;
    QAbstractButton* edit_ = nullptr;
    QList<QAbstractButton*> editorButtons_;
};

} // namespace poppush
