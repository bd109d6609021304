// The instance in the typed form, to read and to edit, with what is wrong with it underneath.
#pragma once

#include "app/session/document.h"
#include "app/widgets/card.h"

class QAction;
class QPushButton;

namespace poppush {

class TextField;
class TextLink;

class TextView : public Card {
    Q_OBJECT

public:
    /// Hidden until toggleAction() is checked.
    explicit TextView(Document& document, QWidget* parent = nullptr);
    ~TextView() override;

    [[nodiscard]] QAction* toggleAction() const { return toggle_; }
    /// Whether it holds typing that the document lacks, because it is no instance yet.
    [[nodiscard]] bool hasWrongText() const;
    [[nodiscard]] QSize sizeHint() const override { return {240, 200}; }

private:
    void layOut();
    void showAsLastTime();
    void showState();
    void showMessage(const QString& text, ThemeColour colour);

    TextField* field_;
    TextLink* link_;
    QAction* toggle_;
    QLabel* message_;
    QPushButton* goToLine_;
    QPushButton* revert_;
    QPushButton* bringBack_;
};

} // namespace poppush
