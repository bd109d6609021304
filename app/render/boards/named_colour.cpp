#include "app/render/boards/named_colour.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace poppush {
namespace {

/// Calmer than the web's colours of these names, to suit the theme.
const QHash<QString, QRgb>& colourWords() {
    static const QHash<QString, QRgb> words{
        {"red", 0xd32f2f},    {"orange", 0xf28c1b}, {"yellow", 0xf7d731}, {"green", 0x2e9e44},
        {"blue", 0x1f66d9},   {"purple", 0x7e3fb0}, {"violet", 0x9d6be0}, {"pink", 0xf59ac0},
        {"brown", 0x86532b},  {"grey", 0x8d9299},   {"gray", 0x8d9299},   {"black", 0x111111},
        {"white", 0xffffff},  {"cyan", 0x35d0e6},   {"teal", 0x12807f},   {"magenta", 0xd42bb5},
        {"lime", 0xa3dc2e},   {"olive", 0x7d7f24},  {"navy", 0x1b2a6b},   {"turquoise", 0x35cdb8},
        {"gold", 0xd9ab27},   {"silver", 0xc3c7cd}, {"beige", 0xe8dcbc},  {"maroon", 0x7a1c28},
        {"indigo", 0x46349c}, {"crimson", 0xc2163c}};
    return words;
}

} // namespace

QColor blended(const QColor& ground, const QColor& colour, float share) {
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(ground.redF(), colour.redF()), mix(ground.greenF(), colour.greenF()),
                            mix(ground.blueF(), colour.blueF()));
}

std::optional<QColor> namedColour(const QString& name) {
    constexpr int mostWords = 3;
    if (std::ranges::count_if(name, [](QChar character) { return character.isLetter(); }) < 3) {
        return std::nullopt; // Spares thousands of numbered objects the search.
    }
    static const QRegularExpression word(R"((?:(light|pale|dark)[ _-]?)?([\p{L}\p{M}]+))");
    std::optional<QColor> colour;
    int words = 0;
    const QString lowerName = name.toLower();
    for (const QRegularExpressionMatch& match : word.globalMatch(lowerName)) {
        ++words;
        if (const auto found = colourWords().find(match.captured(2));
            !colour && found != colourWords().end()) {
            const QString shade = match.captured(1);
            colour = shade.isEmpty()   ? QColor(*found)
                     : shade == "dark" ? blended(*found, Qt::black, 0.42F)
                                       : blended(*found, Qt::white, 0.55F);
        }
    }
    return words <= mostWords ? colour : std::nullopt;
}

} // namespace poppush
