// Works the Experiments page of a real window, and reads its table and its file.
#pragma once

#include "app/pages/experiments/chart_view.h"
#include "app/pages/experiments/experiments_page.h"
#include "app/widgets/preferences.h"
#include "tests/app/window_driver.h"

#include <QListWidget>
#include <QTableView>

namespace poppush {

inline constexpr int patience = 60000;
inline constexpr int movesColumn = 3;

class Lab : public WindowDriver {
public:
    Lab() { press(Qt::Key_4, Qt::ControlModifier); }

    bool isRunning() { return find<ExperimentsPage>()->isRunning(); }
    QString buttonText() { return find<QAbstractButton>("experimentButton")->text(); }
    QTableView* table() { return find<QTableView>("experimentRuns"); }
    const Chart& chart(const char* name) { return find<ChartView>(name)->chart(); }

    void toggle(const char* name, int row) {
        auto* list = find<QListWidget>(name);
        list->scrollToItem(list->item(row));
        const QRect place = list->visualItemRect(list->item(row));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {place.left() + 9, place.center().y()});
    }

    void ask(const QString& sizes, const QString& solvers, int instances, const QString& seconds = "30") {
        const auto* list = find<QListWidget>("experimentSolvers");
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked) {
                toggle("experimentSolvers", row);
            }
        }
        enter("experimentMoreSolvers", solvers);
        typeInto(find("experimentSizes"), sizes);
        enter("experimentInstances", QString::number(instances));
        enter("experimentTimeLimit", seconds);
    }

    [[nodiscard]] bool waitForEnd() {
        return QTest::qWaitFor([this] { return !isRunning(); }, patience);
    }

    [[nodiscard]] bool runAndWait() {
        click("experimentButton");
        return isRunning() && waitForEnd();
    }

    QString cell(int row, int column) { return table()->model()->index(row, column).data().toString(); }

    /// Without what depends on the clock.
    QStringList rows() {
        QStringList all;
        for (int row = 0; row < table()->model()->rowCount(); ++row) {
            all << QStringList{cell(row, 0), cell(row, 1), cell(row, 2), cell(row, 3), cell(row, 4)}.join(
                '|');
        }
        return all;
    }

    void select(int row) {
        const QModelIndex index = table()->model()->index(row, 0);
        table()->scrollTo(index);
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {}, table()->visualRect(index).center());
    }
};

inline QString lastPath() {
    return userSettings().value("experiments/last").toString();
}

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace poppush
