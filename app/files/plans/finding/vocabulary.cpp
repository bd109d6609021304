#include "app/files/plans/finding/vocabulary.h"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

namespace poppush::finding {
namespace {

constexpr std::array<std::pair<Sense, std::string_view>, 16> wordsBySense{{
    {Sense::StackNoun, "stack peg tower pile column col tube bottle rod pole post bay row lane"},
    {Sense::ObjectNoun, "block box disk disc ring container item object obj ball piece crate"},
    {Sense::Scenery, "empty none nil null top bottom deque list array contains has holds blocks"},
    {Sense::Filler, "the of up down it then and number no"},
    {Sense::Table, "table floor ground"},
    {Sense::Left, "left"},
    {Sense::Middle, "mid middle center centre"},
    {Sense::Right, "right"},
    {Sense::From, "from src source off origin fromstack"},
    {Sense::To, "to into dst dest destination target tostack"},
    {Sense::Onto, "on onto atop upon"},
    {Sense::MoveVerb,
     "move moves moved moving mv relocate relocated relocating relocation shift transfer pour"},
    {Sense::ToTableVerb, "movetotable totable putontable"},
    {Sense::LiftVerb, "pick picked pickup unstack pop take lift grab"},
    {Sense::DropVerb, "put putdown push place placed drop"},
    {Sense::LeaveVerb,
     "leave leaves retrieve retrieves retrieved retrieving retrieval remove removed removing "
     "exit exits out outside"},
}};

} // namespace

Sense senseOf(std::string_view word) {
    static const auto senses = [] {
        std::unordered_map<std::string_view, Sense> table;
        for (auto [sense, words] : wordsBySense) {
            while (!words.empty()) {
                const std::string_view first = words.substr(0, words.find(' '));
                table.emplace(first, sense);
                words.remove_prefix(std::min(words.size(), first.size() + 1));
            }
        }
        return table;
    }();
    constexpr std::size_t longest = 12;
    std::string lower(word.substr(0, longest));
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    const auto found = senses.find(lower);
    return found == senses.end() ? Sense::Stranger : found->second;
}

} // namespace poppush::finding
