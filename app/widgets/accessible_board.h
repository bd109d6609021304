// Tells screen readers what a painted board shows. Each object becomes a child of the widget, with its name,
// its place and its rectangle, and so does a free slot under the keyboard's cursor.
#pragma once

#include <poppush/instance.h>

#include <QObject>
#include <QRectF>

#include <functional>
#include <optional>

class QWidget;

namespace poppush {

struct SeenBoard {
    const Instance* instance = nullptr; ///< Null while there is no board.
    Arrangement arrangement = {};
    std::function<QRectF(Position)> rectOf = {}; ///< In the widget.
    std::optional<Position> cursor = {};
};

class AccessibleBoard : public QObject {
    Q_OBJECT

public:
    /// Becomes a child of `widget`. `look` is called for every question, and its answer is never kept.
    AccessibleBoard(QWidget* widget, std::function<SeenBoard()> look);

    [[nodiscard]] SeenBoard look() const { return look_(); }
    /// Announces a new arrangement or cursor, if there is one. Free while no screen reader runs.
    void changed();

private:
    std::function<SeenBoard()> look_;
    Arrangement announced_;
    QString announcedFocus_;
};

} // namespace poppush
