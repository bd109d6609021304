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

ExportPreview::~ExportPreview() {
    if (thread_) {
        thread_->wait();
    }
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
    isOutdated_ = thread_ != nullptr;
    if (isOutdated_ || !figure_.paint) {
        return;
    }
    const double ratio = devicePixelRatioF();
    const QSize pixels =
        shape_.scaled(size() - QSize(28, 28), Qt::KeepAspectRatio).expandedTo({1, 1}) * ratio;
    const auto result = std::make_shared<QImage>();
    thread_.reset(QThread::create([figure = figure_, theme = theme_, pixels, ratio, result] {
        try {
            *result = renderFigure(figure, pixels, theme);
            result->setDevicePixelRatio(ratio);
        } catch (const std::bad_alloc&) {
            *result = {}; // The export itself will say so.
        }
    }));
    connect(thread_.get(), &QThread::finished, this, [this, result] {
        thread_->wait();
        thread_.reset();
        if (isOutdated_) {
            render();
        } else {
            image_ = *result;
            update();
        }
    });
    thread_->start();
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(screenTheme().page);
    painter.drawRoundedRect(rect(), 8, 8);
    if (!image_.isNull()) {
        QRect place({}, image_.deviceIndependentSize().toSize());
        place.moveCenter(rect().center());
        painter.fillRect(place.adjusted(-1, -1, 1, 1), screenTheme().border);
        painter.drawImage(place.topLeft(), image_);
    }
}

} // namespace poppush
