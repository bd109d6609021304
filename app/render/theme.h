// Every colour of the program. Painters take a Theme, so an export need not match the screen.
#pragma once

#include <QColor>
#include <QFont>

#include <array>

namespace poppush {

struct Theme {
    QColor page{0xf3f4f6};
    QColor card{0xffffff};
    QColor border{0xdde1e7};
    QColor text{0x1f2933};
    QColor mutedText{0x5d6876};
    QColor disabledText{0xa9b1bc};
    QColor accent{0x2563c9};
    QColor accentPressed{0x1c4fa3};
    QColor accentTint{0xe3ecfb};
    QColor onAccent{0xffffff};
    QColor good{0x0f7455};
    QColor goodTint{0xdcf3e9};
    QColor warning{0x8f5100};
    QColor warningTint{0xfdefd6};
    QColor bad{0xb92d2d};
    QColor badTint{0xfce4e4};
    QColor stackWall{0x9aa5b1};
    QColor stackInside{0xf3f4f6};
    QColor darkInk{0x1f2933};  ///< Names on light objects.
    QColor lightInk{0xffffff}; ///< Names on dark objects.
    /// One for each of the first goal stacks. They differ in lightness too, which colour-blind eyes rely on.
    std::array<QColor, 8> hues{QColor(0x1f70d4), QColor(0xc87420), QColor(0x26b996), QColor(0x7c4a8c),
                               QColor(0xb8384a), QColor(0xcdbc24), QColor(0x2a6b78), QColor(0xdcab7c)};
};

/// A colour by its role, for what must outlast a switch of theme.
using ThemeColour = QColor Theme::*;

/// As WCAG 2 defines it: from 1 to 21, and text needs 4.5.
double contrast(const QColor& one, const QColor& other);

/// For text on `fill`, with a contrast of at least 4.5.
QColor inkOn(const QColor& fill, const Theme& theme);

/// Objects look the same in it, so that their styles outlast a switch.
const Theme& darkTheme();

/// Inter where it is installed, otherwise the system's font.
QFont themeFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace poppush
