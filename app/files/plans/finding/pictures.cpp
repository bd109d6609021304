#include "app/files/plans/finding/pictures.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <utility>

namespace poppush::finding {
namespace {

/// A place between two words of the text.
struct TextPlace {
    int line = 0;
    int word = 0;
};

/// A line that could stand for an empty stack.
bool isVacantLine(WordSpan line) {
    return std::ranges::all_of(line, [](const PlanWord& word) {
        return word.mark != PlanWord::ruler && word.object == noObject && isScenery(word);
    });
}

class PictureMaker {
public:
    PictureMaker(const PlanWords& words, const std::vector<Sighting>& sightings, Layout layout)
        : words_(words), sightings_(sightings), layout_(layout),
          lastStack_(words.instance().stackCount() - 1) {}

    Pictures run() {
        if (layout_.kind == Layout::Kind::Columns) {
            findColumns();
        }
        for (std::size_t index = 0; index < sightings_.size(); ++index) {
            Picture& picture = pictures_.list.emplace_back(towersOf(sightings_[index]));
            const int span = picture.towers.back().place - picture.towers.front().place;
            hasGaps_ = hasGaps_ || span >= std::ssize(picture.towers);
            if (layout_.kind == Layout::Kind::Labels) {
                picture.leastShift = picture.mostShift = -layout_.firstStack;
            } else if (layout_.isUpright()) {
                picture.leastShift = -picture.towers.front().place;
                picture.mostShift = lastStack_ - picture.towers.back().place;
            } else {
                const Margins margins = margins_.emplace_back(marginsOf(index, span));
                picture.leastShift = std::max(0, lastStack_ - span - margins.after);
                picture.mostShift = std::min(lastStack_ - span, margins.before);
            }
        }
        judgeEmptyStacks();
        if (layout_.isUpright()) {
            shareOneShift();
        } else if (!margins_.empty()) {
            shareOneFrame();
        }
        if (words_.instance().match == Match::Retrieve) {
            addEmptyEnd();
        }
        return std::move(pictures_);
    }

private:
    /// How many stacks could begin before the first tower, and after the last.
    struct Margins {
        int before = 0;
        int after = 0;
        int total = 0; ///< With those between. -1 where a margin may belong to a neighbour.
    };

    /// In the words from `begin` up to `end`, and the blanks before `end`.
    [[nodiscard]] int marksIn(WordSpan line, int begin, int end) const {
        int count = 0;
        for (int index = begin; index <= end && index < std::ssize(line); ++index) {
            words_.beat();
            if (layout_.mark == ' ') {
                count += line[index].spacesBefore;
            } else if (layout_.mark == Layout::anySpaces) {
                count += line[index].spacesBefore > 0 && index > 0 ? 1 : 0;
            } else {
                count += index < end && line[index].mark == layout_.mark ? 1 : 0;
            }
        }
        return count;
    }

    [[nodiscard]] int marksBetween(TextPlace from, TextPlace to) const {
        int count = 0;
        for (int index = from.line; index <= to.line; ++index) {
            const WordSpan line = words_.line(index);
            count += marksIn(line, index == from.line ? from.word : 0,
                             index == to.line ? to.word : static_cast<int>(line.size()));
        }
        return count;
    }

    [[nodiscard]] int placeOf(const Mention& mention, const Mention* previous, int previousPlace) const {
        const bool isInLine = previous != nullptr && previous->line == mention.line;
        const auto marksSincePrevious = [&] {
            const int marks =
                marksBetween({previous->line, previous->word + 1}, {mention.line, mention.word});
            return layout_.mark == '\'' || layout_.mark == '"' ? marks / 2 : marks;
        };
        switch (layout_.kind) {
        case Layout::Kind::Labels: return mention.label + (mention.hasLetterLabel ? layout_.firstStack : 0);
        case Layout::Kind::Lines:
            return previous == nullptr ? 0 : previousPlace + mention.line - previous->line;
        case Layout::Kind::Marks: return previous == nullptr ? 0 : previousPlace + marksSincePrevious();
        case Layout::Kind::Cells:
            return isInLine ? previousPlace + marksSincePrevious()
                            : marksIn(words_.line(mention.line), 0, mention.word);
        case Layout::Kind::Columns: return std::prev(columns_.upper_bound(mention.column))->second;
        }
        return 0;
    }

    [[nodiscard]] Picture towersOf(const Sighting& sighting) const {
        std::map<int, Stack> towers;
        int place = 0;
        for (const Mention* previous = nullptr; const Mention& mention : sighting) {
            words_.beat();
            place = placeOf(mention, std::exchange(previous, &mention), place);
            towers[place].push_back(mention.object);
        }
        Picture picture{.towers = {}, .line = sighting.front().line + 1};
        picture.towers.reserve(towers.size());
        for (auto& [at, objects] : towers) {
            picture.towers.push_back({at, std::move(objects)});
        }
        return picture;
    }

    /// Names that overlap anywhere in the text are in one column. A column that is never used leaves a gap.
    void findColumns() {
        std::set<std::pair<int, int>> extents;
        for (const Sighting& sighting : sightings_) {
            for (const Mention& mention : sighting) {
                extents.emplace(mention.column, mention.column + mention.width);
            }
        }
        std::vector<int> begins;
        for (int reach = 0; const auto& [begin, end] : extents) {
            if (begin >= reach) {
                begins.push_back(begin);
            }
            reach = std::max(reach, end);
        }
        int pitch = std::numeric_limits<int>::max();
        for (std::size_t index = 1; index < begins.size(); ++index) {
            pitch = std::min(pitch, begins[index] - begins[index - 1]);
        }
        const bool usesAll = std::ssize(begins) > lastStack_;
        for (int place = 0, index = 0; index < std::ssize(begins); ++index) {
            place += index == 0 ? 0 : usesAll ? 1 : (begins[index] - begins[index - 1] + pitch / 3) / pitch;
            columns_[begins[index]] = place;
        }
    }

    [[nodiscard]] Margins marginsOf(std::size_t index, int span) const {
        const Mention& first = sightings_[index].front();
        const Mention& last = sightings_[index].back();
        const Mention* before = index > 0 ? &sightings_[index - 1].back() : nullptr;
        const Mention* after = index + 1 < sightings_.size() ? &sightings_[index + 1].front() : nullptr;
        // Further lines count only for a drawing that is spread over several.
        const bool isSpread = layout_.kind == Layout::Kind::Lines || first.line != last.line ||
                              words_.line(first.line).size() <= 4;
        const auto isMargin = [&](int line, const Mention* neighbour) {
            return isSpread && line >= 0 && line < words_.lineCount() &&
                   (neighbour == nullptr || line != neighbour->line) && isVacantLine(words_.line(line));
        };
        int top = first.line;
        while ((before == nullptr || top > before->line) && isMargin(top - 1, before)) {
            --top;
        }
        int bottom = last.line;
        while ((after == nullptr || bottom < after->line) && isMargin(bottom + 1, after)) {
            ++bottom;
        }
        Margins margins{first.line - top, bottom - last.line};
        if (layout_.kind == Layout::Kind::Marks) {
            margins.before =
                marksBetween({top, before != nullptr && before->line == top ? before->word + 1 : 0},
                             {first.line, first.word});
            const int end = after != nullptr && after->line == bottom
                                ? after->word
                                : static_cast<int>(words_.line(bottom).size());
            margins.after = marksBetween({last.line, last.word + 1}, {bottom, end});
        }
        const int reach = layout_.kind == Layout::Kind::Lines || top != bottom ? 1 : 0;
        const bool isShared = (before != nullptr && before->line + reach >= top) ||
                              (after != nullptr && after->line - reach <= bottom);
        const bool isInPairs = layout_.mark == '\'' || layout_.mark == '"';
        margins.before /= isInPairs ? 2 : 1;
        margins.after /= isInPairs ? 2 : 1;
        margins.total = isShared ? -1 : margins.before + span + margins.after;
        // Blanks at the end of a line or of the text are often cut off.
        if (layout_.mark == ' ' || layout_.mark == '\t' ||
            (layout_.kind == Layout::Kind::Lines && bottom + 1 == words_.lineCount())) {
            margins.after = lastStack_;
        }
        return margins;
    }

    /// They may be left out if none is seen between towers, and the margins do not make up for missing ones.
    void judgeEmptyStacks() {
        const std::vector<Picture>& list = pictures_.list;
        // What stands before and after a long series is no measure of its margins.
        const std::size_t ends = margins_.size() > 3 ? 1 : 0;
        bool areMarginsEven = !margins_.empty();
        for (std::size_t index = 1; index + ends < margins_.size(); ++index) {
            areMarginsEven = areMarginsEven && margins_[index].after == margins_[0].after &&
                             margins_[index + ends].before == margins_[ends].before;
        }
        const bool lacksRoom = std::ranges::any_of(
            list, [](const Picture& picture) { return picture.leastShift > picture.mostShift; });
        pictures_.mayOmitEmptyStacks =
            !hasGaps_ && (lacksRoom || areMarginsEven || words_.instance().match == Match::Anywhere);
    }

    void shareOneShift() {
        const int least = std::ranges::max(pictures_.list, {}, &Picture::leastShift).leastShift;
        const int most = std::ranges::min(pictures_.list, {}, &Picture::mostShift).mostShift;
        for (Picture& picture : pictures_.list) {
            picture.leastShift = least;
            picture.mostShift = most;
        }
    }

    /// Where all pictures take up the same room, the same part of it is decoration in each.
    void shareOneFrame() {
        const int total = margins_.front().total;
        if (total < 0 || std::ranges::count(margins_, total, &Margins::total) != std::ssize(margins_)) {
            return;
        }
        int least = 0;
        int most = total;
        for (std::size_t index = 0; index < margins_.size(); ++index) {
            least = std::max(least, margins_[index].before - pictures_.list[index].mostShift);
            most = std::min(most, margins_[index].before - pictures_.list[index].leastShift);
        }
        for (std::size_t index = 0; index < margins_.size() && least <= most; ++index) {
            pictures_.list[index].leastShift = margins_[index].before - most;
            pictures_.list[index].mostShift = margins_[index].before - least;
        }
    }

    /// Once all have left, a drawing has no names to be found by, but it has the marks of every stack.
    void addEmptyEnd() {
        const Picture::Tower& tower = pictures_.list.back().towers.back();
        const bool isRow = layout_.kind == Layout::Kind::Lines || layout_.kind == Layout::Kind::Labels;
        int count = isRow ? tower.place + pictures_.list.back().mostShift - lastStack_ : 0;
        for (int index = sightings_.back().back().line + 1; index < words_.lineCount(); ++index) {
            const WordSpan line = words_.line(index);
            const bool isEmptyStack = !line.empty() && std::ranges::all_of(line, [](const PlanWord& word) {
                return isScenery(word) && word.mark != PlanWord::ruler;
            });
            count += isRow && isEmptyStack ? 1 : 0;
            if (count > lastStack_ ||
                (!isRow && !layout_.isUpright() && layout_.mark > ' ' &&
                 marksIn(line, 0, static_cast<int>(line.size())) >= std::max(2, lastStack_))) {
                pictures_.list.push_back({.towers = {}, .line = index + 1});
                return;
            }
        }
    }

    const PlanWords& words_;
    const std::vector<Sighting>& sightings_;
    Layout layout_;
    int lastStack_;
    std::map<int, int> columns_; ///< From where each begins to its place.
    std::vector<Margins> margins_;
    bool hasGaps_ = false; ///< Empty stacks between two towers.
    Pictures pictures_;
};

} // namespace

std::vector<Layout> layoutsFor(const PlanWords& words, const std::vector<Sighting>& sightings) {
    bool hasLabels = true;
    bool hasLines = false;
    std::set<char> marks;
    for (const Sighting& sighting : sightings) {
        hasLabels = hasLabels && std::ranges::count(sighting, -1, &Mention::label) == 0;
        hasLines = hasLines || sighting.front().line != sighting.back().line;
    }
    for (int line = 0; line < words.lineCount(); ++line) {
        for (const PlanWord& word : words.line(line)) {
            marks.insert(word.mark);
        }
    }
    std::vector<Layout> layouts;
    if (hasLabels) {
        layouts = {{Layout::Kind::Labels, 0, 1}, {Layout::Kind::Labels, 0, 0}};
    }
    layouts.push_back({Layout::Kind::Lines});
    const auto addMarks = [&](Layout::Kind kind, std::string_view candidates) {
        for (const char mark : candidates) {
            if (marks.contains(mark) || mark == ' ' || mark == Layout::anySpaces) {
                layouts.push_back({kind, mark});
            }
        }
    };
    addMarks(Layout::Kind::Marks, "[({<|;/,\t:'\"#-_\3 ");
    if (hasLines) {
        layouts.push_back({Layout::Kind::Columns});
        addMarks(Layout::Kind::Cells, "|\t,;\3");
    }
    return layouts;
}

Pictures picturesOf(const PlanWords& words, const std::vector<Sighting>& sightings, Layout layout) {
    return PictureMaker(words, sightings, layout).run();
}

} // namespace poppush::finding
