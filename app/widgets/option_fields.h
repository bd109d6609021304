// The fields for a search's options, alike on every page. Each comes with its range, unit, tooltip and
// accessible name, and holds the default of SolveOptions.
#pragma once

#include "app/render/solver_names.h"
#include "app/widgets/card.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QSpinBox>

namespace poppush {

/// The default memory limit of a large machine.
inline constexpr int largestDefaultMegabytes = 2048;

/// In seconds, from a hundredth up to a week.
QDoubleSpinBox* makeTimeLimitField();
/// In megabytes.
QSpinBox* makeMemoryLimitField();
/// Gives the field the limit that the user once set under `key`, and keeps each new one. This machine's
/// default is not kept: a smaller machine may share the settings. Block the field's signals to set it
/// unremembered.
void rememberMemoryLimit(QSpinBox* field, const QString& key);
/// Whether the user set the memory limit under `key`.
bool isChosenMemoryLimit(const QSettings& settings, const QString& key);
void storeMemoryLimit(QSettings& settings, const QString& key, int megabytes, bool isChosen);
/// 0 shows as "All cores".
QSpinBox* makeThreadsField();

/// Shows 5 and 0.25, not 5.00 and 0.25.
class ShortSpinBox : public QDoubleSpinBox {
public:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

/// A row for a solver, a heuristic or a preset. Its data is the entry's id, and its tooltip the summary.
template <class Info>
void addChoice(QComboBox* box, const Info& entry) {
    box->addItem(toQString(entry.name), toQString(entry.id));
    box->setItemData(box->count() - 1, plainToolTip(toQString(entry.summary)), Qt::ToolTipRole);
    box->setItemData(box->count() - 1, toQString(entry.summary), Qt::AccessibleDescriptionRole);
}

/// Gives the closed box the summary of its row.
inline void describeChoice(QComboBox* box) {
    setPlainToolTip(box, box->currentData(Qt::AccessibleDescriptionRole).toString());
}

} // namespace poppush
