// An instance for a general planner, in STRIPS with types. One action is one move, so plans and their
// lengths carry over both ways. The domain is the same for every instance. These are only written.
#pragma once

#include <poppush/instance.h>

namespace poppush {

std::string pddlDomain();

/// Objects get distinct names that PDDL allows, each with the user's name in a comment.
std::string pddlProblem(const Instance& instance);

} // namespace poppush
