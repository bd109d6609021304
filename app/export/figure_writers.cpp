#include "app/export/figure_writers.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <new>

namespace poppush {
namespace {

constexpr int pixelsPerInch = 96;

void paintFitted(QPainter& painter, const Figure& figure, QSizeF area, const Theme& theme) {
    const double scale = std::min(area.width() / figure.size.width(), area.height() / figure.size.height());
    painter.save();
    painter.fillRect(QRectF({}, area), theme.card);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale, scale);
    figure.paint(painter, QRectF({}, area / scale), theme);
    painter.restore();
}

/// Mends what QSvgGenerator leaves.
QByteArray tidiedSvg(const QByteArray& raw) {
    static const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)"); // One for each change of pen.
    static const QRegularExpression barredFromXml(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    static const QRegularExpression family(R"re((<(?:g|text) [^>]*font-family="[^"]*)")re");
    // Without the font, a viewer would fall back on one with serifs.
    return QString::fromUtf8(raw)
        .remove(emptyGroup)
        .remove(barredFromXml)
        .replace(family, R"(\1, Helvetica, Arial, sans-serif")")
        .toUtf8();
}

} // namespace

QSize pixelSizeOf(const Figure& figure, QSize wanted, double zoom, int most) {
    QSizeF size = wanted;
    if (wanted.width() <= 0 || wanted.height() <= 0) {
        size = figure.size * (wanted.width() > 0    ? wanted.width() / figure.size.width()
                              : wanted.height() > 0 ? wanted.height() / figure.size.height()
                                                    : zoom);
    }
    size *= std::min(1.0, most / std::max(size.width(), size.height()));
    return size.toSize().expandedTo({1, 1});
}

QImage renderFigure(const Figure& figure, QSize pixels, const Theme& theme) {
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    QPainter painter(&image);
    paintFitted(painter, figure, pixels, theme);
    painter.end();
    return image;
}

QByteArray figureAsSvg(const Figure& figure, QSize pixels, const Theme& theme) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(pixels);
    generator.setViewBox(QRect({}, pixels));
    // Later versions of Qt escape the title and 6.4 does not, so it is put in afterwards.
    generator.setTitle("?");
    generator.setDescription("Made with PopPush");
    QPainter painter(&generator);
    paintFitted(painter, figure, pixels, theme);
    painter.end();
    return tidiedSvg(
        buffer.buffer().replace("<title>?<", "<title>" + figure.name.toHtmlEscaped().toUtf8() + '<'));
}

void writePdf(QIODevice& output, std::span<const Figure> pages, QSize pixels, const Theme& theme,
              const ProgressSink& progress) {
    QPdfWriter writer(&output);
    writer.setTitle(pages.front().name);
    writer.setCreator("PopPush");
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(QSizeF(pixels) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter;
    if (!painter.begin(&writer)) {
        throw std::runtime_error("the PDF could not be begun");
    }
    for (std::size_t page = 0; page < pages.size(); ++page) {
        progress(static_cast<double>(page) / static_cast<double>(pages.size()));
        if (page > 0) {
            writer.newPage();
        }
        paintFitted(painter, pages[page], pixels, theme);
    }
}

} // namespace poppush
