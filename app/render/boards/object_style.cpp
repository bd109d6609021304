#include "app/render/boards/object_style.h"

#include "app/render/boards/named_colour.h"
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

bool isFaint(const QColor& fill) {
    constexpr double leastContrast = 1.6;
    return contrast(fill, Theme().stackInside) < leastContrast ||
           contrast(fill, darkTheme().card) < leastContrast;
}

} // namespace

ObjectStyles objectStyles(const Instance& instance, const Theme& theme) {
    QStringList names;
    for (const std::string& name : instance.names) {
        names << QString::fromStdString(name);
    }
    const std::vector<NameForks> forks = forksOf(names);
    ObjectStyles styles(instance.names.size());
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        const Stack& objects = instance.goal[stack];
        const QColor hue = hueOf(stack, theme).toRgb();
        const float shadeStep = 0.66F / static_cast<float>(std::max<qsizetype>(2, std::ssize(objects) - 1));
        for (int height = 0; height < std::ssize(objects); ++height) {
            const float shade = Rules::orderMatters(instance.match) ? shadeStep * height : 0.33F;
            const ObjectId object = objects[height];
            const std::optional<QColor> named = namedColour(names[object]);
            const QColor fill = named ? *named : blended(hue, Qt::white, shade);
            styles[object] = {names[object], fill, inkOn(fill, theme), named && isFaint(fill), forks[object]};
        }
    }
    return styles;
}

} // namespace poppush
