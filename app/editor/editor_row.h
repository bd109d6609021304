// The start, the goal and the size, side by side.
#pragma once

#include "app/session/document.h"

#include <QWidget>

namespace poppush {

class EditorRow : public QWidget {
    Q_OBJECT

public:
    explicit EditorRow(Document& document, QWidget* parent = nullptr);

signals:
    /// The keys are done with the boards, and the focus should go to the player.
    void keysReleased();
};

} // namespace poppush
