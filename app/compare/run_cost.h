// What a solver spent on a plan. A figure that does not apply is missing, as are all for a plan from a file.
#pragma once

#include <QtGlobal>

#include <optional>

namespace poppush {

struct RunCost {
    std::optional<qint64> expanded;
    std::optional<double> seconds;
    std::optional<qint64> memoryBytes;
    std::optional<double> timeLimitSeconds;
};

} // namespace poppush
