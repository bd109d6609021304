// A Legend as a list, which gives it scrolling, keys and a screen reader's rows. A tick shows or hides a
// series; the pointer or the arrow keys single one out.
#pragma once

#include "app/render/charts/legend.h"

#include <QListWidget>

#include <optional>

namespace poppush {

class ChartLegend : public QListWidget {
    Q_OBJECT

public:
    explicit ChartLegend(QWidget* parent = nullptr);

    /// Of the experiment's settings, in order.
    void setNames(const QStringList& names);
    [[nodiscard]] std::vector<int> shown() const;
    [[nodiscard]] std::optional<int> stressed() const;

signals:
    void changed();

protected:
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void stress(int row);
    void fitColumns();

    Legend legend_;
    int stressedRow_ = -1;
};

} // namespace poppush
