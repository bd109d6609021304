// Works the Compare page of a real window, and reads its table.
#pragma once

#include "app/pages/compare/compare_page.h"
#include "app/pages/compare/comparison_table.h"
#include "tests/app/window_driver.h"

#include <QCheckBox>
#include <QHeaderView>

namespace poppush {

using Table = ComparisonTable;

class CompareDriver : public WindowDriver {
public:
    explicit CompareDriver(Instance instance) {
        load(std::move(instance));
        press(Qt::Key_2, Qt::ControlModifier);
    }

    ComparePage& page() { return *find<ComparePage>(); }
    Table& table() { return *find<Table>(); }
    const std::vector<ComparedRun>& entries() { return page().comparison().entries(); }
    bool isRunning() { return page().comparison().isRunning(); }
    [[nodiscard]] bool waitForEnd() {
        return QTest::qWaitFor([this] { return !isRunning(); }, 60000);
    }

    QList<QCheckBox*> boxes() { return find<QWidget>("compareSettings")->findChildren<QCheckBox*>(); }

    void tickOnly(const QStringList& labels) {
        for (const bool ticks : {false, true}) {
            for (QCheckBox* box : boxes()) {
                if (box->isChecked() != ticks && labels.contains(box->text()) == ticks) {
                    QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2});
                }
            }
        }
    }

    /// From the top row down.
    QStringList column(Table::Column column) {
        QStringList texts;
        for (int row = 0; row < table().topLevelItemCount(); ++row) {
            texts << table().topLevelItem(row)->text(column);
        }
        return texts;
    }

    void clickHeader(Table::Column column) {
        const QHeaderView* header = table().header();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + 20, 8});
    }

    void clickRowButton(int row) {
        QTest::mouseClick(table().itemWidget(table().topLevelItem(row), Table::Button), Qt::LeftButton);
    }

    void addPlan(const QString& path, const QByteArray& text) {
        QFile file(path);
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(text);
        file.close();
        answerWithText(path);
        click("addPlanFile");
    }
};

/// Solved by "1 3", "1 2", "3 2".
inline Instance twoObjects() {
    return makeInstance(2, Match::Exact, {{"A", "B"}, {}, {}}, {{}, {"A", "B"}, {}});
}

} // namespace poppush
