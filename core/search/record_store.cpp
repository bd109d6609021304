#include "core/search/record_store.h"

#include <algorithm>

namespace poppush {
namespace {

// Small pages keep a small search small. Slabs of many pages let a large one use huge pages.
constexpr std::size_t mostWordsInPage = std::size_t{1} << 13;
constexpr std::size_t mostWordsInSlab = std::size_t{1} << 21;

} // namespace

Words allocateWords(std::pmr::memory_resource& memory, std::size_t count) {
    return {static_cast<Word*>(memory.allocate(count * sizeof(Word))), WordsDeleter{&memory, count}};
}

RecordStore::RecordStore(int wordsPerRecord, std::pmr::memory_resource& memory)
    : memory_(&memory), wordsPerRecord_(wordsPerRecord) {
    while ((wordsPerRecord_ << (pageShift_ + 1)) <= mostWordsInPage) {
        ++pageShift_;
    }
}

void RecordStore::reserve(std::size_t records) {
    const std::size_t pageWords = wordsPerRecord_ << pageShift_;
    while (capacity() < records) {
        const std::size_t pages = std::clamp<std::size_t>(pages_.size() / 4, 1, mostWordsInSlab / pageWords);
        slabs_.push_back(allocateWords(*memory_, pages * pageWords));
        for (std::size_t page = 0; page < pages; ++page) {
            pages_.push_back(slabs_.back().get() + page * pageWords);
        }
    }
}

} // namespace poppush
