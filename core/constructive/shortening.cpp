#include "core/constructive/shortening.h"

#include "core/constructive/rerouter.h"

namespace poppush {

Plan shortened(const Instance& instance, Plan plan, int mostPasses) {
    constexpr int stretchLength = 256;
    Rerouter rerouter(instance, 0);
    for (int pass = 0; pass < mostPasses; ++pass) {
        const std::size_t before = plan.size();
        // Every other pass cuts where the last one did not.
        const bool shifts = pass % 2 == 1 && before > stretchLength;
        auto stretches = cutIntoStretches(instance, plan, stretchLength / (shifts ? 2 : 1), stretchLength);
        for (Stretch& stretch : stretches) {
            std::vector<int> moves(stretch.travellers.size());
            for (const Stretch::Step step : stretch.steps) {
                ++moves[step.traveller];
            }
            for (int traveller = 0; traveller < std::ssize(moves); ++traveller) {
                if (moves[traveller] > 1) {
                    rerouter.rerouteOne(stretch, traveller);
                }
            }
        }
        plan = joinStretches(stretches);
        if (plan.size() == before && (shifts || before <= stretchLength)) {
            break;
        }
    }
    return plan;
}

} // namespace poppush
