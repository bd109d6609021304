// Small pieces of the sentences that the library writes for people.
#pragma once

#include <poppush/instance.h>

#include <string>
#include <vector>

namespace poppush {

/// "1 object", "3 objects".
std::string counted(int count, const std::string& noun);

/// "stack 1" for index 0.
std::string stackName(int stack);

/// "A", "A and B", "A, B, C, D and 7 more".
std::string listOfNames(const Instance& instance, const std::vector<ObjectId>& objects);

/// The fewest digits that read back the same. Unlike printf or a stream, it ignores the locale.
std::string shortestDigits(double value);

} // namespace poppush
