// The size at which a window first opens.
#pragma once

#include <QScreen>
#include <QWidget>

namespace poppush {

/// As much of `wanted` as fits the screen under a title bar, whose height is unknown until the window shows.
inline void setFirstSize(QWidget* window, QSize wanted) {
    constexpr int titleBarHeight = 40;
    window->resize(wanted.boundedTo(window->screen()->availableSize() - QSize(0, titleBarHeight)));
}

} // namespace poppush
