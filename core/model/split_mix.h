// SplitMix64, which turns numbers that lie close together into ones that look unrelated.
#pragma once

#include <cstdint>

namespace poppush {

inline constexpr std::uint64_t splitMixStep = 0x9E3779B97F4A7C15;

constexpr std::uint64_t splitMix(std::uint64_t value) {
    value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
    value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
    return value ^ (value >> 31);
}

} // namespace poppush
