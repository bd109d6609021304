// Solvers, heuristics and presets as rows of a combo box.
#pragma once

#include "app/render/solver_names.h"
#include "app/widgets/card.h"

#include <QComboBox>

namespace poppush {

/// The row's data is the entry's id, and its tooltip the summary.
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
