// A growing array of equal-sized records that never move. Unlike a vector it never holds two copies of
// itself, so it can fill the memory limit.
#pragma once

#include "core/search/packing.h"

#include <cstddef>
#include <memory>
#include <memory_resource>
#include <vector>

namespace poppush {

/// Uninitialised words, returned to their resource with the pointer.
struct WordsDeleter {
    std::pmr::memory_resource* memory = nullptr;
    std::size_t count = 0;

    void operator()(Word* words) const { memory->deallocate(words, count * sizeof(Word)); }
};
using Words = std::unique_ptr<Word, WordsDeleter>;

Words allocateWords(std::pmr::memory_resource& memory, std::size_t count);

class RecordStore {
public:
    RecordStore(int wordsPerRecord, std::pmr::memory_resource& memory);

    [[nodiscard]] std::size_t capacity() const { return pages_.size() << pageShift_; }
    void reserve(std::size_t records);

    [[nodiscard]] Word* operator[](std::size_t record) const {
        return pages_[record >> pageShift_] +
               (record & ((std::size_t{1} << pageShift_) - 1)) * wordsPerRecord_;
    }

private:
    std::pmr::memory_resource* memory_;
    std::size_t wordsPerRecord_;
    int pageShift_ = 0;
    std::vector<Words> slabs_;
    std::vector<Word*> pages_;
};

} // namespace poppush
