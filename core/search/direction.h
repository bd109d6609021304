#pragma once

namespace poppush {

enum class Direction { Forward, Backward };

constexpr Direction opposite(Direction direction) {
    return direction == Direction::Forward ? Direction::Backward : Direction::Forward;
}

/// A pair of values, one for each direction.
template <class Value>
struct BothWays {
    Value forward;
    Value backward;

    Value& operator[](Direction direction) { return direction == Direction::Forward ? forward : backward; }
    const Value& operator[](Direction direction) const {
        return direction == Direction::Forward ? forward : backward;
    }
};

} // namespace poppush
