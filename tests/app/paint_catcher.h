#pragma once

#include <QHash>
#include <QPaintEngine>
#include <QPainter>

#include <span>

namespace poppush {

/// A device that keeps only the text and the straight lines drawn on it.
class PaintCatcher : public QPaintDevice, QPaintEngine {
public:
    PaintCatcher() : QPaintEngine(AllFeatures) {}

    QStringList texts;
    QHash<QString, int> nameSizes; ///< In pixels, of the text that has the weight of a name.
    QList<std::pair<QLineF, QPen>> lines;

private:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<PaintCatcher*>(this); }
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        return metric == PdmDevicePixelRatioScaled ? static_cast<int>(devicePixelRatioFScale())
               : metric == PdmDevicePixelRatio     ? 1
                                                   : 96;
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawTextItem(const QPointF& /*place*/, const QTextItem& item) override {
        texts << item.text();
        if (item.font().weight() == QFont::DemiBold) {
            nameSizes[item.text()] = item.font().pixelSize();
        }
    }
    using QPaintEngine::drawLines;
    void drawLines(const QLineF* first, int count) override {
        for (const QLineF& line : std::span(first, count)) {
            lines.emplace_back(line, painter()->pen());
        }
    }
    [[nodiscard]] Type type() const override { return User; }
};

} // namespace poppush
