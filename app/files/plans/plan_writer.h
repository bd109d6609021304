// A plan as text or CSV, a line at a time, so that millions of moves take no memory. readPlanFile() reads
// both back.
#pragma once

#include <poppush/plan.h>

#include <functional>
#include <span>
#include <string_view>

namespace poppush {

/// Takes one line, with its "\n".
using LineSink = std::function<void(std::string_view line)>;

/// "1 -> 3  # move 1: tea", and a comment where a phase begins or an object leaves. The moves must be legal.
void writePlanText(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                   const LineSink& sink);

/// A name that a spreadsheet would take for a formula gets an apostrophe before it.
void writePlanCsv(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                  const LineSink& sink);

} // namespace poppush
