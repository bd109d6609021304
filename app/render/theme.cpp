#include "app/render/theme.h"

#include <QFontDatabase>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

double luminance(const QColor& colour) {
    const auto linear = [](double channel) {
        return channel <= 0.04045 ? channel / 12.92 : std::pow((channel + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
           0.0722 * linear(colour.blueF());
}

} // namespace

double contrast(const QColor& one, const QColor& other) {
    const double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

QColor inkOn(const QColor& fill, const Theme& theme) {
    for (const QColor& ink : {theme.lightInk, theme.darkInk}) {
        if (contrast(ink, fill) >= 4.5) {
            return ink;
        }
    }
    return Qt::black; // Enough on whatever is too light for white.
}

const Theme& darkTheme() {
    static const Theme theme{
        .page = 0x14181e,
        .card = 0x1e242c,
        .border = 0x353d48,
        .text = 0xe6eaf0,
        .mutedText = 0xa3adba,
        .disabledText = 0x5f6977,
        .accent = 0x74a9fa,
        .accentPressed = 0x9cc2fc,
        .accentTint = 0x273a57,
        .onAccent = 0x0f1a2b,
        .good = 0x5fd3a8,
        .goodTint = 0x1b3d33,
        .warning = 0xf0b95c,
        .warningTint = 0x43351a,
        .bad = 0xff8f8f,
        .badTint = 0x4a2528,
        .stackWall = 0x76828f,
        .stackInside = 0x171c22,
    };
    return theme;
}

QFont themeFont(int pixelSize, QFont::Weight weight) {
    static const bool hasInter = QFontDatabase::hasFamily("Inter");
    QFont font = hasInter ? QFont("Inter") : QFont();
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace poppush
