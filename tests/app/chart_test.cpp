// The one chart and its legend, and what the charts of Compare and Experiments must never suggest.
#include "app/export/figure_writers.h"
#include "app/pages/compare/difference_ribbon.h"
#include "app/pages/compare/plans_view.h"
#include "app/pages/experiments/chart_view.h"
#include "app/pages/experiments/experiment_charts.h"
#include "app/render/comparison/comparison_figures.h"
#include "app/render/comparison/comparison_slide.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/comparison/progress_plot.h"
#include "core/experiments/paper_results.h"
#include "tests/app/window_driver.h"

#include <QListWidget>
#include <QPainter>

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

/// Twelve objects go from the first stack to the second, after `circles` wasted pairs of moves.
Lane laneWith(int circles, int usefulMoves = 12) {
    const std::vector<std::string> names{"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"};
    const Instance instance =
        makeInstance(12, Match::Exact, {names, {}, {}}, {{}, {names.rbegin(), names.rend()}, {}});
    Plan plan;
    for (int circle = 0; circle < circles; ++circle) {
        plan.insert(plan.end(), {{0, 2}, {2, 0}});
    }
    plan.insert(plan.end(), usefulMoves, {0, 1});
    KeptPlan kept;
    kept.label = "plan";
    kept.plan = plan;
    return laneOf(kept, instance);
}

/// A plan that parts from the others at once, and stops after 3 moves.
Lane strayLane() {
    KeptPlan kept;
    kept.plan = {{0, 2}, {0, 2}, {0, 2}};
    return laneOf(kept, laneWith(0).timeline->instance());
}

int longestRunOf(const QImage& image, const QColor& colour) {
    int longest = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0, run = 0; x < image.width(); ++x) {
            run = image.pixel(x, y) == colour.rgb() ? run + 1 : 0;
            longest = std::max(longest, run);
        }
    }
    return longest;
}

/// With the text that the widget paints.
QString svgOf(QWidget& widget) {
    const auto paint = [&widget](QPainter& painter, const QRectF&, const Theme&) { widget.render(&painter); };
    return QString::fromUtf8(figureAsSvg({{}, widget.size(), paint}, widget.size(), {}));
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

    void aRibbonCountsNoGainForAFailedPlanNorALossAgainstOne() {
        PlanSet plans;
        plans.setLanes({laneWith(0), strayLane()});
        DifferenceRibbon valid(plans, 0);
        DifferenceRibbon failed(plans, 1);
        valid.resize(400, 18);
        failed.resize(400, 18);
        QVERIFY(!svgOf(failed).contains("−9"));
        QVERIFY(svgOf(failed).contains(">fails<"));
        plans.setReference(1);
        QVERIFY(!svgOf(valid).contains("+9"));
        QVERIFY(svgOf(failed).contains(">fails<"));
    }

    void aFailedPlansRibbonEndsEarlyAndStillSeeks() {
        PlanSet plans;
        plans.setLanes({laneWith(0), laneWith(0, 11), laneWith(0, 0)});
        DifferenceRibbon ribbon(plans, 1);
        ribbon.resize(400, 18);
        ribbon.show();
        QVERIFY(longestRunOf(ribbon.grab().toImage(), plans.snapshot()->colour(1, Theme())) < 350);
        QTest::mouseClick(&ribbon, Qt::LeftButton, {}, {390, 9});
        QCOMPARE(plans.position(1), 11);
        DifferenceRibbon empty(plans, 2);
        QTest::mouseClick(&empty, Qt::LeftButton);
        QCOMPARE(plans.position(1), 0);
    }

    void aFailedPlansBarIsNeverFull() {
        const auto plans = std::make_shared<ComparedPlans>(std::vector{laneWith(0), laneWith(0, 11)});
        const QImage end = imageOf(comparisonSlide(plans, plans->clock.length()));
        QVERIFY(longestRunOf(end, plans->colour(1, Theme())) <
                0.9 * longestRunOf(end, plans->colour(0, Theme())));
        const auto barAlone = [&plans](int lane) {
            return longestRunOf(imageOf(planSlide(plans->lanes[lane].timeline, 12, {})), Theme().accent);
        };
        QVERIFY(barAlone(1) < 0.9 * barAlone(0));
    }

    void theWordsSayWhichPlanFails() {
        const ComparedPlans plans({laneWith(0), strayLane(), laneWith(0, 11), laneWith(0, 13)});
        QCOMPARE(
            PlanWords::difference(plans, 1, plans.differences[1].back()),
            QString(
                "Plan %1 parts from %2 at the start. They never meet: %1 fails 3 moves later, and %2 reaches "
                "the goal in 12 moves.")
                .arg(plans.glyph(1), plans.glyph(0)));
        QCOMPARE(PlanWords::difference(plans, 2, plans.differences[2].back()),
                 QString("Plan %1 fails here, and %2 reaches the goal in 1 move.")
                     .arg(plans.glyph(2), plans.glyph(0)));
        QCOMPARE(PlanWords::standing(plans, 3),
                 ""); // Its legal moves are the first's, but one more is illegal.
    }

    void aPlanThatFailsAfterTheGoalIsNotTheSameAsAValidOne() {
        PlanSet plans;
        const PlansView view(plans);
        plans.setLanes({laneWith(0), laneWith(0, 13)});
        QCOMPARE(view.findChild<QLabel*>("differenceCaption")->text(),
                 QString("The legal moves are the same, but plan %1 fails.").arg(plans.snapshot()->glyph(1)));
    }

    void aFailedPlansLineEndsInACross() {
        const auto crossIn = [](std::vector<Lane> lanes) {
            const auto plans = std::make_shared<ComparedPlans>(std::move(lanes));
            return extentOf(imageOf(progressFigure(plans)).copy(0, 0, 640, 300), Theme().bad);
        };
        QVERIFY(crossIn({laneWith(0), laneWith(1)}).isEmpty());
        QVERIFY(!crossIn({laneWith(0), laneWith(0, 11)}).isEmpty());
    }

    void badgesKeepTheOrderOfTheLineEnds() {
        for (const Alignment alignment : {Alignment::MoveNumber, Alignment::Share}) {
            std::vector circles{0, 1, 2, 99, 100};
            do {
                std::vector<Lane> lanes;
                lanes.reserve(circles.size());
                for (const int count : circles) {
                    lanes.push_back(laneWith(count));
                }
                auto badges =
                    ProgressPlot(std::make_shared<ComparedPlans>(lanes, alignment), chartBounds).badges();
                std::ranges::sort(badges, {},
                                  [&](const ProgressPlot::Badge& badge) { return circles[badge.lane]; });
                double freeFrom = chartBounds.left();
                for (const ProgressPlot::Badge& badge : badges) {
                    QVERIFY(badge.rect.left() >= freeFrom);
                    freeFrom = badge.rect.right();
                }
                QVERIFY(freeFrom <= chartBounds.right());
            } while (std::ranges::next_permutation(circles).found);
        }
    }

    void aFailedPlansBadgeStaysOutOfTheFinishersRow() {
        const auto plans =
            std::make_shared<ComparedPlans>(std::vector{laneWith(0), laneWith(0, 11), laneWith(0, 13)});
        const ProgressPlot plot(plans, chartBounds);
        QCOMPARE(plot.badges().size(), 3U);
        for (const ProgressPlot::Badge& badge : plot.badges()) {
            QCOMPARE(badge.rect.top() < plot.area().top(), badge.lane == 0);
        }
    }

    void experimentPointsStandAtTheirSizeAndNoneIsHidden() {
        for (const int count : {2, 3, 6}) {
            Experiment experiment;
            experiment.sizes = {{3, 3, 6}, {3, 4, 8}};
            ExperimentSummary summary;
            std::vector<int> shown;
            for (const ExperimentSetting& setting : paperSettings().first(count)) {
                shown.push_back(std::ssize(shown));
                experiment.settings.push_back(setting);
                RunRecord record;
                record.run = {experiment.sizes[0], setting, 0};
                record.status = Status::Solved;
                record.length = 5;
                summary.add(record);
            }
            const Chart chart =
                ExperimentCharts::of(experiment, summary, experiment.sizes, shown, false).success;
            const QPointF place = chart.place(chart.plotIn(chartBounds), {0, 100});
            const QImage image = imageOf(chart);
            for (const Series& series : chart.series) {
                QVERIFY(!extentOf(image, series.look.colour(Theme())).isEmpty());
                Chart singledOut = chart;
                singledOut.stressedStyle = series.look.style;
                const QRectF marker = extentOf(imageOf(singledOut), series.look.colour(Theme()));
                QVERIFY(std::abs(marker.center().x() - place.x()) <= 1);
            }
        }
    }

    void linesThatCoincideAllShow() {
        Chart chart;
        for (const int style : {0, 1, 2}) {
            chart.series.push_back({.look = {style}, .points = {{0, 0.2}, {1, 0.7}}});
        }
        const QImage image = imageOf(chart);
        for (const int style : {0, 1, 2}) {
            QVERIFY(extentOf(image, seriesColour(style, Theme())).width() > 100);
        }
    }

    void noTwoStylesShareAColour() {
        for (const Theme& theme : {Theme(), darkTheme()}) {
            QSet<QRgb> colours;
            for (int style = 0; style < 500; ++style) {
                colours << seriesColour(style, theme).rgb();
            }
            QCOMPARE(colours.size(), 500);
        }
    }

    void everyTickedSettingHasItsOwnColourAndKeepsIt() {
        WindowDriver user;
        user.press(Qt::Key_4, Qt::ControlModifier);
        QTest::keyClick(user.find("experimentPreset"), Qt::Key_Down);
        const auto colours = [&user] {
            QMap<QString, QRgb> byName;
            for (const Legend::Item& entry : user.find<ChartView>("lengthChart")->chart().legend().entries) {
                byName[entry.text] = entry.look.colour(Theme()).rgb();
            }
            return byName;
        };
        const QMap<QString, QRgb> atFirst = colours();
        auto* legend = user.find<QListWidget>("experimentLegend");
        QVERIFY(legend->count() > 8);
        for (int row = 0; row < legend->count(); ++row) {
            if (const QListWidgetItem* item = legend->item(row); item->checkState() == Qt::Unchecked) {
                legend->scrollToItem(item);
                const QRect place = legend->visualItemRect(item);
                QTest::mouseClick(legend->viewport(), Qt::LeftButton, {},
                                  {place.left() + 9, place.center().y()});
            }
        }
        const QMap<QString, QRgb> all = colours();
        QCOMPARE(QSet<QRgb>(all.begin(), all.end()).size(), legend->count());
        for (const QString& name : atFirst.keys()) {
            QCOMPARE(all[name], atFirst[name]);
        }
    }
};

QTEST_MAIN(ChartTest)
#include "chart_test.moc"
