// Reads a plan as `poppush-cli solve` prints it, in text, JSON or CSV, as a person types it, or as
// another program prints it.
#pragma once

#include "app/files/plans/plan_limits.h"
#include "app/files/plans/plan_reading.h"
#include "app/files/text/progress_sink.h"

#include <poppush/plan.h>

#include <QByteArray>
#include <QIODevice>
#include <QStringList>

#include <optional>

namespace poppush {

/// A move of which the file says something untrue: it names the wrong object, or shows an arrangement that no
/// one move leads to. All moves before it are legal.
struct MisnamedMove {
    int index = 0;      ///< From 0.
    std::string reason; ///< With the move and its line, in the style of Replay::problem.
};

struct PlanFile {
    Plan plan; ///< Every move, also those after a bad one.
    QStringList notices;
    std::optional<MisnamedMove> misnamed; ///< The first. With one, the plan is not valid, wherever it ends.
    PlanReading reading{};                ///< With the guesses, which a notice also tells.
    bool isGuessed = false; ///< It is in no fixed notation, or seems to count its stacks otherwise.
};

/// For any thread. Throws InputError with the line and the cause, also for a plan past a limit, and
/// AmbiguousPlan where `choices` have to say more. Whether the moves are legal is for a replay to say.
PlanFile readPlanFile(const QString& path, const Instance& instance, const ProgressSink& onProgress = {},
                      const PlanReading& choices = {});
PlanFile readPlanFile(QIODevice& device, const Instance& instance, const ProgressSink& onProgress = {},
                      const PlanReading& choices = {});
/// For a program's output, or a paste.
PlanFile readPlanBytes(const QByteArray& bytes, const Instance& instance, const ProgressSink& onProgress = {},
                       const PlanReading& choices = {});

/// As replay(), but a misnamed move stops it as an illegal one does.
Replay replayPlanFile(const Instance& instance, const PlanFile& file);

/// The moves alone. With no instance, only the fixed notations are read, and names go unchecked.
Plan parsePlanFile(const QByteArray& bytes, QStringList* notices = nullptr);

} // namespace poppush
