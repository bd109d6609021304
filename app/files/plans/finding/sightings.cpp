#include "app/files/plans/finding/sightings.h"

#include "core/model/rules.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace poppush::finding {
namespace {

/// "h=3", "h(n)=3", "A*", "2:" and "0.25" name no object.
bool isPartOfOtherText(WordSpan line, int index) {
    const PlanWord& next = wordAt(line, index + 1);
    const auto isPoint = [&](int at) {
        return wordAt(line, at).mark == '.' && line[at].spacesBefore == 0 &&
               wordAt(line, at - 1).number >= 0 && wordAt(line, at + 1).number >= 0 &&
               line[at + 1].spacesBefore == 0;
    };
    const bool isFunction = next.mark == '(' && next.spacesBefore == 0 &&
                            wordAt(line, index + 3).mark == ')' && wordAt(line, index + 4).isOneOf(":=+");
    return isFunction || next.isOneOf(":=") || (next.mark == '*' && next.spacesBefore == 0) ||
           (next.isOneOf("'\"") && wordAt(line, index + 2).mark == ':') || isPoint(index - 1) ||
           isPoint(index + 1);
}

/// The word before, past a mark that ties the two together.
const PlanWord& ownerOf(WordSpan line, int index) {
    const PlanWord& before = wordAt(line, index - 1);
    const bool isTied = before.isOneOf("=#") || (before.isOneOf("-_[") && before.spacesBefore == 0 &&
                                                 wordAt(line, index - 2).sense == Sense::StackNoun);
    return isTied ? wordAt(line, index - 2) : before;
}

/// Collects mentions line by line. A stretch of them ends where something stands that no drawing has.
class MentionFinder {
public:
    MentionFinder(const PlanWords& words, SightingRules rules) : words_(words), rules_(rules) {}

    void forEachStretch(const std::function<void(const Sighting&)>& take) {
        take_ = &take;
        for (int index = 0; index < words_.lineCount(); ++index) {
            readLine(index);
        }
        endStretch();
    }

private:
    void endStretch() {
        if (!stretch_.empty()) {
            (*take_)(stretch_);
            stretch_.clear();
        }
    }

    [[nodiscard]] bool numbersTheStacks(WordSpan line) const {
        std::vector<int> numbers;
        for (const PlanWord& word : line) {
            if (word.mark == 0) {
                numbers.push_back(word.number - static_cast<int>(numbers.size()));
            }
        }
        return std::ssize(numbers) == words_.instance().stackCount() && numbers[0] >= 0 && numbers[0] <= 1 &&
               std::ranges::count(numbers, numbers[0]) == std::ssize(numbers);
    }

    [[nodiscard]] bool isLabel(WordSpan line, int index, bool isFirst) const {
        const PlanWord& word = line[index];
        const PlanWord& owner = ownerOf(line, index);
        const bool followsNoun = owner.sense == Sense::StackNoun && owner.number < 0;
        if (word.number < 0) {
            return words_.letterOf(word) >= 0 &&
                   ((followsNoun && word.object == noObject) ||
                    ((followsNoun || isFirst) && wordAt(line, index + 1).mark == ':'));
        }
        if (word.sense == Sense::StackNoun) {
            return words_.names().split(words_.textOf(word)).empty();
        }
        return followsNoun || (wordAt(line, index + 1).isOneOf(":'\"") && isPartOfOtherText(line, index)) ||
               (isFirst && (rules_.linesBeginWithLabel || !words_.names().hasNumbers()));
    }

    /// The 3 of "step 3" or "3 moves".
    [[nodiscard]] bool isQuantity(WordSpan line, int index) const {
        const auto isWord = [](const PlanWord& word) {
            return word.mark == 0 && word.number < 0 && word.object == noObject && !isScenery(word);
        };
        const PlanWord& owner = ownerOf(line, index);
        const bool followsMention = !inLine_.empty() && inLine_.back().word == index - 1;
        return line[index].isPlainNumber() && !followsMention &&
               ((isWord(owner) && (words_.letterOf(owner) < 0 || line[index - 1].mark == '=')) ||
                isWord(wordAt(line, index + 1)));
    }

    /// False if the word names no object.
    bool addMentions(const PlanWord& word, Mention mention) {
        const auto names =
            word.object == noObject
                ? words_.names().split(words_.textOf(word))
                : std::vector<NameFinder::Found>{{word.object, static_cast<std::size_t>(word.size)}};
        std::string_view rest = words_.textOf(word);
        for (const auto& [object, size] : names) {
            mention.object = object;
            mention.width = static_cast<int>(
                std::ranges::count_if(rest.substr(0, size), [](char byte) { return (byte & 0xC0) != 0x80; }));
            inLine_.push_back(mention);
            mention.column += mention.width;
            rest.remove_prefix(size);
        }
        return !names.empty();
    }

    void readLine(int lineIndex) {
        const WordSpan line = words_.line(lineIndex);
        if (rules_.stacksAreNumbered && numbersTheStacks(line)) {
            endStretch();
            return;
        }
        inLine_.clear();
        std::vector<std::size_t> strangers; // How many mentions stand before each.
        Mention mention{.line = lineIndex};
        bool isFirst = true;
        for (int index = 0; index < std::ssize(line); ++index) {
            words_.beat();
            const PlanWord& word = line[index];
            if (word.mark == ':' && inLine_.empty() && rules_.strangers == Strangers::InLabels) {
                strangers.clear();
            }
            if (word.mark != 0) {
                continue;
            }
            mention.word = index;
            mention.column = word.column;
            if (isLabel(line, index, std::exchange(isFirst, false))) {
                mention.hasLetterLabel = word.number < 0;
                mention.label = word.number < 0 ? words_.letterOf(word) : word.number;
            } else if ((isPartOfOtherText(line, index) || isQuantity(line, index) ||
                        !addMentions(word, mention)) &&
                       !isScenery(word) && rules_.strangers != Strangers::Anywhere) {
                strangers.push_back(inLine_.size());
            }
        }
        if (rules_.strangers == Strangers::InNumberedLines && mention.label >= 0) {
            strangers.clear();
        }
        std::size_t taken = 0;
        for (const std::size_t end : strangers) {
            endStretch();
            stretch_.assign(inLine_.begin() + static_cast<std::ptrdiff_t>(std::exchange(taken, end)),
                            inLine_.begin() + static_cast<std::ptrdiff_t>(end));
            endStretch();
        }
        stretch_.insert(stretch_.end(), inLine_.begin() + static_cast<std::ptrdiff_t>(taken), inLine_.end());
        if (!strangers.empty()) {
            endStretch();
        }
    }

    const PlanWords& words_;
    SightingRules rules_;
    const std::function<void(const Sighting&)>* take_ = nullptr;
    Sighting stretch_;
    Sighting inLine_;
};

/// Slides a window, which never holds more copies of a name than there are, over each stretch.
class SightingFinder {
public:
    explicit SightingFinder(const PlanWords& words)
        : words_(words), rules_(words.instance()), spare_(rules_.objectCount()),
          laterThan_(rules_.labelCount() + 2) {
        for (ObjectId object = 0; object < rules_.objectCount(); ++object) {
            ++spare_[words.names().firstCopyOf(object)];
            ++laterThan_[turnOf(object) - 1];
        }
        std::partial_sum(laterThan_.rbegin(), laterThan_.rend(), laterThan_.rbegin());
    }

    void search(const Sighting& stretch) {
        const auto count = std::ssize(stretch);
        std::ptrdiff_t lineEnd = 0;
        for (std::ptrdiff_t begin = 0, end = 0; begin < count;) {
            words_.beat();
            for (; end < count && spare_[stretch[end].object] > 0; ++end) {
                --spare_[stretch[end].object];
            }
            while (lineEnd < count && stretch[lineEnd].line <= stretch[begin].line) {
                ++lineEnd;
            }
            const auto isSeam = [&](std::ptrdiff_t at) {
                return at == 0 || at == count || stretch[at - 1].line != stretch[at].line;
            };
            const std::span window(stretch.begin() + begin, stretch.begin() + end);
            // It fills its lines, or shares one with others of its size.
            const bool isAligned =
                end <= lineEnd ? rules_.hasExits() || (end > begin && (lineEnd - end) % (end - begin) == 0)
                               : isSeam(begin) && isSeam(end);
            const bool isFound = isAligned && isComplete(window);
            if (isFound) {
                found.emplace_back(window.begin(), window.end());
            }
            const std::ptrdiff_t next = isFound             ? end
                                        : rules_.hasExits() ? std::min(end, lineEnd)
                                                            : begin + 1;
            for (; begin < next; ++begin) {
                ++spare_[stretch[begin].object];
            }
        }
    }

    std::vector<Sighting> found;

private:
    [[nodiscard]] int turnOf(ObjectId object) const { return rules_.turnOf(rules_.labelOf(object)); }

    [[nodiscard]] bool isComplete(std::span<const Mention> window) const {
        if (std::ssize(window) == rules_.objectCount() || !rules_.hasExits()) {
            return std::ssize(window) == rules_.objectCount();
        }
        const auto turnOfMention = [this](const Mention& mention) { return turnOf(mention.object); };
        const Mention& next = *std::ranges::min_element(window, {}, turnOfMention);
        const int turn = turnOf(next.object);
        const auto copies = rules_.isFree(next.object) ? laterThan_[turn - 1] - laterThan_[turn]
                                                       : std::ranges::count(window, turn, turnOfMention);
        return std::ssize(window) == laterThan_[turn] + copies && (window.size() > 1 || isDrawn(next));
    }

    /// The last object may be named on its own for many reasons.
    [[nodiscard]] bool isDrawn(const Mention& mention) const {
        const WordSpan line = words_.line(mention.line);
        return std::ranges::any_of(line, [](const PlanWord& word) { return word.isOneOf("[|"); }) ||
               std::ranges::all_of(line, [](const PlanWord& word) {
                   return word.object != noObject || (isScenery(word) && word.mark != PlanWord::arrow);
               });
    }

    const PlanWords& words_;
    Rules rules_;
    std::vector<int> spare_;     ///< For each name, the copies that the window lacks.
    std::vector<int> laterThan_; ///< For each turn, how many objects leave later or stay.
};

} // namespace

bool isScenery(const PlanWord& word) {
    return word.mark != 0 || word.number >= 0 || word.sense == Sense::StackNoun ||
           word.sense == Sense::ObjectNoun || word.sense == Sense::Scenery || word.sense == Sense::Table;
}

std::vector<Sighting> findSightings(const PlanWords& words, SightingRules rules) {
    SightingFinder finder(words);
    MentionFinder(words, rules).forEachStretch([&finder](const Sighting& stretch) {
        finder.search(stretch);
    });
    return std::move(finder.found);
}

} // namespace poppush::finding
