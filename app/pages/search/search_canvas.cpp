#include "app/pages/search/search_canvas.h"

#include "app/pages/search/search_words.h"
#include "app/pages/search/tile_panel.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/screen_reader.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <algorithm>

namespace poppush {

SearchCanvas::SearchCanvas(QWidget* parent) : QWidget(parent) {
    setObjectName("searchCanvas");
    setAccessibleName(tr("The search: its tree, children and frontier"));
    setMinimumSize(480, 360);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus); // A screen reader tells the step here.
}

void SearchCanvas::showMessage(const QString& message) {
    scene_ = {};
    map_ = {};
    message_ = message;
    setAccessibleDescription(message);
    speak(this, {message});
    update();
}

void SearchCanvas::showTrace(std::shared_ptr<const SearchTrace> trace) {
    showMessage({});
    scene_.trace = std::move(trace);
    followStep();
}

void SearchCanvas::setPosition(double position) {
    if (scene_.trace == nullptr) {
        return;
    }
    const int before = scene_.step();
    scene_.position = position;
    if (scene_.step() != before) {
        followStep();
    }
    update();
}

void SearchCanvas::followStep() {
    scene_.pages = {};
    scene_.treeView.centre.reset();
    scene_.pointed = SearchTrace::none;
    map_.spots.clear();
    const SearchMoment moment(*scene_.trace, scene_.step());
    setAccessibleDescription(SearchWords::account(*scene_.trace, moment));
    speak(this, {SearchWords::headline(*scene_.trace, moment), SearchWords::reason(*scene_.trace, moment)});
}

void SearchCanvas::turnPage(SearchScene::Panel panel, int pages) {
    scene_.pages[panel] += pages;
    update();
}

void SearchCanvas::zoomBy(double factor) {
    constexpr double deepestZoom = 512;
    scene_.treeView.zoom = std::clamp(scene_.treeView.zoom * factor, 1.0, deepestZoom);
    scene_.treeView.centre.reset();
    update();
}

void SearchCanvas::fit() {
    scene_.treeView = {};
    update();
}

double SearchCanvas::scale() const {
    return std::max(1.0, std::min(width() / 960.0, height() / 560.0));
}

void SearchCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.scale(scale(), scale());
    const QRectF room =
        QRectF(QPointF(), QSizeF(size()) / scale()).adjusted(6, 3, -3, -3); // Inside the ring.
    if (scene_.trace == nullptr) {
        paintSearchMessage(painter, room, message_, screenTheme());
    } else {
        map_ = paintSearch(painter, room, scene_, screenTheme());
    }
    painter.end();
    paintFocusRing(this);
}

const StateSpot* SearchCanvas::spotAt(QPointF point) const {
    const auto spot = std::find_if(map_.spots.rbegin(), map_.spots.rend(), [point](const StateSpot& each) {
        return each.rect.adjusted(-2, -2, 2, 2).contains(point);
    });
    return spot == map_.spots.rend() ? nullptr : &*spot;
}

std::optional<SearchScene::Panel> SearchCanvas::pagerAt(QPointF point) const {
    for (int panel = 0; panel < SearchScene::PanelCount; ++panel) {
        const auto& [rect, pageCount] = map_.panels[panel];
        if (pageCount > 1 && rect.contains(point) && point.y() < rect.top() + TilePanel::headingHeight) {
            return static_cast<SearchScene::Panel>(panel);
        }
    }
    return std::nullopt;
}

QPointF SearchCanvas::placeInTree(QPointF point) const {
    const QRectF& whole = map_.tree.whole;
    return {(point.x() - whole.left()) / whole.width(), (point.y() - whole.top()) / whole.height()};
}

/// The step that expands the state by its present path, or else the one that found that path.
int SearchCanvas::stepOfInterest(int state) const {
    const SearchTrace& trace = *scene_.trace;
    const int way = SearchMoment(trace, scene_.step()).ways[state];
    const SearchTrace::Expansion* expansion = trace.expansionAt(trace.entries[way].removedAt);
    return expansion != nullptr && expansion->entry == way ? trace.entries[way].removedAt
                                                           : trace.entries[way].addedAt;
}

QString SearchCanvas::toolTipOf(const StateSpot& spot) const {
    const SearchTrace& trace = *scene_.trace;
    const int way = SearchMoment(trace, scene_.step()).ways[spot.state];
    const int step = stepOfInterest(spot.state);
    const SearchTrace::Expansion* expansion = trace.expansionAt(step);
    const QString jump = expansion == nullptr || expansion->entry != way
                             ? tr("Click for step %L1, which adds it.")
                             : tr("Click for step %L1, which expands it.");
    QStringList lines{SearchWords::values(trace, way), spot.note,
                      step == scene_.step() ? QString() : jump.arg(step)};
    lines.removeAll(QString());
    return plainToolTip(lines.join('\n')).replace('\n', "<br>");
}

bool SearchCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const StateSpot* spot = spotAt(QPointF(help->pos()) / scale());
    QToolTip::showText(help->globalPos(), spot != nullptr ? toolTipOf(*spot) : QString(), this);
    return true;
}

void SearchCanvas::pointAt(int state) {
    if (std::exchange(scene_.pointed, state) != state) {
        update();
    }
}

void SearchCanvas::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position() / scale();
    isDragging_ = false;
    if (map_.tree.window.contains(pressedAt_)) {
        centreWhenPressed_ = placeInTree(map_.tree.window.center());
    }
}

void SearchCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position() / scale();
    if (event->buttons().testFlag(Qt::LeftButton) && map_.tree.window.contains(pressedAt_)) {
        isDragging_ =
            isDragging_ || (point - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
        if (isDragging_) {
            scene_.treeView.centre = centreWhenPressed_ + placeInTree(pressedAt_) - placeInTree(point);
            update();
        }
        return;
    }
    const StateSpot* spot = spotAt(point);
    scene_.treeView.isUnderPointer = map_.tree.window.contains(point);
    pointAt(spot != nullptr ? spot->state : SearchTrace::none);
    setCursor(spot != nullptr || pagerAt(point) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void SearchCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (isDragging_ || event->button() != Qt::LeftButton) {
        return;
    }
    const QPointF point = event->position() / scale();
    if (const std::optional<SearchScene::Panel> panel = pagerAt(point)) {
        turnPage(*panel, 1);
    } else if (const StateSpot* spot = spotAt(point)) {
        emit stepWanted(stepOfInterest(spot->state));
    }
}

void SearchCanvas::wheelEvent(QWheelEvent* event) {
    constexpr int notch = QWheelEvent::DefaultDeltasPerStep;
    const QPointF point = event->position() / scale();
    if (map_.tree.window.contains(point)) {
        // What is under the pointer stays there.
        const double before = map_.tree.whole.width() / map_.tree.window.width();
        zoomBy(std::pow(1.3, static_cast<double>(event->angleDelta().y()) / notch));
        const QPointF fixed = placeInTree(point);
        scene_.treeView.centre =
            fixed + (placeInTree(map_.tree.window.center()) - fixed) * before / scene_.treeView.zoom;
        return;
    }
    wheelAngle_ += event->angleDelta().y();
    const int turn = -wheelAngle_ / notch;
    wheelAngle_ %= notch;
    for (int panel = 0; panel < SearchScene::PanelCount; ++panel) {
        if (const auto& [rect, pageCount] = map_.panels[panel]; rect.contains(point)) {
            const int page = (scene_.pages[panel] % pageCount + pageCount) % pageCount;
            scene_.pages[panel] = std::clamp(page + turn, 0, pageCount - 1);
            update();
        }
    }
}

void SearchCanvas::leaveEvent(QEvent* /*event*/) {
    pointAt(SearchTrace::none);
}

} // namespace poppush
