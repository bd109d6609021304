#include "app/drawing/theme.h"

#include <QFontDatabase>

namespace poppush {

const Theme& screenTheme() {
    static const Theme theme;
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
