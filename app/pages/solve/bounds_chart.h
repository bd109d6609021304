// The best plan's length falling and the lower bound rising as a search runs.
#pragma once

#include "app/render/charts/chart.h"
#include "app/render/figure.h"
#include "app/session/solve_runner.h"

#include <QWidget>

namespace poppush {

class BoundsChart : public QWidget {
    Q_OBJECT

public:
    explicit BoundsChart(QWidget* parent = nullptr);

    /// A figure that another search has beaten is named as this run's own.
    void setRecord(const SearchRecord& record, const LengthBounds& known);
    /// Without series when there is nothing to show.
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] std::optional<Figure> figure() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Chart chart_;
};

} // namespace poppush
