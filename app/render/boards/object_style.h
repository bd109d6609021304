// How each object looks: its hue tells its goal stack, and its shade its goal height, unless it is
// named for a colour.
#pragma once

#include "app/render/short_name.h"
#include "app/render/theme.h"

#include <poppush/instance.h>

#include <QString>

#include <vector>

namespace poppush {

struct ObjectStyle {
    QString name;
    QColor fill;
    QColor ink;
    bool hasRim = false; ///< The fill alone would be lost on the ground of one theme.
    NameForks forks = {};
};

/// Indexed by object.
using ObjectStyles = std::vector<ObjectStyle>;

ObjectStyles objectStyles(const Instance& instance, const Theme& theme);

} // namespace poppush
