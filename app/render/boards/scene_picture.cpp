#include "app/render/boards/scene_picture.h"

#include "app/render/boards/object_marks.h"
#include "app/render/boards/pebble_picture.h"
#include "app/render/boards/shelf_picture.h"
#include "app/render/fitted_name.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

constexpr double tagHeight = 17;
constexpr double markRadius = 9;

class StacksPicture : public ScenePicture {
public:
    using ScenePicture::ScenePicture;

    [[nodiscard]] QRectF place(Position position) const override {
        return position.height < restingHeight(position.stack) ? layout.objectRect(position)
                                                               : movingRect(layout, scene);
    }

protected:
    void paintObjects(QPainter& painter, const Theme& theme) const override {
        paintScene(painter, layout, scene, styles, theme);
    }
};

} // namespace

int ScenePicture::restingHeight(int stack) const {
    return heightOf(stack) - (scene.move && scene.move->from == stack ? 1 : 0);
}

QRectF ScenePicture::movingPlace() const {
    return place({scene.move->from, heightOf(scene.move->from) - 1});
}

std::vector<QRectF> ScenePicture::places() const {
    std::vector<QRectF> places(styles.size());
    for (int stack = 0; stack < std::ssize(scene.arrangement); ++stack) {
        for (int height = 0; height < heightOf(stack); ++height) {
            if (const QRectF rect = place({stack, height}); rect.intersects(layout.view())) {
                places[scene.arrangement[stack][height]] = rect;
            }
        }
    }
    return places;
}

std::optional<ObjectId> ScenePicture::objectAt(QPointF point) const {
    if (scene.move && movingPlace().contains(point)) {
        return scene.arrangement[scene.move->from].back();
    }
    const std::vector<QRectF> all = places();
    // The margin closes the gaps between objects that are only a pixel or two large.
    const auto found = std::ranges::find_if(all, [point](const QRectF& rect) {
        return !rect.isEmpty() && rect.adjusted(-0.5, -0.5, 0.5, 0.5).contains(point);
    });
    return found != all.end() ? std::optional(static_cast<ObjectId>(found - all.begin())) : std::nullopt;
}

QRectF ScenePicture::interest() const {
    const int height = heightOf(scene.gripperStack);
    if (height == 0) {
        return scene.move ? movingPlace() : layout.objectRectAround(layout.view().center());
    }
    const QRectF last = place({scene.gripperStack, height - 1});
    const double share = easedBetween(scene.progress, 0, 0.3);
    return scene.move ? last.translated((movingPlace().center() - last.center()) * share) : last;
}

QPolygonF ScenePicture::band(int first, int last) const {
    const double half = layout.pitch() * 0.485;
    const QRectF left = layout.stackRect(first);
    return QRectF(QPointF(left.center().x() - half, left.top() - tagHeight - 6),
                  QPointF(layout.stackRect(last).center().x() + half, layout.extent().bottom()));
}

QRectF ScenePicture::tagPlace(int first, int last, QSizeF size) const {
    const QRectF shown = band(first, last).boundingRect().intersected(layout.view());
    // At the left it is clear of the way into the first stack, if stacks are wide enough for that.
    const double inset = layout.pitch() > size.width() * 1.5 ? 3 : (shown.width() - size.width()) / 2;
    return {shown.topLeft() + QPointF(inset, 3), size};
}

/// The right end of a settled object has its tick, and the left end of any other may have an overlay's badge.
std::optional<QPointF> ScenePicture::markPlace(const QRectF& object, bool isSettled) const {
    if (object.width() < 44 || object.height() < 17) {
        return std::nullopt;
    }
    const double inset = std::clamp(object.height() * 0.26, 8.0, 13.0);
    return QPointF(isSettled ? object.left() + inset : object.right() - inset, object.top() + inset * 1.1);
}

void ScenePicture::paint(QPainter& painter, const Theme& theme) const {
    painter.setRenderHint(QPainter::Antialiasing);
    paintBands(painter, theme);
    paintGround(painter, theme);
    // Zoomed in, the tags keep to the edge of the view, where objects would cover them.
    const bool isWhole = layout.view().adjusted(-1, -1, 1, 1).contains(layout.extent());
    if (isWhole) {
        paintTags(painter, theme);
    }
    paintObjects(painter, theme);
    paintSetMarks(painter, theme);
    if (!isWhole) {
        paintTags(painter, theme);
    }
}

void ScenePicture::paintTurns(QPainter& painter, const Theme& theme, bool isRound) const {
    if (scene.nextTurn == 0) {
        return;
    }
    const std::vector<QRectF> all = places();
    for (ObjectId object = 0; object < std::ssize(all); ++object) {
        if (!all[object].isEmpty()) {
            paintTurn(painter, all[object], styles, object, scene.nextTurn, theme, isRound);
        }
    }
}

void ScenePicture::paintBands(QPainter& painter, const Theme& theme) const {
    painter.setPen(Qt::NoPen);
    for (const StackRoles::Run& run : roles.runs()) {
        const QPolygonF shape = band(run.first, run.last);
        painter.setBrush(roleTint(run.role, theme));
        // A closed shape is a rectangle, which looks crisper in whole pixels.
        painter.setRenderHint(QPainter::Antialiasing, !shape.isClosed());
        painter.drawPolygon(shape);
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void ScenePicture::paintTags(QPainter& painter, const Theme& theme) const {
    painter.setFont(themeFont(11, QFont::DemiBold));
    QRectF previous;
    for (const StackRoles::Run& run : roles.runs()) {
        if (!band(run.first, run.last).boundingRect().intersects(layout.view())) {
            continue;
        }
        const ObjectStyle style = roleStyle(run.role, theme);
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(style.name) + 12;
        QRectF tag = tagPlace(run.first, run.last, {width, tagHeight});
        tag.moveLeft(std::max(layout.view().left(), std::min(tag.left(), layout.view().right() - width)));
        if (tag.intersects(previous)) { // Runs come in order, from the left or from the top.
            tag.top() == previous.top() ? tag.moveLeft(previous.right() + 1)
                                        : tag.moveTop(previous.bottom() + 1);
        }
        previous = tag;
        painter.setPen(theme.card);
        painter.setBrush(style.fill);
        painter.drawRoundedRect(tag, 4, 4);
        painter.setPen(style.ink);
        painter.drawText(tag, Qt::AlignCenter, style.name);
    }
}

/// A letter says what the colour says.
void ScenePicture::paintSetMarks(QPainter& painter, const Theme& theme) const {
    if (!roles.dividesObjects() || !markPlace(interest(), false)) { // All objects have one size.
        return;
    }
    const std::vector<QRectF> all = places();
    const QFont font = themeFont(std::clamp(qRound(interest().height() * 0.3), 9, 14), QFont::Bold);
    const QString left = roleStyle(StackRole::Left, theme).name.left(1);
    const QString right = roleStyle(StackRole::Right, theme).name.left(1);
    for (int stack = 0; stack < std::ssize(scene.arrangement); ++stack) {
        for (int height = 0; height < heightOf(stack); ++height) {
            const ObjectId object = scene.arrangement[stack][height];
            const std::optional<QPointF> centre = markPlace(all[object], height < scene.settledCounts[stack]);
            if (centre && roles.setOf(object) != StackRole::None) {
                painter.setPen(all[object].contains(*centre) ? styles[object].ink : theme.mutedText);
                paintName(
                    painter,
                    {*centre - QPointF(markRadius, markRadius), *centre + QPointF(markRadius, markRadius)},
                    roles.setOf(object) == StackRole::Left ? left : right, font);
            }
        }
    }
}

QSize viewGrid(SceneView view, int stacks, int depth) {
    return view == SceneView::Shelf ? QSize(depth + 2, stacks) : QSize(stacks, depth);
}

BoardShape viewShape(SceneView view, const BoardShape& shape) {
    const QSize grid = viewGrid(view, shape.stacks, shape.depth);
    return {grid.width(), grid.height(), view == SceneView::Stacks ? shape.form : BoardForm::Boxes};
}

std::unique_ptr<ScenePicture> makeScenePicture(SceneView view, const SceneParts& parts) {
    switch (view) {
    case SceneView::Shelf: return std::make_unique<ShelfPicture>(parts);
    case SceneView::Pebbles: return std::make_unique<PebblePicture>(parts);
    default: return std::make_unique<StacksPicture>(parts);
    }
}

} // namespace poppush
