#include "app/render/boards/object_style.h"

#include "core/model/rules.h"

#include <algorithm>

namespace poppush {
namespace {

QColor hueOf(int stack, const Theme& theme) {
    if (stack < std::ssize(theme.hues)) {
        return theme.hues[stack];
    }
    constexpr int goldenAngle = 137; // Keeps neighbouring stacks far apart on the colour wheel.
    return QColor::fromHsl(stack * goldenAngle % 360, 140, 112);
}

QColor lightened(const QColor& colour, float share) {
    const auto mix = [share](float channel) { return channel + (1 - channel) * share; };
    return QColor::fromRgbF(mix(colour.redF()), mix(colour.greenF()), mix(colour.blueF()));
}

} // namespace

ObjectStyles objectStyles(const Instance& instance, const Theme& theme) {
    ObjectStyles styles(instance.names.size());
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        const Stack& objects = instance.goal[stack];
        const QColor hue = hueOf(stack, theme).toRgb();
        const float shadeStep = 0.66F / static_cast<float>(std::max<qsizetype>(2, std::ssize(objects) - 1));
        for (int height = 0; height < std::ssize(objects); ++height) {
            const float shade = Rules::orderMatters(instance.match) ? shadeStep * height : 0.33F;
            const QColor fill = lightened(hue, shade);
            styles[objects[height]] = {QString::fromStdString(instance.names[objects[height]]), fill,
                                       inkOn(fill, theme)};
        }
    }
    return styles;
}

} // namespace poppush
