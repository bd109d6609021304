#include "app/render/heuristics/own_value_overlay.h"

#include "app/render/quantities.h"

#include <QLocale>

namespace poppush {

QString OwnValueOverlay::describe(const Scene& /*scene*/, ObjectId /*object*/) const {
    return tr("%1 gives one value for the whole board, and no shares.").arg(name_);
}

QString OwnValueOverlay::summary(const Scene& scene) const {
    if (!values_) {
        return tr("Asking %1…").arg(name_);
    }
    if (values_->ownName.empty()) {
        return tr("%1 has failed").arg(name_);
    }
    const HeuristicSamples::Sample& sample = values_->sampleAt(scene.movesMade);
    const QString value = QLocale().toString(sample.ownEstimate, 'g', 9);
    if (sample.movesMade != scene.movesMade) {
        return tr("%1 = %2 at the last sample, after %3")
            .arg(name_, value, Quantities::moves(sample.movesMade));
    }
    const int whole = sample.values[HeuristicSamples::ownIndex()];
    return whole == sample.ownEstimate
               ? tr("%1 = %2").arg(name_, value)
               : tr("%1 = %2, which a search takes as %3").arg(name_, value, Quantities::number(whole));
}

} // namespace poppush
