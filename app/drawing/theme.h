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
    QColor mutedText{0x626d7b};
    QColor disabledText{0xa9b1bc};
    QColor accent{0x2563c9};
    QColor accentPressed{0x1c4fa3};
    QColor accentTint{0xe3ecfb};
    QColor onAccent{0xffffff};
    QColor good{0x117a5a};
    QColor goodTint{0xdcf3e9};
    QColor warning{0x8f5100};
    QColor warningTint{0xfdefd6};
    QColor bad{0xb92d2d};
    QColor badTint{0xfce4e4};
    QColor stackWall{0x9aa5b1};
    QColor stackInside{0xf3f4f6};
    QColor darkInk{0x1f2933};  ///< Names on light objects.
    QColor lightInk{0xffffff}; ///< Names on dark objects.
    /// One for each of the first goal stacks.
    std::array<QColor, 8> hues{QColor(0x2b7bbf), QColor(0xdb8128), QColor(0x14906c), QColor(0x8a5cc2),
                               QColor(0xcf4f6f), QColor(0xb8a014), QColor(0x1aa3b8), QColor(0x8a6a52)};
};

/// The theme of the window.
const Theme& screenTheme();

/// Inter where it is installed, otherwise the system's font.
QFont themeFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace poppush
