// What `solve` shows: its progress, and then its result. readPlanFile() reads both forms of that back.
#pragma once

#include <poppush/solve.h>

namespace poppush {

/// Ctrl-C stops the search and keeps its best plan. Shows a line of progress if standard error is a terminal.
SolveResult solveInTerminal(const Instance& instance, const SolveOptions& options);

/// "Solved in 2 moves. Proven shortest."
std::string verdictSentence(const Instance& instance, const SolveResult& result);

/// A move a line. All else is a comment.
void printTextReport(const Instance& instance, const SolveResult& result);

void printJsonReport(const SolveOptions& options, const SolveResult& result);

} // namespace poppush
