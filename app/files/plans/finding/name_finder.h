// Finds an instance's names in a text. Copies are interchangeable, so a name stands for its first copy.
#pragma once

#include <poppush/instance.h>

#include <set>
#include <string_view>
#include <unordered_map>

namespace poppush::finding {

inline constexpr ObjectId noObject = -1;

enum class LetterCase { Matters, Ignored };

/// In bytes, of the letter or digit that `utf8` begins with; 0 if there is none.
std::size_t letterSize(std::string_view utf8);

class NameFinder {
public:
    struct Found {
        ObjectId object = noObject;
        std::size_t size = 0;
    };

    NameFinder(const Instance& instance, LetterCase letterCase);

    /// Also knows the objects by what the PDDL export calls them.
    void addPddlNames(const Instance& instance);

    /// The longest name that `text` begins with, and that does not end within a word.
    [[nodiscard]] Found atFrontOf(std::string_view text) const;
    [[nodiscard]] ObjectId named(std::string_view word) const;
    /// The names that were run together to make the word. Empty if there are none.
    [[nodiscard]] std::vector<Found> split(std::string_view word) const;

    [[nodiscard]] ObjectId firstCopyOf(ObjectId object) const { return firstCopies_[object]; }
    [[nodiscard]] bool hasNumbers() const { return hasNumbers_; }

private:
    void add(std::string_view name, ObjectId object);
    [[nodiscard]] std::string keyOf(std::string_view text) const;

    LetterCase letterCase_;
    std::vector<ObjectId> firstCopies_;
    std::unordered_map<std::string, ObjectId> objects_;
    std::set<std::size_t, std::greater<>> sizes_;
    std::vector<bool> isFirstByte_ = std::vector<bool>(256);
    bool hasNumbers_ = false;
    bool hasLongNumbers_ = false;
};

} // namespace poppush::finding
