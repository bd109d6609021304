// An animated GIF, written a frame at a time. Of each frame, only what has changed is stored.
#pragma once

#include "app/export/gif_palette.h"

#include <memory>

class QIODevice;
struct st_gif;

namespace poppush {

class GifWriter {
public:
    /// The device must outlive this. All three throw InputError if it cannot be written.
    GifWriter(QIODevice& output, QSize size, GifPalette palette);
    void add(const QImage& frame, int centiseconds);
    void finish();

private:
    void check(int result) const;

    QIODevice& output_;
    GifPalette palette_;
    std::vector<std::uint8_t> indices_;
    std::unique_ptr<st_gif, int (*)(st_gif*)> gif_;
};

} // namespace poppush
