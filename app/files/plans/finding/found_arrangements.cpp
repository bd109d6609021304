#include "app/files/plans/finding/found_arrangements.h"

#include "app/files/plans/finding/picture_chain.h"

#include <algorithm>

namespace poppush::finding {
namespace {

QString noticeOfArrangements(const Candidate& candidate, Layout layout, Placing placing) {
    const PlanReading& reading = candidate.file.reading;
    QStringList parts{layout.isUpright() ? "stacks drawn in columns"
                      : layout.kind == Layout::Kind::Labels
                          ? QString("stacks labelled from %1").arg(layout.firstStack)
                      : layout.kind == Layout::Kind::Lines ? "a stack a line"
                                                           : "stacks side by side"};
    parts << (reading.stackOrder == StackOrder::TopFirst ? "top first" : "bottom first");
    if (reading.direction == PlanDirection::GoalFirst) {
        parts << "from the goal back to the start";
    }
    if (placing != Placing::Shown) {
        parts << "with empty stacks left out, so that a move to one takes any that fits";
    }
    return QString("Read as a series of arrangements, from line %1 to line %2: %3.")
        .arg(candidate.firstLine)
        .arg(candidate.lastLine)
        .arg(parts.join(", "));
}

class LayoutTrials {
public:
    LayoutTrials(const PlanWords& words, const std::vector<Sighting>& sightings, const PlanReading& choices)
        : words_(words), sightings_(sightings), choices_(choices) {}

    std::optional<Candidate> run() {
        std::vector<std::pair<Layout, int>> withoutEmptyStacks;
        int evidenceOfEmptyStacks = -1;
        bool hasLabels = false;
        for (const Layout layout : layoutsFor(words_, sightings_)) {
            const bool isLabels = layout.kind == Layout::Kind::Labels;
            if (best_.isValid() || (hasLabels && !isLabels)) {
                break;
            }
            if (isLabels && choices_.firstStack.value_or(layout.firstStack) != layout.firstStack) {
                continue;
            }
            const Pictures pictures = picturesOf(words_, sightings_, layout);
            // More than a chance likeness, such as any layout has with a start of one tower.
            const int evidence = tryEachWay(pictures, layout, Placing::Shown);
            const bool fits = evidence > 2;
            hasLabels = hasLabels || (isLabels && fits);

            if (pictures.mayOmitEmptyStacks) {
                withoutEmptyStacks.emplace_back(layout, evidence);
            } else if (fits) {
                evidenceOfEmptyStacks = std::max(evidenceOfEmptyStacks, evidence);
            }
        }
        const Placing placing = words_.instance().match == Match::Anywhere && words_.instance().depths.empty()
                                    ? Placing::Any
                                    : Placing::InOrder;
        // Where a text shows its empty stacks, overlooking them would mend a wrong plan.
        for (const auto& [layout, evidence] : withoutEmptyStacks) {
            if (!best_.isValid() && evidence > evidenceOfEmptyStacks) {
                tryEachWay(picturesOf(words_, sightings_, layout), layout, placing);
            }
        }
        return best_.take();
    }

private:
    /// Returns the most evidence.
    int tryEachWay(const Pictures& pictures, Layout layout, Placing placing) {
        const auto [usual, other] = layout.isUpright()
                                        ? std::pair(StackOrder::TopFirst, StackOrder::BottomFirst)
                                        : std::pair(StackOrder::BottomFirst, StackOrder::TopFirst);
        int most = 0;
        for (const StackOrder order : choicesOf(choices_.stackOrder, usual, other)) {
            std::vector<Picture> list = pictures.list;
            if (order == StackOrder::TopFirst) {
                for (Picture& picture : list) {
                    std::ranges::for_each(picture.towers, std::ranges::reverse, &Picture::Tower::objects);
                }
            }
            for (const PlanDirection direction :
                 choicesOf(choices_.direction, PlanDirection::StartFirst, PlanDirection::GoalFirst)) {
                Candidate candidate = followPictures(words_, list, placing, direction);
                candidate.file.reading = {PlanForm::Arrangements, {}, order, direction};
                if (layout.kind == Layout::Kind::Labels) {
                    candidate.file.reading.firstStack = layout.firstStack;
                }
                candidate.file.notices.prepend(noticeOfArrangements(candidate, layout, placing));
                most = std::max(most, candidate.evidence);
                best_.offer(std::move(candidate));
            }
        }
        return most;
    }

    const PlanWords& words_;
    const std::vector<Sighting>& sightings_;
    const PlanReading& choices_;
    BestCandidate best_;
};

std::vector<SightingRules> sightingRulesFor(const NameFinder& names) {
    std::vector<SightingRules> all;
    for (const Strangers strangers :
         {Strangers::Nowhere, Strangers::InNumberedLines, Strangers::InLabels, Strangers::Anywhere}) {
        all.push_back({strangers});
        if (names.hasNumbers()) {
            all.insert(all.end(),
                       {{strangers, true, false}, {strangers, false, true}, {strangers, true, true}});
        }
    }
    return all;
}

} // namespace

FoundArrangements findArrangements(const PlanWords& words, const PlanReading& choices) {
    FoundArrangements found;
    std::vector<Sighting> tried;
    const auto rankOf = [](const Candidate& candidate) {
        return std::pair(candidate.isValid && candidate.isCertain, candidate.evidence);
    };
    for (const SightingRules rules : sightingRulesFor(words.names())) {
        std::vector<Sighting> sightings = findSightings(words, rules);
        if (sightings.empty() || sightings == tried) {
            continue;
        }
        tried = std::move(sightings);
        std::optional<Candidate> candidate = LayoutTrials(words, tried, choices).run();
        if (!candidate || (candidate->evidence == 0 && tried.size() < 2) ||
            (found.best && rankOf(*candidate) <= rankOf(*found.best))) {
            continue;
        }
        found.best = std::move(candidate);
        found.isDrawing.assign(found.best->evidence > 0 ? words.lineCount() : 0, false);
        for (auto sighting = tried.begin(); sighting != tried.end() && !found.isDrawing.empty(); ++sighting) {
            std::fill(found.isDrawing.begin() + sighting->front().line,
                      found.isDrawing.begin() + sighting->back().line + 1, true);
        }
        if (rankOf(*found.best).first) {
            break;
        }
    }
    return found;
}

} // namespace poppush::finding
