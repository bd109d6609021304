#include "app/export/export_preview.h"

#include "app/export/figure_writers.h"
#include "app/widgets/appearance.h"

#include <QPainter>

#include <new>

namespace poppush {

ExportPreview::ExportPreview(QWidget* parent) : QWidget(parent) {
    setObjectName("exportPreview");
    setAccessibleName(tr("Preview"));
    setMinimumSize(400, 260);
}

void ExportPreview::setFigure(Figure figure, QSize shape, const Theme& theme) {
    figure_ = std::move(figure);
    shape_ = shape;
    theme_ = theme;
    image_ = {};
    update();
    render();
}

void ExportPreview::render() {
    failure_.clear();
    if (!figure_.paint) {
        return;
    }
    const double ratio = devicePixelRatioF();
    const QSize pixels =
        shape_.scaled(size() - QSize(28, 28), Qt::KeepAspectRatio).expandedTo({1, 1}) * ratio;
    task_.start([figure = figure_, theme = theme_,
                 pixels](Task::Control&) { return renderFigure(figure, pixels, theme); },
                [this, ratio](QImage image) {
                    image_ = std::move(image);
                    image_.setDevicePixelRatio(ratio);
                    update();
                },
                [this](const QString& reason) {
                    failure_ = tr("No preview: %1.").arg(reason);
                    update();
                });
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(screenTheme().page);
    painter.drawRoundedRect(rect(), 8, 8);
    if (!failure_.isEmpty()) {
        painter.setPen(screenTheme().bad);
        painter.drawText(rect(), Qt::AlignCenter, failure_);
    } else if (!image_.isNull()) {
        QRect place({}, image_.deviceIndependentSize().toSize());
        place.moveCenter(rect().center());
        painter.fillRect(place.adjusted(-1, -1, 1, 1), screenTheme().border);
        painter.drawImage(place.topLeft(), image_);
    }
}

} // namespace poppush
