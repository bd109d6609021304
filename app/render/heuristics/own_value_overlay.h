// A user's own heuristic over a plan's scenes. It has no shares to mark, so there is only its value to tell.
#pragma once

#include "app/render/boards/scene.h"
#include "core/teaching/heuristic_samples.h"

#include <QCoreApplication>

#include <memory>

namespace poppush {

class OwnValueOverlay : public SceneOverlay {
    Q_DECLARE_TR_FUNCTIONS(OwnValueOverlay)

public:
    /// `values` is null while the program is being asked, and lacks its values if it has failed.
    OwnValueOverlay(QString name, std::shared_ptr<const HeuristicSamples> values)
        : name_(std::move(name)), values_(std::move(values)) {}

    void paint(QPainter& /*painter*/, const Scene& /*scene*/, std::span<const QRectF> /*places*/,
               const Theme& /*theme*/) const override {}
    [[nodiscard]] QString describe(const Scene& scene, ObjectId object) const override;
    [[nodiscard]] QString summary(const Scene& scene) const override;

private:
    QString name_;
    std::shared_ptr<const HeuristicSamples> values_;
};

} // namespace poppush
