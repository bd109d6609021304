// A Figure as an image, as SVG or as PDF. Each fills the background with the theme's card colour.
#pragma once

#include "app/files/text/progress_sink.h"
#include "app/render/figure.h"

#include <QImage>

#include <span>

class QIODevice;

namespace poppush {

/// Fills in the sides of `wanted` that are not positive, keeping the figure's shape. With neither side
/// given, the figure is enlarged by `zoom`. No side comes out above `most`.
QSize pixelSizeOf(const Figure& figure, QSize wanted, double zoom, int most);

/// The figure is scaled to fit, and laid out anew over the room that leaves. Throws std::bad_alloc.
QImage renderFigure(const Figure& figure, QSize pixels, const Theme& theme);

QByteArray figureAsSvg(const Figure& figure, QSize pixels, const Theme& theme);

/// A page each, all of one size, at 96 pixels an inch.
void writePdf(QIODevice& output, std::span<const Figure> pages, QSize pixels, const Theme& theme,
              const ProgressSink& progress);

} // namespace poppush
