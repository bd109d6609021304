// One example in the gallery: its title, its start and goal, and the line on what it teaches.
#pragma once

#include "app/files/instances/instance_file.h"

#include <QRectF>

class QPainter;

namespace poppush {

struct ExampleTile {
    static constexpr QSize size{322, 194};

    const InstanceFile& example;
    bool isChosen = false;
    bool isHovered = false;

    void paint(QPainter& painter, const QRectF& bounds) const;
};

} // namespace poppush
