// Boards as a few machine words. Each slot has a fixed field just wide enough for a label, so a move
// changes two fields and equal boards have equal words.
#pragma once

#include "core/model/problem.h"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace poppush {

using Word = std::uint64_t;

class Packing {
public:
    explicit Packing(const Problem& problem);

    [[nodiscard]] int wordCount() const { return wordCount_; }

    [[nodiscard]] std::vector<Word> pack(const Board& board) const;

    void unpack(const Word* state, Board& board) const {
        Word word = 0;
        int left = 0;
        board.assign([&, bits = bits_, perWord = fieldsPerWord_] {
            if (left == 0) {
                word = *state++;
                left = perWord;
            }
            const auto label = static_cast<Label>(word & ((Word{1} << bits) - 1));
            word >>= bits;
            --left;
            return label;
        });
    }

    /// Writes a label into an empty slot, or clears it from the slot that holds it.
    void toggle(Word* state, int slot, Label label) const {
        state[fields_[slot].word] ^= Word{label} << fields_[slot].shift;
    }

    /// Makes the move on `state`, which holds `board`.
    void apply(Word* state, const Board& board, Move move) const {
        const Label label = board.top(move.from);
        toggle(state, board.slotOf(move.from, board.height(move.from) - 1), label);
        toggle(state, board.slotOf(move.to, board.height(move.to)), label);
    }

    /// The same, for a caller that knows the slots and has no board.
    void transfer(Word* state, int fromSlot, int toSlot) const {
        const Field field = fields_[fromSlot];
        const auto label = static_cast<Label>(state[field.word] >> field.shift & ((Word{1} << bits_) - 1));
        toggle(state, fromSlot, label);
        toggle(state, toSlot, label);
    }

    // States are mostly a few words, where a call of memcpy or memcmp costs more than the work.
    void copy(const Word* from, Word* to) const {
        switch (wordCount_) {
        case 4: to[3] = from[3]; [[fallthrough]];
        case 3: to[2] = from[2]; [[fallthrough]];
        case 2: to[1] = from[1]; [[fallthrough]];
        case 1: to[0] = from[0]; break;
        default: std::copy_n(from, wordCount_, to);
        }
    }

    [[nodiscard]] bool equal(const Word* one, const Word* other) const {
        for (int word = 0; word < wordCount_; ++word) {
            if (one[word] != other[word]) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] std::uint32_t hash(const Word* state) const {
        constexpr Word goldenRatio = 0x9E3779B97F4A7C15;
        Word mixed = 0;
        for (int word = 0; word < wordCount_; ++word) {
            mixed = (mixed ^ state[word]) * goldenRatio;
            mixed ^= mixed >> 32;
        }
        return static_cast<std::uint32_t>((mixed * goldenRatio) >> 32);
    }

private:
    struct Field {
        std::uint16_t word;
        std::uint16_t shift;
    };

    int bits_;
    int fieldsPerWord_;
    int wordCount_;
    std::vector<Field> fields_;
};

} // namespace poppush
