#include "app/render/boards/named_colour.h"

#include <QHash>

#include <algorithm>

namespace poppush {
namespace {

/// Calmer than the web's colours of these names, to suit the theme.
const QHash<QStringView, QRgb>& colourWords() {
    static const QHash<QStringView, QRgb> words{
        {u"red", 0xd32f2f},    {u"orange", 0xf28c1b}, {u"yellow", 0xf7d731}, {u"green", 0x2e9e44},
        {u"blue", 0x1f66d9},   {u"purple", 0x7e3fb0}, {u"violet", 0x9d6be0}, {u"pink", 0xf59ac0},
        {u"brown", 0x86532b},  {u"grey", 0x8d9299},   {u"gray", 0x8d9299},   {u"black", 0x111111},
        {u"white", 0xffffff},  {u"cyan", 0x35d0e6},   {u"teal", 0x12807f},   {u"magenta", 0xd42bb5},
        {u"lime", 0xa3dc2e},   {u"olive", 0x7d7f24},  {u"navy", 0x1b2a6b},   {u"turquoise", 0x35cdb8},
        {u"gold", 0xd9ab27},   {u"silver", 0xc3c7cd}, {u"beige", 0xe8dcbc},  {u"maroon", 0x7a1c28},
        {u"indigo", 0x46349c}, {u"crimson", 0xc2163c}};
    return words;
}

/// Takes "light", "pale" or "dark" off the front of a word. Returns it, or nothing.
QStringView takeShade(QStringView& word) {
    for (const QStringView shade : std::initializer_list<QStringView>{u"light", u"pale", u"dark"}) {
        if (word.startsWith(shade)) {
            word = word.sliced(shade.size());
            return shade;
        }
    }
    return {};
}

QColor shaded(const QColor& colour, QStringView shade) {
    return shade.isEmpty()    ? colour
           : shade == u"dark" ? blended(colour, Qt::black, 0.42F)
                              : blended(colour, Qt::white, 0.55F);
}

} // namespace

QColor blended(const QColor& ground, const QColor& colour, float share) {
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(ground.redF(), colour.redF()), mix(ground.greenF(), colour.greenF()),
                            mix(ground.blueF(), colour.blueF()));
}

// No regular expression: each edit asks this of up to 20,000 names.
std::optional<QColor> namedColour(const QString& name) {
    constexpr int mostWords = 3;
    const auto isInWord = [](QChar character) { return character.isLetter() || character.isMark(); };
    const QString lowerName = name.toLower();
    std::optional<QColor> colour;
    QStringView shade;
    int words = 0;
    for (const QChar* begin = std::ranges::find_if(lowerName, isInWord); begin != lowerName.end();) {
        const QChar* end = std::find_if_not(begin, lowerName.end(), isInWord);
        QStringView word(begin, end);
        begin = std::find_if(end, lowerName.end(), isInWord);
        if (const QStringView taken = takeShade(word); !taken.isEmpty()) {
            shade = taken;
        }
        if (word.isEmpty()) {
            continue; // The shade is for the next word.
        }
        if (const auto found = colourWords().find(word); !colour && found != colourWords().end()) {
            colour = shaded(*found, shade);
        }
        shade = {};
        ++words;
    }
    return words <= mostWords ? colour : std::nullopt;
}

} // namespace poppush
