#include "core/best/yards/visit_table.h"

#include "core/model/random_source.h"

#include <bit>
#include <cstring>
#include <limits>

namespace poppush::yards {

VisitTable::VisitTable(const Bay& start, MemoryBudget& memory)
    : memory_(memory), isUsable_(start.hasExactCodes()), entryWords_(headerWords + start.stackCount()),
      words_(&memory) {}

bool VisitTable::admit(const Bay& bay, Way way) {
    if (capacity_ == 0 || std::max(way.length, way.round) > std::numeric_limits<std::uint16_t>::max()) {
        return true;
    }
    std::array<std::uint64_t, maxStacks> codes; // NOLINT(*-member-init): only the first few are used
    std::uint64_t hash = 0;
    const int count = bay.stackCount();
    for (int stack = 0; stack < count; ++stack) {
        codes[stack] = bay.codeOf(stack);
        hash += splitMix(codes[stack]);
    }
    const Header mine{way.rank, static_cast<std::uint32_t>(hash), static_cast<std::uint16_t>(way.length),
                      static_cast<std::uint16_t>(way.round)};
    const std::size_t index = indexOf(mine.hash);
    std::atomic_flag& lock = locks_[index % locks_.size()];
    if (lock.test_and_set(std::memory_order_acquire)) {
        return true;
    }
    std::uint64_t* entry = &words_[index * entryWords_];
    Header known{};
    std::memcpy(&known, entry, sizeof known);
    const bool isEarlier =
        known.length < mine.length ||
        (known.length == mine.length && known.round == mine.round && known.rank < mine.rank);
    const bool isBeaten = known.length != 0 && known.hash == mine.hash && isEarlier &&
                          std::is_permutation(codes.begin(), codes.begin() + count, entry + headerWords);
    if (!isBeaten) {
        std::memcpy(entry, &mine, sizeof mine);
        std::copy_n(codes.begin(), count, entry + headerWords);
    }
    lock.clear(std::memory_order_release);
    return !isBeaten;
}

void VisitTable::reserve(std::int64_t bays) {
    // Growing takes time in which no stop is heard, and a larger table gains little.
    constexpr std::int64_t mostBytes = std::int64_t{128} << 20;
    const std::int64_t affordable =
        std::min(mostBytes, memory_.available() / 2) / (entryWords_ * std::int64_t{8});
    const std::size_t wanted = std::bit_floor(static_cast<std::size_t>(std::min(bays, affordable)));
    if (!isUsable_ || wanted < 4 * capacity_ || wanted == 0) {
        return;
    }
    std::pmr::vector<std::uint64_t> old(wanted * entryWords_, &memory_);
    old.swap(words_);
    capacity_ = wanted;
    for (std::size_t first = 0; first < old.size(); first += entryWords_) {
        Header header{};
        std::memcpy(&header, &old[first], sizeof header);
        if (header.length != 0) {
            std::copy_n(&old[first], entryWords_, &words_[indexOf(header.hash) * entryWords_]);
        }
    }
}

} // namespace poppush::yards
