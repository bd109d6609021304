#include "app/pages/experiments/chart_legend.h"

#include "app/render/charts/marker.h"
#include "app/widgets/appearance.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

constexpr QSize entrySize(150, 21);

QIcon iconOf(int style) {
    QPixmap pixmap(32, 32);
    pixmap.setDevicePixelRatio(2);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    paintMarker(painter, {8, 8}, {style, 4.5, false}, screenTheme());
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
            item(row)->setIcon(iconOf(row));
        }
    });
}

void ChartLegend::setNames(const QStringList& names) {
    const QSignalBlocker quiet(this);
    if (names == names_) {
        return;
    }
    names_ = names;
    clear();
    stressedRow_ = -1;
    for (const QString& name : names) {
        auto* entry = new QListWidgetItem(iconOf(count()), name);
        entry->setSizeHint(entrySize);
        // More than six make a tangle. Both ends of the list give a wider range than its head alone.
        const bool isShown = count() < 4 || count() >= names.size() - 2;
        entry->setCheckState(isShown ? Qt::Checked : Qt::Unchecked);
        addItem(entry);
    }
    fitHeight();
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

void ChartLegend::fitHeight() {
    const int columns = std::max(1, (width() - 20) / entrySize.width());
    setFixedHeight(std::clamp((count() + columns - 1) / columns, 1, 4) * entrySize.height() + 2);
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
    fitHeight();
}

} // namespace poppush
