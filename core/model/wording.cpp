#include "core/model/wording.h"

#include <array>
#include <charconv>

namespace poppush {

std::string counted(int count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string stackName(int stack) {
    return "stack " + std::to_string(static_cast<long long>(stack) + 1);
}

std::string listOfNames(const Instance& instance, const std::vector<ObjectId>& objects) {
    constexpr std::size_t mostItems = 5;
    const std::size_t named = objects.size() <= mostItems ? objects.size() : mostItems - 1;
    std::string list;
    for (std::size_t index = 0; index < named; ++index) {
        if (index > 0) {
            list += index + 1 == objects.size() ? " and " : ", ";
        }
        list += instance.names[objects[index]];
    }
    if (named < objects.size()) {
        list += " and " + std::to_string(objects.size() - named) + " more";
    }
    return list;
}

std::string shortestDigits(double value) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

} // namespace poppush
