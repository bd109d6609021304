#include "app/widgets/applicability.h"

#include "app/widgets/option_fields.h"
#include "core/experiments/own_code.h"
#include "core/heuristics/heuristic.h"
#include "core/solvers/catalogue.h"

#include <QCoreApplication>
#include <QStandardItemModel>

namespace poppush {
namespace {

template <class Entry>
QString objectionToEntry(const Entry& entry, const Rules& rules) {
    try {
        rules.require(entry.needs, entry.info.name);
    } catch (const InputError& refusal) {
        return QString::fromUtf8(refusal.what()) + '.';
    }
    return {};
}

template <class Find>
void greyOutRows(QComboBox* box, const Rules& rules, Find find) {
    for (int row = 0; row < box->count(); ++row) {
        const std::string id = box->itemData(row).toString().toStdString();
        if (ownNameIn(id)) {
            continue; // Only the program knows what it takes.
        }
        const auto& entry = find(id);
        setOffered(box, row, objectionToEntry(entry, rules), toQString(entry.info.summary));
    }
}

} // namespace

void setOffered(QComboBox* box, int row, const QString& objection, const QString& summary) {
    const QString words = objection.isEmpty() ? summary : objection;
    static_cast<QStandardItemModel*>(box->model())->item(row)->setEnabled(objection.isEmpty());
    box->setItemData(row, plainToolTip(words), Qt::ToolTipRole);
    box->setItemData(row, words, Qt::AccessibleDescriptionRole);
}

QString objectionToOwnHeuristics(std::string_view solverId) {
    return solverId != "bhpa"
               ? QString()
               : QCoreApplication::translate(
                     "Settings",
                     "BHPA also estimates the way back to the start, which a heuristic of your own cannot.");
}

QString objectionToSetting(const SolveOptions& options, const Rules& rules) {
    const Solver& solver = findSolver(options.solver);
    if (options.heuristic == ownId && !objectionToOwnHeuristics(options.solver).isEmpty()) {
        return objectionToOwnHeuristics(options.solver);
    }
    const QString objection = objectionToEntry(solver, rules);
    return objection.isEmpty() && solver.info.takesHeuristic
               ? objectionToEntry(findHeuristic(options.heuristic), rules)
               : objection;
}

void greyOutSolvers(QComboBox* box, const Rules& rules) {
    greyOutRows(box, rules, [](const std::string& id) { return findSolver(id); });
}

void greyOutHeuristics(QComboBox* box, const Rules& rules) {
    greyOutRows(box, rules, [](const std::string& id) { return findHeuristic(id); });
}

bool isOffered(const QComboBox* box, int row) {
    return box->model()->index(row, 0).flags().testFlag(Qt::ItemIsEnabled);
}

int nextOffered(const QComboBox* box, int row) {
    int next = (row + 1) % box->count();
    while (next != row && !isOffered(box, next)) {
        next = (next + 1) % box->count();
    }
    return next;
}

} // namespace poppush
