// What the program keeps from one run to the next.
#pragma once

#include <QScreen>
#include <QSettings>
#include <QWidget>

class QAction;
class QComboBox;
class QDoubleSpinBox;
class QSpinBox;
class QSplitter;

namespace poppush {

QSettings userSettings();

/// Until this is called, remember() does nothing, so that each window of a test begins alike.
void setRemembering(bool isOn);
bool isRemembering();

/// Each gives the control the value that it last had under `key`, if that still fits, and keeps every new
/// one. Call it once the control has its range and its connections.
void remember(QComboBox* box, const QString& key);
void remember(QSpinBox* box, const QString& key);
void remember(QDoubleSpinBox* box, const QString& key);
void remember(QAction* toggle, const QString& key);
void remember(QSplitter* splitter, const QString& key);

/// For a window with no remembered size: as much of `wanted` as fits the screen under a title bar, whose
/// height is unknown until the window shows.
inline void setFirstSize(QWidget* window, QSize wanted) {
    constexpr int titleBarHeight = 40;
    window->resize(wanted.boundedTo(window->screen()->availableSize() - QSize(0, titleBarHeight)));
}

} // namespace poppush
