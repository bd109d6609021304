// Reads a plan as `poppush-cli solve` prints it, in text, JSON or CSV, or as a person types it.
#pragma once

#include <poppush/plan.h>

#include <QByteArray>
#include <QStringList>

namespace poppush {

/// Far above an instance's limit, since a construction's plan can run to millions of moves.
inline constexpr qint64 maxPlanFileBytes = qint64{1024} * 1024 * 1024;

/// Throws InputError with the line and the cause. Whether the moves are legal is for replay() to say.
Plan parsePlanFile(const QByteArray& bytes, QStringList* notices = nullptr);

} // namespace poppush
