// Something drawn over the objects of a scene, whichever view places them. Any thread may call it.
#pragma once

#include "app/render/boards/scene.h"

#include <span>

namespace poppush {

class SceneOverlay {
public:
    virtual ~SceneOverlay() = default;

    /// `places` is indexed by object. The place of one that is not drawn is empty.
    virtual void paint(QPainter& painter, const Scene& scene, std::span<const QRectF> places,
                       const Theme& theme) const = 0;
    /// Plain text on one object.
    [[nodiscard]] virtual QString describe(const Scene& scene, ObjectId object) const = 0;
    /// One plain line on the whole scene.
    [[nodiscard]] virtual QString summary(const Scene& scene) const = 0;
};

} // namespace poppush
