// Tells by its content whether what was opened, dropped or pasted is a plan or an instance.
#pragma once

#include "app/pages/compare/plan_source.h"

namespace poppush {

/// Other people's forms can look alike. Then a plan must show that it is one for `instance`. What is
/// neither counts as a plan where plans are expected. For any thread.
bool holdsPlanFor(const Instance& instance, const PlanSource& source, bool expectsPlans);

} // namespace poppush
