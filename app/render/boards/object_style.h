// How each object looks: its hue tells its goal stack, and its shade its goal height.
#pragma once

#include "app/render/theme.h"

#include <poppush/instance.h>

#include <QString>

#include <vector>

namespace poppush {

struct ObjectStyle {
    QString name;
    QColor fill;
    QColor ink;
};

/// Indexed by object.
using ObjectStyles = std::vector<ObjectStyle>;

ObjectStyles objectStyles(const Instance& instance, const Theme& theme);

} // namespace poppush
