#include "app/files/text/line_stream.h"

#include "app/files/text/text_lines.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

qint64 lineEndsIn(std::string_view text) {
    // Counting into a byte, in steps of a fixed size, makes the best use of vector instructions.
    constexpr std::size_t step = 128;
    qint64 count = 0;
    for (; text.size() >= step; text.remove_prefix(step)) {
        unsigned char inStep = 0;
        for (std::size_t index = 0; index < step; ++index) {
            inStep += text[index] == '\n' ? 1 : 0;
        }
        count += inStep;
    }
    return count + std::ranges::count(text, '\n');
}

} // namespace

LineStream::LineStream(QIODevice& device, Limits limits, QStringList* notices,
                       std::function<void(double)> onProgress)
    : device_(device), limits_(limits), onProgress_(std::move(onProgress)), decoder_(notices),
      size_(device.isSequential() ? 0 : device.size()) {
    requireWithinLimit(size_, limits_.bytes);
    if (size_ <= limits_.keptBytes) {
        kept_.emplace();
    }
    readBlock();
}

bool LineStream::next() {
    const std::size_t end = rest_.find('\n');
    if (end == std::string_view::npos) {
        return joinAcrossBlocks();
    }
    line_ = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    ++number_;
    return true;
}

char LineStream::firstCharacter() const {
    const std::string_view content = withoutBlanks(rest_);
    return content.empty() ? '\0' : content.front();
}

std::optional<QByteArray> LineStream::wholeText(qint64 limit) {
    if (size_ > limit) {
        return std::nullopt;
    }
    QByteArray text;
    // Growing would copy, and the pages that stay unused cost nothing.
    text.reserve(size_ > 0 || isAtEnd_ ? size_ : limit);
    do {
        if (text.size() + block_.size() > limit) {
            return std::nullopt;
        }
        text.append(block_);
        number_ += lineEndsIn(viewOf(block_));
    } while (readBlock());
    return text;
}

std::optional<QByteArray> LineStream::textFromStart() {
    do {
        number_ = kept_ && !isAtEnd_ ? number_ + lineEndsIn(rest_) : number_;
    } while (kept_ && readBlock());
    return std::exchange(kept_, std::nullopt);
}

bool LineStream::readBlock() {
    constexpr qint64 blockSize = qint64{256} * 1024;
    rest_ = {};
    if (isAtEnd_) {
        return false;
    }
    QByteArray bytes = std::move(block_);
    bytes.resize(blockSize);
    qint64 filled = 0;
    while (filled < blockSize && !isAtEnd_) {
        const qint64 count = device_.read(bytes.data() + filled, blockSize - filled);
        if (count < 0) {
            throw InputError("cannot be read: " + device_.errorString().toStdString());
        }
        filled += count;
        isAtEnd_ = count == 0;
    }
    bytes.truncate(filled);
    bytesRead_ += filled;
    requireWithinLimit(bytesRead_, limits_.bytes);
    if (onProgress_) {
        onProgress_(size_ == 0 ? 0
                               : std::min(1.0, static_cast<double>(bytesRead_) / static_cast<double>(size_)));
    }
    block_ = decoder_.decode(std::move(bytes), isAtEnd_, number_);
    rest_ = viewOf(block_);
    if (bytesRead_ > limits_.keptBytes) {
        kept_.reset();
    } else if (kept_) {
        kept_->append(rest_);
    }
    return true;
}

bool LineStream::joinAcrossBlocks() {
    joined_ = rest_;
    bool isEnded = false;
    while (!isEnded && readBlock()) {
        const std::string_view part = rest_.substr(0, rest_.find('\n'));
        if (std::ssize(joined_) + std::ssize(part) > limits_.lineBytes) {
            throw LineError(number_ + 1, "the line is past the limit of " +
                                             std::to_string(limits_.lineBytes / mebibyte) + " MiB");
        }
        joined_ += part;
        isEnded = part.size() < rest_.size();
        rest_.remove_prefix(part.size() + (isEnded ? 1 : 0));
    }
    if (!isEnded && joined_.empty()) {
        return false;
    }
    line_ = joined_;
    ++number_;
    return true;
}

} // namespace poppush
