// A Chart on screen. Pointing at a marker tells its numbers, and so do Left and Right, place by place.
#pragma once

#include "app/render/charts/chart.h"

#include <QWidget>

namespace poppush {

class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(const char* name, QWidget* parent = nullptr);

    [[nodiscard]] const Chart& chart() const { return chart_; }
    void setChart(Chart chart);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Chart chart_;
    int toldPlace_ = -1;
};

} // namespace poppush
