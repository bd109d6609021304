// An instance for a general planner, in STRIPS with types. One action is one move, so plans and their
// lengths carry over both ways. foreign/pddl_own.cpp reads the problems back.
#pragma once

#include <poppush/instance.h>

namespace poppush {

// Both throw InputError, with the cause, for an instance that STRIPS cannot state so.

/// The same for all of the paper's instances, and otherwise for those with one match and one rule.
std::string pddlDomain(const Instance& instance);
/// Objects get distinct names that PDDL allows, each with the user's name in a comment.
std::string pddlProblem(const Instance& instance);

/// What the problem, and so a planner's answer, calls each object. It does not throw.
std::vector<std::string> pddlItemNames(const Instance& instance);

} // namespace poppush
