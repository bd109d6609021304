// Which solvers and heuristics apply to an instance, for the lists that offer them.
#pragma once

#include "core/model/rules.h"

#include <poppush/solve.h>

#include <QString>

class QComboBox;

namespace poppush {

/// A sentence on what the solver, or the heuristic that it takes, lacks here. Empty if they apply.
QString objectionToSetting(const SolveOptions& options, const Rules& rules);

/// For boxes that addChoice() has filled. A row that does not apply is greyed out, and its tooltip says why.
void greyOutSolvers(QComboBox* box, const Rules& rules);
void greyOutHeuristics(QComboBox* box, const Rules& rules);

/// Empty if the solver can take a heuristic of the user's own, or takes none.
QString objectionToOwnHeuristics(std::string_view solverId);

/// With an objection the row is greyed out, and says that in place of its summary.
void setOffered(QComboBox* box, int row, const QString& objection, const QString& summary);
bool isOffered(const QComboBox* box, int row);
/// The next row that is offered, and after the last the first.
int nextOffered(const QComboBox* box, int row);

} // namespace poppush
