#include "app/files/plans/finding/plan_words.h"

#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace poppush::finding {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

/// -1 unless the text is all digits. A huge number is as good as any that is too large.
int valueOfDigits(std::string_view text) {
    if (text.empty() || text.find_first_not_of(decimalDigits) != std::string_view::npos) {
        return -1;
    }
    int value = 999'999'999;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

int charactersIn(std::string_view utf8) {
    return static_cast<int>(std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

/// Of a terminal's code for a colour; 0 if the text begins with none.
std::size_t colourCodeSize(std::string_view text) {
    if (!text.starts_with("\x1B[")) {
        return 0;
    }
    return std::min(text.size() - 1, text.find_first_not_of("0123456789;", 2)) + 1;
}

PlanWord markAtFrontOf(std::string_view text) {
    static constexpr std::array<std::string_view, 10> arrows{"->", "-->", "--->", "=>", "==>",
                                                             "–>", "→",   "⇒",    "⟶",  "➜"};
    for (const std::string_view arrow : arrows) {
        if (text.starts_with(arrow)) {
            return {.size = static_cast<int>(arrow.size()), .sense = Sense::To, .mark = PlanWord::arrow};
        }
    }
    std::size_t size = 1;
    while (size < text.size() && (text[size] & 0xC0) == 0x80) {
        ++size;
    }
    const std::string_view first = text.substr(0, size);
    const auto isAmong = [first](std::string_view marks) {
        return marks.find(first) != std::string_view::npos;
    };
    if (isAmong("│┃║")) {
        return {.size = static_cast<int>(size), .mark = '|'};
    }
    constexpr std::size_t shortestRuler = 4;
    std::size_t run = size;
    while (!isAmong("|,;/[](){}'\"\t") && text.substr(run).starts_with(first)) {
        run += size;
    }
    if (run >= shortestRuler * size) {
        return {.size = static_cast<int>(run), .mark = PlanWord::ruler};
    }
    const bool isPlain = isVisibleAscii(text.front()) || text.front() == '\t';
    return {.size = static_cast<int>(size), .mark = isPlain ? text.front() : '~'};
}

} // namespace

const PlanWord& wordAt(WordSpan line, std::ptrdiff_t index) {
    static constexpr PlanWord outside{.mark = ' ', .spacesBefore = 1};
    return index >= 0 && index < std::ssize(line) ? line[index] : outside;
}

PlanWords::PlanWords(std::string_view text, const Instance& instance, LetterCase letterCase,
                     Heartbeat heartbeat)
    : text_(text), instance_(instance), names_(instance, letterCase), heartbeat_(std::move(heartbeat)) {
    const auto has = [text](std::string_view part) { return text.find(part) != std::string_view::npos; };
    hasPddlNames_ = (has("item-") && has("level-")) || (has("ITEM-") && has("LEVEL-"));
    if (hasPddlNames_) {
        names_.addPddlNames(instance);
    }
    while (!text.empty()) {
        const std::string_view first = text.substr(0, text.find('\n'));
        addLine(first);
        text.remove_prefix(std::min(text.size(), first.size() + 1));
    }
}

void PlanWords::beat() const {
    constexpr unsigned stepsInOneBeat = 1U << 14U;
    if (++beats_ % stepsInOneBeat == 0 && heartbeat_) {
        heartbeat_();
    }
}

int PlanWords::letterOf(const PlanWord& word) const {
    const int index = word.size == 1 && word.mark == 0 ? (text_[word.begin] | 0x20) - 'a' : -1;
    return index >= 0 && index < std::min(26, instance_.stackCount()) ? index : -1;
}

void PlanWords::addLine(std::string_view line) {
    constexpr int tabWidth = 8;
    int column = 0;
    int spaces = 0;
    while (!line.empty()) {
        beat();
        if (const std::size_t code = colourCodeSize(line); code > 0) {
            line.remove_prefix(code);
        } else if (const std::size_t blank = line.front() == '\t' ? 0 : blankSize(line); blank > 0) {
            line.remove_prefix(blank);
            ++column;
            ++spaces;
        } else {
            PlanWord& word = words_.emplace_back(wordAtFrontOf(line));
            word.begin = static_cast<int>(line.data() - text_.data());
            word.column = column;
            word.spacesBefore = static_cast<std::uint8_t>(std::min(std::exchange(spaces, 0), 255));
            column += word.mark == '\t' ? tabWidth - column % tabWidth : charactersIn(textOf(word));
            line.remove_prefix(word.size);
        }
    }
    firstWords_.push_back(static_cast<int>(words_.size()));
}

PlanWord PlanWords::wordAtFrontOf(std::string_view text) const {
    if (const NameFinder::Found name = names_.atFrontOf(text); name.object != noObject) {
        return {.size = static_cast<int>(name.size),
                .object = name.object,
                .number = valueOfDigits(text.substr(0, name.size))};
    }
    std::size_t size = 0;
    while (const std::size_t letter = letterSize(text.substr(size))) {
        size += letter;
    }
    if (size == 0) {
        return markAtFrontOf(text);
    }
    text = text.substr(0, size);
    PlanWord word{.size = static_cast<int>(size), .number = valueOfDigits(text), .sense = senseOf(text)};
    if (word.number >= 0) {
        word.object = names_.named(std::to_string(word.number)); // Padded with zeros.
    } else if (!std::ranges::all_of(text, isVisibleAscii)) {
        word.object = names_.named(normalizedName(text));
    } else {
        readNumberedNoun(text, word);
    }
    return word;
}

/// "peg3", "pegC", "S2", "disk1", "d1".
void PlanWords::readNumberedNoun(std::string_view text, PlanWord& word) const {
    const std::string_view noun = text.substr(0, text.find_first_of(decimalDigits));
    const std::string_view digits = text.substr(noun.size());
    if (valueOfDigits(digits) < 0) {
        const int letter = (text.back() | 0x20) - 'a';
        if (word.sense == Sense::Stranger && letter >= 0 &&
            letter < std::min(instance_.stackCount(), 's' - 'a') &&
            senseOf(text.substr(0, text.size() - 1)) == Sense::StackNoun) {
            word.sense = Sense::StackNoun;
            word.number = letter + 1;
        }
        return;
    }
    const auto isShortFor = [noun](std::string_view initials) {
        return noun.size() == 1 && initials.find(noun) != std::string_view::npos;
    };
    if (senseOf(noun) == Sense::StackNoun || isShortFor("sSpPtT")) {
        word.sense = Sense::StackNoun;
        word.number = valueOfDigits(digits);
    } else if (names_.hasNumbers() && (senseOf(noun) == Sense::ObjectNoun || isShortFor("dDbBcC"))) {
        word.sense = Sense::ObjectNoun;
        word.number = valueOfDigits(digits);
        word.object = names_.named(digits);
    }
}

} // namespace poppush::finding
