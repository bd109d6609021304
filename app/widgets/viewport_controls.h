// What a BoardViewport lays over its widget: scroll bars while zoomed, and three small zoom buttons.
#pragma once

#include "app/widgets/board_viewport.h"

#include <QList>
#include <QMargins>
#include <QObject>
#include <QPointF>

class QAbstractButton;
class QScrollBar;
class QWidget;
class QAction;

namespace poppush {

class BoardViewport;

class ViewportControls : public QObject {
    Q_OBJECT

public:
    static constexpr QMargins scrollBarMargins{0, 0, 13, 13};

    ViewportControls(BoardViewport& viewport, QWidget* widget);

    void setHovered(bool isHovered);
    void refresh();

signals:
    void scrolled(QPointF distance);

private:
    const BoardViewport& viewport_;
    QWidget* widget_;
    QScrollBar* across_;
    QScrollBar* down_;
    QWidget* buttons_;
    QAbstractButton* zoomOut_;
    QAbstractButton* zoomIn_;
    QAbstractButton* fit_;
    bool isHovered_ = false;
};

/// Zoom In, Zoom Out and Fit, for the board that has the focus, or else for `usual`, which owns them.
QList<QAction*> makeZoomActions(BoardViewport& usual);

} // namespace poppush
