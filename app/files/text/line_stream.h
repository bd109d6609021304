// The lines of a text that may be too large to hold, or have no end. It is read and decoded a block at a
// time.
#pragma once

#include "app/files/text/text_input.h"

#include <functional>

namespace poppush {

/// Any function may throw InputError, or what `onProgress` throws.
class LineStream {
public:
    struct Limits {
        qint64 bytes = 0;
        qint64 lineBytes = 0;
        qint64 keptBytes = 0; ///< For textFromStart().
    };

    /// `onProgress`, if set, is called for each block with the share that has been read, or with 0 for a
    /// pipe.
    LineStream(QIODevice& device, Limits limits, QStringList* notices,
               std::function<void(double)> onProgress);

    /// False at the end. Call it before the first line too.
    bool next();
    /// As from decodeText(), without its "\n". It lasts until the next call of next().
    [[nodiscard]] std::string_view line() const { return line_; }
    /// From 1.
    [[nodiscard]] qint64 number() const { return number_; }

    /// In place of the lines: the text's first character that is no blank, or zero if there is none in sight.
    [[nodiscard]] char firstCharacter() const;
    /// In place of the lines: the whole text. Nothing if it has more than `limit` bytes.
    std::optional<QByteArray> wholeText(qint64 limit);
    /// After some lines, for a second reader: the whole text. Nothing if it is past `keptBytes`.
    std::optional<QByteArray> textFromStart();

private:
    /// False at the end.
    bool readBlock();
    bool joinAcrossBlocks();

    QIODevice& device_;
    Limits limits_;
    std::function<void(double)> onProgress_;
    TextDecoder decoder_;
    qint64 size_; ///< 0 for a pipe.
    qint64 bytesRead_ = 0;
    bool isAtEnd_ = false;
    std::optional<QByteArray> kept_;
    QByteArray block_;
    std::string_view rest_; ///< Of the block.
    std::string joined_;
    std::string_view line_;
    qint64 number_ = 0;
};

} // namespace poppush
