// The frontier of A*: least f first, then least h, then the newest. Nodes with the same f and h share a
// bucket, so a waiting node costs four bytes and no comparisons. For a greedy search: least h, then least g.
#pragma once

#include "core/search/search_tree.h"

#include <map>
#include <memory_resource>
#include <optional>

namespace poppush {

class BucketQueue {
public:
    struct QueuedNode {
        NodeId node;
        int distance; ///< When it was pushed. If the node is nearer by now, this entry is stale.
    };

    /// Without a weight, the priority is h alone.
    BucketQueue(std::optional<double> weight, std::pmr::memory_resource& memory)
        : weight_(weight), buckets_(&memory) {}

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::int64_t size() const { return size_; }

    [[nodiscard]] std::int64_t priorityOf(int distance, int estimate) const {
        return weight_ ? distance + weighted(estimate) : estimate;
    }
    /// The least g + weight * h.
    [[nodiscard]] std::int64_t leastPriority() const { return buckets_.begin()->first.first; }
    /// The least g + h.
    [[nodiscard]] int leastUnweighted() const { return bucketsByUnweighted_.begin()->first; }

    void push(NodeId node, int distance, int estimate) {
        auto& bucket = buckets_[{priorityOf(distance, estimate), weight_ ? estimate : distance}];
        if (bucket.empty()) {
            ++bucketsByUnweighted_[distance + estimate];
        }
        bucket.push_back(node);
        ++size_;
    }

    QueuedNode pop() {
        auto& [key, bucket] = *buckets_.begin();
        const auto [priority, tie] = key;
        const int estimate = weight_ ? tie : static_cast<int>(priority);
        const QueuedNode entry{bucket.back(),
                               weight_ ? static_cast<int>(priority - weighted(estimate)) : tie};
        bucket.pop_back();
        --size_;
        if (bucket.empty()) {
            buckets_.erase(buckets_.begin());
            if (--bucketsByUnweighted_[entry.distance + estimate] == 0) {
                bucketsByUnweighted_.erase(entry.distance + estimate);
            }
        }
        return entry;
    }

private:
    /// Rounding down keeps the weight's guarantee.
    [[nodiscard]] std::int64_t weighted(int estimate) const {
        return static_cast<std::int64_t>(*weight_ * estimate);
    }

    std::optional<double> weight_;
    std::pmr::map<std::pair<std::int64_t, int>, std::pmr::vector<NodeId>> buckets_;
    std::map<int, int> bucketsByUnweighted_;
    std::int64_t size_ = 0;
};

} // namespace poppush
