#include "core/best/pours/weights.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace poppush {
namespace {

struct InstanceShape {
    double stacks;
    double depth;
    double objects;
};

struct WeightPreset {
    InstanceShape fittedTo;
    PourWeights weights;
};

constexpr std::array exactPresets{
    WeightPreset{{11, 10, 100},
                 {{7.16, 0.16, 0.32, 0.39, 0.05, 0.07, 0.05, 0.21, 0.25, 0.03, 0,    0.03, 0.03,
                   0.03, 0.1,  0.18, 1.1,  0.02, 0.75, 0.52, 0,    0.08, 0,    2.06, 0.05},
                  {2.19, 1.09, 0.3, 0.76, 0.01, 1.02, 0.96, 0}}},
    WeightPreset{{11, 10, 55},
                 {{5.32, 0.61, 2.42, 0.26, 0.2,  0,    0,    0,    0.23, 0,    0.02, 0.05, 0.02,
                   0.02, 0.04, 0.13, 0.6,  0.01, 0.46, 0.01, 0.02, 0,    0.03, 0.02, 0.01},
                  {4.19, 4.21, 0.44, 0.43, 0.02, 0.14, 2.02, 0.25}}},
    WeightPreset{{21, 20, 400},
                 {{6.04, 0,    0.18, 0.01, 0.02, 0.03, 0.09, 0, 0.05, 0.08, 0,    0.04, 0.06,
                   0,    1.02, 0.04, 0.16, 0.09, 0.51, 0.81, 0, 0.05, 0.03, 1.46, 0.01},
                  {3.9, 3, 2.05, 0.52, 0.02, 1.53, 1.39, 0.04}}},
    WeightPreset{{3, 40, 80},
                 {{1.25, 0,    0.11, 6.47, 1.04, 0.01, 0.29, 0.21, 1.51, 0, 0.14, 0.01, 0.21,
                   0.37, 0.13, 0.02, 1.55, 0.01, 0,    0.01, 0,    0.01, 0, 0,    0.02},
                  {0.77, 1.07, 8.79, 1.64, 0.05, 0.33, 2.19, 0.27}}},
};

constexpr std::array byStackPresets{
    WeightPreset{{13, 12, 144},
                 {{3.89, 1.13, 0,    3.37, 0, 0,    0, 0, 0,    0, 0.01, 0, 0.09,
                   0,    0.18, 0.07, 1.37, 0, 0.01, 0, 0, 0.03, 0, 0,    0},
                  {2.75, 0.69, 9.3, 0.64, 0.03, 0.84, 0.82, 0}}},
    WeightPreset{
        {21, 20, 400},
        {{4.91, 0.2, 0, 2.74, 0, 0.04, 0, 0, 0, 0, 0.04, 0, 0, 0, 0.02, 0.4, 1.32, 0, 0.06, 0, 0, 0, 0, 0, 0},
         {2.35, 0.59, 6.94, 0.29, 0.03, 1.05, 0.93, 0}}},
    WeightPreset{{40, 5, 190},
                 {{8.57, 0.02, 0,    0.08, 0, 0.03, 0, 0, 0,    0, 0, 0, 0.01,
                   0,    0.03, 0.86, 0.33, 0, 0.11, 0, 0, 0.06, 0, 0, 0},
                  {1.35, 5.06, 0.2, 0.6, 0.01, 1.17, 2.55, 0}}},
};

std::span<const WeightPreset> presetsOf(Match match) {
    switch (match) {
    case Match::Exact: return exactPresets;
    case Match::ByStack:
    case Match::Anywhere:
    case Match::Sorted:
    case Match::Retrieve: break;
    }
    return byStackPresets;
}

/// Compares the number of stacks, their heights, and how many of them the free slots could take in.
double shapeDistance(InstanceShape first, InstanceShape second) {
    const auto gap = [&](auto measure) { return std::abs(std::log(measure(first) / measure(second))); };
    return gap([](InstanceShape shape) { return shape.stacks; }) +
           gap([](InstanceShape shape) { return (shape.objects + 1) / shape.stacks; }) +
           gap([](InstanceShape shape) { return std::max(1.0, shape.stacks - shape.objects / shape.depth); });
}

} // namespace

std::vector<const PourWeights*> presetsFor(const Instance& instance) {
    const InstanceShape shape{1.0 * instance.stackCount(), 1.0 * instance.depth,
                              1.0 * instance.objectCount()};
    std::vector<const WeightPreset*> presets;
    for (const WeightPreset& preset : presetsOf(instance.match)) {
        presets.push_back(&preset);
    }
    std::ranges::stable_sort(
        presets, {}, [&](const WeightPreset* preset) { return shapeDistance(preset->fittedTo, shape); });
    std::vector<const PourWeights*> weights(presets.size());
    std::ranges::transform(presets, weights.begin(),
                           [](const WeightPreset* preset) { return &preset->weights; });
    return weights;
}

} // namespace poppush
