#include "app/files/instances/foreign/foreign_file.h"

#include <exception>

namespace poppush {
namespace {

struct ForeignAttempt {
    foreign::Guesser guesser;
    std::optional<InstanceFile> file{};
    std::exception_ptr error{};
};

ForeignAttempt attemptForm(foreign::FormReader read, QStringView text, foreign::Guesser guesser) {
    ForeignAttempt attempt{std::move(guesser)};
    try {
        if (std::optional<foreign::Sketch> sketch = read(text, attempt.guesser)) {
            attempt.file = foreign::finish(std::move(*sketch), attempt.guesser);
        }
    } catch (const InputError&) {
        attempt.error = std::current_exception();
    }
    return attempt;
}

} // namespace

std::optional<InstanceFile> parseForeignForm(QStringView text, const QString& fileName,
                                             const KindOverrides& overrides, InstanceReading& reading,
                                             std::span<const foreign::FormReader> readers) {
    for (const foreign::FormReader read : readers) {
        ForeignAttempt taken = attemptForm(read, text, {overrides, fileName});
        if (taken.guesser.reading().form.isEmpty()) {
            continue;
        }
        for (const auto doubts = taken.guesser.doubts(); const auto& [layout, confidence] : doubts) {
            if (taken.file && confidence != foreign::Confidence::Even) {
                continue;
            }
            ForeignAttempt other = attemptForm(read, text, {overrides, fileName, layout});
            if (other.file && !taken.file) {
                taken = std::move(other);
            } else if (other.file && other.file->instance != taken.file->instance) {
                taken.error = std::make_exception_ptr(AmbiguousLayout(layout));
                break;
            }
        }
        reading = taken.guesser.reading();
        if (taken.error) {
            std::rethrow_exception(taken.error);
        }
        return std::move(taken.file);
    }
    return std::nullopt;
}

} // namespace poppush
