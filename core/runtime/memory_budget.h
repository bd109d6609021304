// All memory that grows with a search comes from here, so the limit holds before the allocation and not
// after it.
#pragma once

#include <poppush/solve.h>

#include <atomic>
#include <cstdint>
#include <memory_resource>

namespace poppush {

/// Unwinds a solver that has reached a limit or was cancelled. It never leaves solve().
struct Interruption {
    Status cause;
    std::string reason{}; ///< What the caller's own code was doing, if that explains it.
};

/// Safe on any thread. An allocation past the limit throws Interruption.
class MemoryBudget final : public std::pmr::memory_resource {
public:
    explicit MemoryBudget(std::int64_t limitBytes) : limit_(limitBytes) {}

    [[nodiscard]] std::int64_t available() const { return limit_ - used_.load(std::memory_order_relaxed); }
    [[nodiscard]] std::int64_t peak() const { return peak_.load(std::memory_order_relaxed); }

private:
    void* do_allocate(std::size_t bytes, std::size_t alignment) override;
    void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override;
    [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }

    std::int64_t limit_;
    std::atomic<std::int64_t> used_ = 0;
    std::atomic<std::int64_t> peak_ = 0;
};

} // namespace poppush
