#include "app/export/gif_writer.h"

#include <poppush/instance.h>

#include <QIODevice>

#include <cgif.h>
#include <new>

namespace poppush {
namespace {

int writeGifBytes(void* device, const std::uint8_t* bytes, std::size_t count) {
    const auto size = static_cast<qint64>(count);
    return static_cast<QIODevice*>(device)->write(reinterpret_cast<const char*>(bytes), size) == size ? 0
                                                                                                      : -1;
}

} // namespace

GifWriter::GifWriter(QIODevice& output, QSize size, GifPalette palette)
    : output_(output), palette_(std::move(palette)), gif_(nullptr, cgif_close) {
    std::vector<std::uint8_t> table;
    for (const QRgb colour : palette_.colours()) {
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)}) {
            table.push_back(channel);
        }
    }
    CGIF_Config config{};
    config.pGlobalPalette = table.data();
    config.numGlobalPaletteEntries = palette_.colours().size();
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.numLoops = CGIF_INFINITE_LOOP;
    config.width = size.width();
    config.height = size.height();
    config.pWriteFn = writeGifBytes;
    config.pContext = &output;
    gif_.reset(cgif_newgif(&config));
    check(gif_ ? CGIF_OK : CGIF_EWRITE);
}

void GifWriter::add(const QImage& frame, int centiseconds) {
    palette_.index(frame, indices_);
    CGIF_FrameConfig config{};
    config.pImageData = indices_.data();
    config.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
    config.delay = centiseconds;
    check(cgif_addframe(gif_.get(), &config));
}

void GifWriter::finish() {
    check(cgif_close(gif_.release()));
}

void GifWriter::check(int result) const {
    if (result == CGIF_EALLOC) {
        throw std::bad_alloc();
    }
    if (result != CGIF_OK) {
        throw InputError("cannot be written: " + output_.errorString().toStdString());
    }
}

} // namespace poppush
