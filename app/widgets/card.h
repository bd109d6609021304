// The white panel that every part of the window sits on, and its labels.
#pragma once

#include "app/render/theme.h"

#include <QAbstractButton>
#include <QFrame>
#include <QLabel>
#include <QVBoxLayout>

namespace poppush {

class Card : public QFrame {
public:
    explicit Card(QWidget* parent = nullptr);

protected:
    [[nodiscard]] QVBoxLayout* column() const { return column_; }
    void paintEvent(QPaintEvent* event) override;

private:
    QVBoxLayout* column_;
};

enum class TextRole { Headline, Title, Value, Note };

/// Shows plain text only, so that a name like "<b>" stays as typed.
QLabel* makeLabel(TextRole role, const QString& text = {});

/// A label that is cut short with an ellipsis instead of widening its card.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(TextRole role, const QString& text = {});

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A small button that looks like a link.
QAbstractButton* makeLinkButton(const QString& text, const QString& toolTip = {});

/// A label of at most two lines, whose height never changes.
class TwoLineLabel : public QLabel {
public:
    TwoLineLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
};

void setTextColour(QLabel* label, ThemeColour colour);

/// Tooltips have no plain-text mode: this wraps `text` so that it shows as typed.
QString plainToolTip(const QString& text);
/// Also sets the accessible description, or a screen reader would read out the tooltip's markup.
void setPlainToolTip(QWidget* widget, const QString& text);

} // namespace poppush
