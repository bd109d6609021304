// A gravity shelf, seen from the side. Each stack is a lane that slopes down to its opening. When an object
// is taken out, the others slide forward, and one that is put in pushes them back.
#pragma once

#include "app/render/boards/box_layer.h"
#include "app/render/boards/object_faces.h"
#include "app/render/boards/scene_picture.h"

namespace poppush {

class ShelfPicture : public ScenePicture {
public:
    explicit ShelfPicture(const SceneParts& parts);

    [[nodiscard]] QRectF place(Position position) const override;

protected:
    [[nodiscard]] QPolygonF band(int first, int last) const override;
    [[nodiscard]] QRectF tagPlace(int first, int last, QSizeF size) const override;
    void paintGround(QPainter& painter, const Theme& theme) const override;
    void paintObjects(QPainter& painter, const Theme& theme) const override;

private:
    [[nodiscard]] double floorY(double lane, double x) const;
    /// An object's box, `slotsBack` behind the foremost place of a lane. Below 0 it is outside.
    [[nodiscard]] QRectF box(double lane, double slotsBack) const;
    /// The box that the arm holds, or would hold.
    [[nodiscard]] QRectF armBox() const;
    [[nodiscard]] BoardLayout::Range visibleLanes() const;
    /// The x of one lane's closed end.
    [[nodiscard]] double backOf(int lane) const { return back_ + (depth - depthOf(lane)) * slot_; }
    /// A disc stands on its edge, as high as it is large.
    [[nodiscard]] QRectF bodyOn(const QRectF& box, ObjectId object) const;
    void paintLaneEnds(QPainter& painter, const Theme& theme) const;
    void paintLeavers(QPainter& painter, const Theme& theme) const;
    void paintRollers(QPainter& painter, int lane, const Theme& theme) const;
    void paintTilted(QPainter& painter, const QRectF& rect, ObjectId object, bool isSettled,
                     const Theme& theme) const;
    void paintLane(QPainter& painter, BoxLayer& layer, int lane, bool isCrowded, const Theme& theme) const;
    void paintArm(QPainter& painter, const Theme& theme) const;
    void paintNumbers(QPainter& painter, const Theme& theme) const;

    int lanes_;
    QRectF extent_;
    double back_;  ///< The x of the lanes' closed end.
    double slot_;  ///< The length that one object takes.
    double front_; ///< The x of the opening.
    double slope_;
    double lane_; ///< From one lane's floor to the next.
    double roller_;
    ObjectFaces faces_;
    std::vector<double>
        heldBack_; ///< For each lane, the slots that leavers still take. Empty if none leaves.
};

} // namespace poppush
