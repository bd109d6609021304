#include "core/runtime/memory_budget.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace poppush {
namespace {

#ifdef __linux__
// Large blocks skip malloc, which may keep what was freed and so pass the limit. Huge pages spare a
// search most of its page faults and TLB misses.
constexpr std::size_t mappedFrom = std::size_t{256} << 10;

void* obtain(std::size_t bytes, std::size_t alignment) {
    if (bytes < mappedFrom) {
        return std::pmr::new_delete_resource()->allocate(bytes, alignment);
    }
    void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED) {
        throw std::bad_alloc();
    }
    madvise(block, bytes, MADV_HUGEPAGE);
    return block;
}

void release(void* block, std::size_t bytes, std::size_t alignment) {
    if (bytes < mappedFrom) {
        std::pmr::new_delete_resource()->deallocate(block, bytes, alignment);
    } else {
        munmap(block, bytes);
    }
}
#else
void* obtain(std::size_t bytes, std::size_t alignment) {
    return std::pmr::new_delete_resource()->allocate(bytes, alignment);
}

void release(void* block, std::size_t bytes, std::size_t alignment) {
    std::pmr::new_delete_resource()->deallocate(block, bytes, alignment);
}
#endif

} // namespace

void* MemoryBudget::do_allocate(std::size_t bytes, std::size_t alignment) {
    const auto size = static_cast<std::int64_t>(bytes);
    const std::int64_t used = used_ += size;
    try {
        if (used > limit_) {
            throw std::bad_alloc();
        }
        void* block = obtain(bytes, alignment);
        std::int64_t peak = peak_;
        while (used > peak && !peak_.compare_exchange_weak(peak, used)) {
        }
        return block;
    } catch (const std::bad_alloc&) {
        used_ -= size;
        throw Interruption{Status::MemoryLimit};
    }
}

void MemoryBudget::do_deallocate(void* block, std::size_t bytes, std::size_t alignment) {
    release(block, bytes, alignment);
    used_ -= static_cast<std::int64_t>(bytes);
}

} // namespace poppush
