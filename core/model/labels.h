// Objects that neither the goal nor the rule tells apart share a label, so that a search meets each state
// once.
#pragma once

#include <poppush/instance.h>

#include <cstdint>
#include <vector>

namespace poppush {

/// From 1; 0 is an empty slot.
///  - With a drawn goal, labels rise through it, stack by stack and bottom first. Free objects come last.
///  - With Match::Sorted they rise with the numbers.
///  - With Match::Retrieve they rise in the order of leaving. Those who stay come last.
using Label = std::uint16_t;

/// Indexed by object.
std::vector<Label> labelsOf(const Instance& instance);

/// For names that are numbers, each object's rank among them, from 1. Copies share one.
std::vector<Label> ranksOf(const Instance& instance);

} // namespace poppush
