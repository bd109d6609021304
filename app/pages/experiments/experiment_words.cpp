#include "app/pages/experiments/experiment_words.h"

#include "app/files/instances/kind_words.h"
#include "app/render/quantities.h"
#include "app/render/verdict.h"
#include "core/experiments/experiment_summary.h"

#include <poppush/inspect.h>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

/// A name of several words shrinks to the abbreviation that it ends in, or else to its id.
template <class Info>
QString shortName(std::span<const Info> entries, const std::string& id) {
    if (const std::optional<std::string> own = ownNameIn(id)) {
        return QString::fromStdString(*own);
    }
    const auto entry = std::ranges::find(entries, id, &Info::id);
    const QString name = QString::fromStdString(entry == entries.end() ? id : std::string(entry->name));
    if (name.endsWith(')')) {
        return name.section('(', -1).chopped(1);
    }
    if (QString first = name.section(' ', 0, 0); first.toLower().toStdString() == id) {
        return first;
    }
    return name.contains(' ') ? QString::fromStdString(id).toUpper() : name;
}

} // namespace

QString ExperimentWords::size(ExperimentSize size) {
    return size == everySize ? tr("All") : tr("%1×%2×%3").arg(size.stacks).arg(size.depth).arg(size.objects);
}

QString ExperimentWords::setting(const ExperimentSetting& setting) {
    QString name = shortName(solvers(), setting.solver);
    if (setting.weight != 1) {
        name = tr("%1(%2)").arg(name).arg(setting.weight);
    }
    return setting.heuristic.empty() ? name
                                     : tr("%1 · %2").arg(name, shortName(heuristics(), setting.heuristic));
}

QString ExperimentWords::match(Match match) {
    return QStringList{tr("Exact"), tr("By stack"), tr("Anywhere"), tr("Sorted"), tr("Retrieve")}.value(
        static_cast<int>(match));
}

QString ExperimentWords::rule(Rule rule) {
    return QStringList{tr("Onto any stack"), tr("Onto larger only"), tr("Onto same only"),
                       tr("Blockers only")}
        .value(static_cast<int>(rule));
}

QString ExperimentWords::kind(const RandomKind& kind) {
    QStringList parts{match(kind.match)};
    if (kind.rule != Rule::Free) {
        parts << rule(kind.rule).toLower();
    }
    if (!kind.depths.empty()) {
        parts << tr("depths %1").arg(QString::fromStdString(joinedNumbers(kind.depths, " ")));
    }
    if (kind.copies > 0) {
        parts << tr("%1 of each name").arg(Quantities::number(kind.copies));
    }
    if (kind.freeObjects > 0) {
        parts << tr("%1 free").arg(Quantities::number(kind.freeObjects));
    }
    return parts.join(", ");
}

QString ExperimentWords::outcome(const RunRecord& record) {
    switch (record.status) {
    case Status::Solved: // The unit stands in the column before, and a small window has no room for it.
        return record.length > record.lowerBound
                   ? tr("At most %1 too many").arg(Quantities::number(record.length - record.lowerBound))
                   : Verdict::ofPlan(record.length, {record.lowerBound}).badge;
    case Status::Failed: return record.isSkipped ? tr("Skipped: does not apply") : tr("Failed");
    case Status::Infeasible: return tr("Impossible");
    default: return Verdict::stopReason(record.status);
    }
}

QString ExperimentWords::instance(const ExperimentRun& run) {
    return run.file.name.empty()
               ? tr("%1, instance %2").arg(size(run.size), Quantities::number(run.instance + 1))
               : QString::fromStdString(run.file.name);
}

QString ExperimentWords::reason(const RunRecord& record) {
    if (record.reason.empty() && record.status == Status::Failed && !record.isSkipped) {
        return tr("The file does not keep the reason. Open the run in Solve to see it.");
    }
    const QString text = QString::fromStdString(record.reason);
    return record.isSkipped ? text : text.left(1).toUpper() + text.mid(1);
}

QString ExperimentWords::timeLeft(double seconds) {
    const auto counted = [seconds](double unit) {
        return Quantities::number(std::max(1LL, std::llround(seconds / unit)));
    };
    if (seconds < 90) {
        return tr("about %1 s left").arg(counted(1));
    }
    return seconds < 2 * 3600 ? tr("about %1 min left").arg(counted(60))
                              : tr("about %1 h left").arg(counted(3600));
}

} // namespace poppush
