// What `solve` prints. parsePlanFile() reads both forms back.
#pragma once

#include <poppush/solve.h>

namespace poppush {

/// "Solved in 2 moves. Proven shortest."
std::string verdictSentence(const SolveResult& result);

/// A move a line. All else is a comment.
void printTextReport(const Instance& instance, const SolveResult& result);

void printJsonReport(const SolveOptions& options, const SolveResult& result);

} // namespace poppush
