// The paper's reduction to pebble motion on a tree. Each stack is a path with a vertex for each slot, and a
// root joins their open ends. A move takes one pebble along the edges, through the root.
#pragma once

#include "app/render/boards/box_layer.h"
#include "app/render/boards/object_faces.h"
#include "app/render/boards/scene_picture.h"

#include <QPainterPath>

namespace poppush {

class PebblePicture : public ScenePicture {
public:
    explicit PebblePicture(const SceneParts& parts);

    [[nodiscard]] QRectF place(Position position) const override;

protected:
    [[nodiscard]] std::optional<QPointF> markPlace(const QRectF& object, bool isSettled) const override;
    void paintGround(QPainter& painter, const Theme& theme) const override;
    void paintObjects(QPainter& painter, const Theme& theme) const override;

private:
    [[nodiscard]] QPointF vertex(Position position) const { return layout.objectRect(position).center(); }
    [[nodiscard]] QRectF pebbleAround(QPointF centre) const;
    /// From the root down to a vertex.
    [[nodiscard]] QPainterPath branch(Position end) const;
    /// A disc's pebble is as large as its number.
    [[nodiscard]] QRectF sized(const QRectF& pebble, ObjectId object) const;
    void paintLoose(QPainter& painter, const QRectF& rect, ObjectId object, const Theme& theme) const;
    void paintPath(QPainter& painter, int stack, const Theme& theme) const;
    void paintPebbles(QPainter& painter, BoxLayer& layer, int stack, const Theme& theme) const;
    void paintFace(QPainter& painter, const QRectF& rect, ObjectId object) const;

    QSizeF size_;
    ObjectFaces faces_;
    QPointF root_;
    QPainterPath route_; ///< Of the moving pebble.
};

} // namespace poppush
