// Reads a plan as `poppush-cli solve` prints it, in text, JSON or CSV, or as a person types it.
#pragma once

#include "app/files/plans/plan_limits.h"
#include "app/files/text/progress_sink.h"

#include <poppush/plan.h>

#include <QByteArray>
#include <QIODevice>
#include <QStringList>

#include <optional>

namespace poppush {

/// A legal move that carries another object than the file says. All moves before it are legal too.
struct MisnamedMove {
    int index = 0;      ///< From 0.
    std::string reason; ///< With the move and its line, in the style of Replay::problem.
};

struct PlanFile {
    Plan plan; ///< Every move, also those after a bad one.
    QStringList notices;
    std::optional<MisnamedMove> misnamed; ///< The first. With one, the plan is not valid, wherever it ends.
};

/// For any thread. Throws InputError with the line and the cause, also for a plan past a limit. Whether the
/// moves are legal is for a replay to say.
PlanFile readPlanFile(const QString& path, const Instance& instance, const ProgressSink& onProgress = {});
PlanFile readPlanFile(QIODevice& device, const Instance& instance, const ProgressSink& onProgress = {});

/// As replay(), but a misnamed move stops it as an illegal one does.
Replay replayPlanFile(const Instance& instance, const PlanFile& file);

/// The moves alone. With no instance, the names of objects go unchecked.
Plan parsePlanFile(const QByteArray& bytes, QStringList* notices = nullptr);

} // namespace poppush
