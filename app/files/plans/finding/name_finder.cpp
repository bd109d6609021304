#include "app/files/plans/finding/name_finder.h"

#include "app/files/instances/pddl_form.h"
#include "app/files/text/text_lines.h"
#include "core/model/kinds.h"

#include <algorithm>

namespace poppush::finding {

std::size_t letterSize(std::string_view utf8) {
    if (utf8.empty()) {
        return 0;
    }
    const auto lead = static_cast<unsigned char>(utf8.front());
    if (lead < 0x80) {
        return QChar::isLetterOrNumber(lead) ? 1 : 0;
    }
    const std::size_t size = std::min<std::size_t>(utf8.size(), lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4);
    char32_t code = lead & (0x7FU >> size);
    for (const char byte : utf8.substr(1, size - 1)) {
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    return QChar::isLetterOrNumber(code) || QChar::isMark(code) ? size : 0;
}

NameFinder::NameFinder(const Instance& instance, LetterCase letterCase)
    : letterCase_(letterCase), firstCopies_(firstCopies(instance)) {
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const std::string& name = instance.names[object];
        add(withoutBlanks(name), firstCopies_[object]);
        hasNumbers_ = hasNumbers_ || wholeNumberIn(name);
        hasLongNumbers_ = hasLongNumbers_ || (name.size() > 1 && wholeNumberIn(name));
    }
}

void NameFinder::addPddlNames(const Instance& instance) {
    for (ObjectId object = 0; const std::string& item : pddlItemNames(instance)) {
        add(item, firstCopies_[object++]);
    }
}

void NameFinder::add(std::string_view name, ObjectId object) {
    if (name.empty()) {
        return;
    }
    const auto [entry, isNew] = objects_.emplace(keyOf(name), object);
    if (!isNew && entry->second != object) {
        entry->second = noObject; // Two names that only the case tells apart.
    }
    sizes_.insert(name.size());
    isFirstByte_[static_cast<unsigned char>(entry->first.front())] = true;
}

std::string NameFinder::keyOf(std::string_view text) const {
    std::string key(text);
    if (letterCase_ == LetterCase::Ignored) {
        for (char& letter : key) {
            letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
        }
    }
    return key;
}

ObjectId NameFinder::named(std::string_view word) const {
    const auto found = objects_.find(keyOf(word));
    return found == objects_.end() ? noObject : found->second;
}

NameFinder::Found NameFinder::atFrontOf(std::string_view text) const {
    if (!isFirstByte_[static_cast<unsigned char>(keyOf(text.substr(0, 1)).front())]) {
        return {};
    }
    for (const std::size_t size : sizes_) {
        if (size > text.size()) {
            continue;
        }
        const bool endsInMark = isVisibleAscii(text[size - 1]) && letterSize(text.substr(size - 1)) == 0;
        if (endsInMark || letterSize(text.substr(size)) == 0) {
            if (const ObjectId object = named(text.substr(0, size)); object != noObject) {
                return {object, size};
            }
        }
    }
    return {};
}

std::vector<NameFinder::Found> NameFinder::split(std::string_view word) const {
    constexpr std::size_t longestWord = 4096;
    // With the names 1, 2 and 12, a number is what it says.
    if (word.size() > longestWord || (hasLongNumbers_ && word.front() >= '0' && word.front() <= '9')) {
        return {};
    }
    // From the end, so that a name is taken only where the rest is made of names too.
    std::vector<Found> firstName(word.size());
    for (std::size_t begin = word.size(); begin-- > 0;) {
        for (const std::size_t size : sizes_) {
            const std::size_t end = begin + size;
            if (end == word.size() || (end < word.size() && firstName[end].size > 0)) {
                if (const ObjectId object = named(word.substr(begin, size)); object != noObject) {
                    firstName[begin] = {object, size};
                    break;
                }
            }
        }
    }
    std::vector<Found> names;
    for (std::size_t begin = 0; begin < word.size() && firstName[begin].size > 0;
         begin += names.back().size) {
        names.push_back(firstName[begin]);
    }
    return names;
}

} // namespace poppush::finding
