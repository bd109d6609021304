#include "core/search/packing.h"

#include <bit>

namespace poppush {

Packing::Packing(const Problem& problem)
    : bits_(static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(1, problem.labelCount))))),
      fieldsPerWord_(64 / bits_),
      wordCount_((problem.start.slotCount() + fieldsPerWord_ - 1) / fieldsPerWord_) {
    for (int slot = 0; slot < problem.start.slotCount(); ++slot) {
        fields_.push_back({static_cast<std::uint16_t>(slot / fieldsPerWord_),
                           static_cast<std::uint16_t>(slot % fieldsPerWord_ * bits_)});
    }
}

std::vector<Word> Packing::pack(const Board& board) const {
    std::vector<Word> state(wordCount_);
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = 0; height < board.height(stack); ++height) {
            toggle(state.data(), board.slotOf(stack, height), board.at(stack, height));
        }
    }
    return state;
}

} // namespace poppush
