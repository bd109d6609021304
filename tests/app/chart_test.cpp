// The one chart and its legend.
#include "app/export/figure_writers.h"
#include "app/render/charts/chart.h"

#include <QPainter>
#include <QTest>

using namespace poppush;

namespace {

constexpr QRectF chartBounds(0, 0, 400, 300);

QImage imageOf(const Figure& figure) {
    QImage image(figure.size.toSize(), QImage::Format_RGB32);
    image.fill(Theme().card);
    QPainter painter(&image);
    figure.paint(painter, image.rect(), Theme());
    return image;
}

QImage imageOf(const Chart& chart) {
    return imageOf({{}, chartBounds.size(), std::bind_front(&Chart::paint, chart)});
}

/// The smallest rectangle around the pixels of that colour.
QRect extentOf(const QImage& image, const QColor& colour) {
    QRect extent;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            extent |= image.pixel(x, y) == colour.rgb() ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return extent;
}

} // namespace

class ChartTest : public QObject {
    Q_OBJECT

private slots:
    void aLineIsCutWhereItLeavesTheScale() {
        Chart chart;
        chart.headroom = 100;
        chart.series = {{.kind = Series::Kind::Curve, .points = {{0, 0}, {0.4, 9}, {0.6, 9}, {1, 0}}}};
        const QRect line = extentOf(imageOf(chart), seriesColour(0, Theme()));
        QVERIFY(std::abs(line.top() - chart.plotIn(chartBounds).top()) <= 2);
        QVERIFY(line.width() > 370);
    }

    void oneDipAmongManyStepsShowsAndTheDrawingStaysSmall() {
        constexpr int steps = 300'000;
        Chart chart;
        chart.x.most = steps;
        chart.series = {{.kind = Series::Kind::Steps}};
        for (int step = 0; step <= steps; ++step) {
            chart.series[0].points << QPointF(step, step == 123'457 ? 0 : 0.8 + step % 2 * 0.2);
        }
        const QRect line = extentOf(imageOf(chart), seriesColour(0, Theme()));
        QVERIFY(std::abs(line.bottom() - chart.plotIn(chartBounds).bottom()) <= 2);
        const Figure figure{{}, chartBounds.size(), std::bind_front(&Chart::paint, chart)};
        QVERIFY(figureAsSvg(figure, {400, 300}, {}).size() < 1'000'000);
    }

    void pointingAtAMarkerTellsEveryPointThere() {
        Chart chart;
        chart.series = {{.points = {{0, 0}, {1, 1}}, .notes = {{"low"}, {"high"}}},
                        {.points = {{1, 1}}, .notes = {{"equal"}}}};
        const QRectF plot = chart.plotIn(chartBounds);
        QCOMPARE(chart.descriptionsAt(chartBounds, plot.topRight() + QPointF(-3, 3)),
                 QStringList({"high", "equal"}));
        QCOMPARE(chart.descriptionsAt(chartBounds, plot.center()), QStringList());
    }

    void aLegendWrapsAndStaysInItsBounds() {
        const Legend legend{{{"<b>one"}, {"two"}, {"three"}, {QString(30, 'w')}}};
        QCOMPARE(legend.rowsIn(4 * legend.columnWidth() + 1), 1);
        QCOMPARE(legend.rowsIn(2 * legend.columnWidth() + 1), 2);
        const auto paint = [&legend](QPainter& painter, const QRectF& /*bounds*/, const Theme& theme) {
            legend.paint(painter, {0, 0, 100, legend.heightIn(100)}, theme);
        };
        const Figure figure{{}, chartBounds.size(), paint};
        QVERIFY(figureAsSvg(figure, {400, 300}, {}).contains("&lt;b&gt;one"));
        const QImage beside = imageOf(figure).copy(101, 0, 299, 300);
        QImage blank = beside;
        blank.fill(Theme().card);
        QCOMPARE(beside, blank);
    }
};

QTEST_MAIN(ChartTest)
#include "chart_test.moc"
