// Finds a plan in a text of no fixed form, such as a program's output, by what is known of the instance. A
// fixed number of readings is tried, each in time and memory in step with the text.
#pragma once

#include "app/files/plans/finding/plan_words.h"
#include "app/files/plans/plan_file.h"

namespace poppush::finding {

/// `text` is as from decodeText(). Nothing if it shows no plan, right or wrong. Throws AmbiguousPlan.
std::optional<PlanFile> findPlan(std::string_view text, const Instance& instance, const PlanReading& choices,
                                 const Heartbeat& heartbeat);

} // namespace poppush::finding
