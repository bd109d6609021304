#include "core/best/annealing/shortening.h"

#include "core/best/annealing/rerouter.h"

namespace poppush {

Plan shortened(const Instance& instance, const Plan& plan) {
    constexpr int stretchLength = 256;
    Rerouter rerouter(instance, 0);
    std::vector<Stretch> stretches = cutIntoStretches(instance, plan, stretchLength, stretchLength);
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
    return joinStretches(stretches);
}

} // namespace poppush
