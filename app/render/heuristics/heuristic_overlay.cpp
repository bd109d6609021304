#include "app/render/heuristics/heuristic_overlay.h"

#include "app/render/heuristics/share_marks.h"
#include "app/render/heuristics/share_words.h"
#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {

HeuristicOverlay::HeuristicOverlay(std::shared_ptr<const Timeline> timeline, std::string_view heuristic)
    : timeline_(std::move(timeline)), heuristic_(findHeuristic(heuristic, timeline_->rules()).info),
      namesAreShort_(std::ranges::all_of(timeline_->styles(),
                                         [](const ObjectStyle& style) { return style.name.size() <= 2; })) {}

std::shared_ptr<const HeuristicOverlay> HeuristicOverlay::pointingAt(std::optional<ObjectId> object) const {
    auto copy = std::make_shared<HeuristicOverlay>(*this);
    copy->pointed_ = object;
    return copy;
}

std::shared_ptr<const Explanation> HeuristicOverlay::explanationOf(const Scene& scene) const {
    {
        const std::scoped_lock lock(memo_->mutex);
        if (memo_->explanation && memo_->arrangement == scene.arrangement) {
            return memo_->explanation;
        }
    }
    // Outside the lock, so that an export does not hold up the window.
    auto explanation = std::make_shared<const Explanation>(
        explainShares(timeline_->instance(), scene.arrangement, heuristic_.id));
    const std::scoped_lock lock(memo_->mutex);
    memo_->arrangement = scene.arrangement;
    memo_->explanation = explanation;
    return explanation;
}

void HeuristicOverlay::paint(QPainter& painter, const Scene& scene, std::span<const QRectF> places,
                             const Theme& theme) const {
    ShareMarks{*explanationOf(scene), places, pointed_, namesAreShort_}.paint(painter, theme);
}

QString HeuristicOverlay::summary(const Scene& scene) const {
    return ShareWords(timeline_->instance(), *explanationOf(scene)).total(heuristic_);
}

QString HeuristicOverlay::describe(const Scene& scene, ObjectId object) const {
    return ShareWords(timeline_->instance(), *explanationOf(scene)).reason(object);
}

std::shared_ptr<const SceneOverlay> heuristicOverlay(std::shared_ptr<const Timeline> timeline,
                                                     std::string_view heuristic) {
    return std::make_shared<HeuristicOverlay>(std::move(timeline), heuristic);
}

} // namespace poppush
