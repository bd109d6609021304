#include "app/pages/experiments/chart_legend.h"

#include "app/pages/experiments/experiment_charts.h"
#include "app/widgets/appearance.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

QIcon iconOf(const Legend::Item& entry) {
    QPixmap pixmap(32, 32);
    pixmap.setDevicePixelRatio(2);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    entry.paintKey(painter, {0, 0, 16, 16}, screenTheme());
    painter.end();
    return pixmap;
}

} // namespace

ChartLegend::ChartLegend(QWidget* parent) : QListWidget(parent) {
    setObjectName("experimentLegend");
    setAccessibleName(tr("Solver settings in the charts"));
    setFont(themeFont(12));
    setFrameShape(NoFrame);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    connect(this, &QListWidget::itemChanged, this, [this] {
        stressedRow_ = -1; // So that the tick's effect is seen.
        emit changed();
    });
    connect(this, &QListWidget::currentRowChanged, this, &ChartLegend::stress);
    connect(this, &QListWidget::entered, this, [this](const QModelIndex& index) { stress(index.row()); });
    connect(this, &QListWidget::viewportEntered, this, [this] { stress(-1); });
    followTheme(this, [this](const Theme&) {
        for (int row = 0; row < count(); ++row) {
            item(row)->setIcon(iconOf(legend_.entries[row]));
        }
    });
}

void ChartLegend::setNames(const QStringList& names) {
    const QSignalBlocker quiet(this);
    if (std::ranges::equal(names, legend_.entries, {}, {}, &Legend::Item::text)) {
        return;
    }
    legend_ = {.entries = {}, .rowHeight = 21, .spareWidth = 36}; // The spare width takes the tick.
    clear();
    stressedRow_ = -1;
    for (const QString& name : names) {
        const int style = ExperimentCharts::styleOf(count(), names.size());
        legend_.entries.push_back({name, settingLook(style)});
        auto* entry = new QListWidgetItem(iconOf(legend_.entries.back()), name);
        entry->setCheckState(style < ExperimentCharts::shownAtFirst ? Qt::Checked : Qt::Unchecked);
        addItem(entry);
    }
    fitColumns();
}

std::vector<int> ChartLegend::shown() const {
    std::vector<int> rows;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->checkState() == Qt::Checked) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::optional<int> ChartLegend::stressed() const {
    return stressedRow_ >= 0 ? std::optional(stressedRow_) : std::nullopt;
}

void ChartLegend::stress(int row) {
    if (row != stressedRow_) {
        stressedRow_ = row;
        emit changed();
    }
}

void ChartLegend::fitColumns() {
    const QSignalBlocker quiet(this);
    constexpr int mostRows = 4;
    const int rows = legend_.rowsIn(width() - 2);
    setVerticalScrollBarPolicy(rows > mostRows ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    const QSize cell = QSizeF(legend_.columnWidth(), legend_.rowHeight).toSize();
    for (int row = 0; row < count(); ++row) {
        item(row)->setSizeHint(cell);
    }
    setFixedHeight(std::min(rows, mostRows) * cell.height() + 2);
}

void ChartLegend::leaveEvent(QEvent* event) {
    QListWidget::leaveEvent(event);
    stress(-1);
}

void ChartLegend::focusOutEvent(QFocusEvent* event) {
    QListWidget::focusOutEvent(event);
    stress(-1);
}

void ChartLegend::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    fitColumns();
}

} // namespace poppush
