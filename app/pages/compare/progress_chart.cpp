#include "app/pages/compare/progress_chart.h"

#include "app/widgets/appearance.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace poppush {

ProgressChart::ProgressChart(PlanSet& plans) : plans_(plans), plot_(plans.snapshot(), rect()) {
    setObjectName("progressChart");
    setAccessibleName(tr("Chart of each plan's progress"));
    setToolTip(tr("An object is settled when the goal is content with it and with all under it, or once it "
                  "has left. Click to go there."));
    setMinimumSize(200, 100);
    setCursor(Qt::PointingHandCursor);
    connect(&plans, &PlanSet::clockChanged, this, &ProgressChart::followClock);
    connect(&plans.player(), &Player::positionChanged, this, qOverload<>(&QWidget::update));
}

void ProgressChart::followClock() {
    plot_ = ProgressPlot(plans_.snapshot(), rect());
    picture_ = {};
    update();
}

void ProgressChart::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = screenTheme();
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF() ||
        pictureGround_ != theme.card) {
        pictureGround_ = theme.card;
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(theme.card);
        QPainter painter(&picture_);
        plot_.paint(painter, theme);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.fillRect(
        QRectF(xOf(plans_.player().position()), plot_.area().top() - 3, 1, plot_.area().height() + 6),
        theme.text);
}

void ProgressChart::resizeEvent(QResizeEvent* /*event*/) {
    followClock();
}

void ProgressChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void ProgressChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        plans_.player().seek(std::round(plot_.timeAt(event->position().x())));
    }
}

} // namespace poppush
