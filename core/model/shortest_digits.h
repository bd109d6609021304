// Numbers as text without printf or a stream, which would follow the program's locale.
#pragma once

#include <array>
#include <charconv>
#include <string>

namespace poppush {

/// The fewest digits that read back the same.
inline std::string shortestDigits(double value) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

} // namespace poppush
