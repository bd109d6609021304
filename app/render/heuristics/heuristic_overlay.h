// A heuristic laid over a plan's scenes. While an object is in the air, the shares are still those of the
// arrangement that it was lifted from.
#pragma once

#include "app/render/boards/scene.h"
#include "app/render/plans/timeline.h"

#include <poppush/inspect.h>

#include <memory>
#include <mutex>

namespace poppush {

struct Explanation;

class HeuristicOverlay : public SceneOverlay {
public:
    /// Throws InputError for a heuristic that is unknown or does not apply.
    HeuristicOverlay(std::shared_ptr<const Timeline> timeline, std::string_view heuristic);

    /// A copy that rings the object, and draws its cycle alone.
    [[nodiscard]] std::shared_ptr<const HeuristicOverlay> pointingAt(std::optional<ObjectId> object) const;
    [[nodiscard]] std::optional<ObjectId> pointed() const { return pointed_; }

    void paint(QPainter& painter, const Scene& scene, std::span<const QRectF> places,
               const Theme& theme) const override;
    [[nodiscard]] QString describe(const Scene& scene, ObjectId object) const override;
    /// The value, and how the shares make it.
    [[nodiscard]] QString summary(const Scene& scene) const override;

private:
    /// Many frames show one arrangement, so the last answer is kept. Copies share it.
    struct Memo {
        std::mutex mutex;
        Arrangement arrangement;
        std::shared_ptr<const Explanation> explanation;
    };

    [[nodiscard]] std::shared_ptr<const Explanation> explanationOf(const Scene& scene) const;

    std::shared_ptr<const Timeline> timeline_;
    HeuristicInfo heuristic_;
    bool namesAreShort_;
    std::optional<ObjectId> pointed_;
    std::shared_ptr<Memo> memo_ = std::make_shared<Memo>();
};

/// Throws InputError for a heuristic that is unknown or does not apply.
std::shared_ptr<const SceneOverlay> heuristicOverlay(std::shared_ptr<const Timeline> timeline,
                                                     std::string_view heuristic);

} // namespace poppush
