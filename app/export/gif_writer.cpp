#include "app/export/gif_writer.h"

#include <poppush/instance.h>

#include <QIODevice>

#include <algorithm>
#include <cgif.h>
#include <limits>
#include <new>
#include <span>

namespace poppush {
namespace {

int writeGifBytes(void* device, const std::uint8_t* bytes, std::size_t count) {
    const auto size = static_cast<qint64>(count);
    return static_cast<QIODevice*>(device)->write(reinterpret_cast<const char*>(bytes), size) == size ? 0
                                                                                                      : -1;
}

constexpr int lookupBits = 17;

/// Squared, with the channels weighted roughly as the eye weighs them.
int colourDistance(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

/// Calls `take` with the colour and length of each run of equal pixels.
template <class Take>
void forEachRun(const QImage& image, Take take) {
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           image.sizeInBytes() / sizeof(QRgb));
    for (auto run = pixels.begin(); run != pixels.end();) {
        const auto end =
            std::find_if(run, pixels.end(), [colour = *run](QRgb pixel) { return pixel != colour; });
        take(*run, end - run);
        run = end;
    }
}

} // namespace

void ColourHistogram::add(const QImage& image) {
    forEachRun(image, [this](QRgb colour, std::ptrdiff_t length) { counts_[colour] += length; });
}

// Each pick is the colour whose pixels are served worst so far.
std::vector<QRgb> ColourHistogram::chooseColours() const {
    struct Candidate {
        QRgb colour;
        double weight;
        int distance;
    };
    std::vector<Candidate> candidates;
    candidates.reserve(counts_.size());
    for (const auto& [colour, count] : counts_) {
        candidates.push_back({colour, count, std::numeric_limits<int>::max()});
    }
    std::ranges::sort(candidates, {}, &Candidate::colour); // The same picture gives the same file.
    std::vector<QRgb> chosen;
    while (chosen.size() < std::min<std::size_t>(255, candidates.size())) {
        const QRgb pick = std::ranges::max_element(candidates, {}, [](const Candidate& candidate) {
                              return candidate.weight * candidate.distance;
                          })->colour;
        chosen.push_back(pick);
        for (Candidate& candidate : candidates) {
            candidate.distance = std::min(candidate.distance, colourDistance(candidate.colour, pick));
        }
    }
    return chosen;
}

GifPalette::GifPalette(std::vector<QRgb> colours) : colours_(std::move(colours)), recent_(1 << lookupBits) {}

std::uint8_t GifPalette::nearest(QRgb colour) {
    Lookup& lookup = recent_[(colour * 0x9e3779b1U) >> (32 - lookupBits)];
    if (lookup.colour != colour) {
        const auto best = std::ranges::min_element(
            colours_, {}, [colour](QRgb entry) { return colourDistance(entry, colour); });
        lookup = {colour, static_cast<std::uint8_t>(best - colours_.begin())};
    }
    return lookup.index;
}

void GifPalette::index(const QImage& image, std::vector<std::uint8_t>& indices) {
    indices.clear();
    forEachRun(image, [&](QRgb colour, std::ptrdiff_t length) {
        indices.insert(indices.end(), length, nearest(colour));
    });
}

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
