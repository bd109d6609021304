#include "core/best/beam/beam_scout.h"

#include <utility>

namespace poppush {
namespace {

/// A beam can live with a value that is now and then one too high.
constexpr int feedbackStepLimit = 50;
constexpr int originStepLimit = 10000;
/// A move of the heuristic weighs as much as this many objects to dig away.
constexpr int moveWeight = 8;

} // namespace

BeamScout::BeamScout(const Rules& rules, const Target& target, const Packing& packing, const SearchTree& tree,
                     std::size_t wanted, std::pmr::memory_resource& memory)
    : rules_(rules), target_(target), packing_(packing), tree_(tree), wanted_(wanted), board_(target.board()),
      graph_(target, feedbackStepLimit), state_(packing.wordCount()), candidates_(&memory) {}

int BeamScout::evaluate(const Board& board) {
    return DeadlockGraph(target_, originStepLimit).evaluate(board);
}

int BeamScout::expand(BeamMember parent, int mostAhead) {
    packing_.unpack(tree_.state(parent.node), board_);
    graph_.load(board_, parent.ahead);
    const int justFilled = parent.node == SearchTree::root ? -1 : tree_.link(parent.node).lastStack;
    const auto isWanted = [&](int ahead) { return ahead <= mostAhead && ahead * moveWeight <= cutoff_; };
    int children = 0;
    for (int from = 0; from < board_.stackCount(); ++from) {
        if (!rules_.canLift(board_, from) || from == justFilled) {
            continue;
        }
        graph_.lift(from);
        for (int to = 0; to < board_.stackCount(); ++to) {
            if (!rules_.canDrop(board_, {from, to})) {
                continue;
            }
            ++children;
            if (isWanted(graph_.rangeAfter(to).least)) {
                if (const int ahead = graph_.valueAfter(to); isWanted(ahead)) {
                    keep(parent.node, {from, to}, ahead);
                }
            }
        }
    }
    ++expanded_;
    generated_ += children;
    return children;
}

/// The fewest objects that stand in the way of settling one more.
int BeamScout::shallowestDig() const {
    constexpr int none = 2 * DeadlockGraph::mostObjects;
    std::array<std::uint8_t, DeadlockGraph::mostObjects + 1> cover{};
    std::array<std::uint8_t, maxStacks> settled; // Filled as far as it is read.
    cover.fill(none);
    for (int stack = 0; stack < board_.stackCount(); ++stack) {
        settled[stack] = static_cast<std::uint8_t>(target_.settledCount(board_, stack));
        for (int height = settled[stack]; height < board_.height(stack); ++height) {
            const Label label = board_.at(stack, height);
            // In its goal stack, what covers an object is counted with what covers its place.
            const int above = target_.placeOf(label).stack == stack ? 0 : board_.height(stack) - 1 - height;
            cover[label] = static_cast<std::uint8_t>(std::min<int>(cover[label], above));
        }
    }
    int least = none;
    for (int stack = 0; stack < board_.stackCount(); ++stack) {
        if (settled[stack] < target_.board().height(stack)) {
            const Label next = target_.board().at(stack, settled[stack]);
            least = std::min(least, board_.height(stack) - settled[stack] + cover[next]);
        }
    }
    return least == none ? 0 : least;
}

void BeamScout::keep(NodeId parent, Move move, int ahead) {
    board_.apply(move);
    const int score = ahead * moveWeight + shallowestDig();
    board_.undo(move);
    if (score > cutoff_) {
        return;
    }
    packing_.copy(tree_.state(parent), state_.data());
    packing_.apply(state_.data(), board_, move);
    candidates_.push_back({static_cast<std::int16_t>(score), static_cast<std::int16_t>(ahead),
                           packing_.hash(state_.data()), parent,
                           static_cast<std::uint16_t>(board_.slotOf(move.from, board_.height(move.from) - 1)),
                           static_cast<std::uint16_t>(board_.slotOf(move.to, board_.height(move.to)))});
    if (candidates_.size() >= 2 * wanted_) {
        trim();
    }
}

void BeamScout::trim() {
    if (candidates_.size() > wanted_) {
        std::nth_element(candidates_.begin(), candidates_.begin() + wanted_, candidates_.end());
        cutoff_ = candidates_[wanted_].score;
        candidates_.resize(wanted_);
    }
}

void BeamScout::sortCandidates() {
    if (!std::exchange(isSorted_, true)) {
        trim();
        std::sort(candidates_.begin(), candidates_.end());
    }
}

void BeamScout::mergeInto(std::pmr::vector<BeamCandidate>& sorted) {
    sortCandidates();
    std::pmr::vector<BeamCandidate> merged(sorted.size() + candidates_.size(), sorted.get_allocator());
    std::merge(sorted.begin(), sorted.end(), candidates_.begin(), candidates_.end(), merged.begin());
    merged.resize(std::min(merged.size(), wanted_));
    sorted = std::move(merged);
    candidates_.clear();
    isSorted_ = false;
    cutoff_ = noCutoff;
}

} // namespace poppush
