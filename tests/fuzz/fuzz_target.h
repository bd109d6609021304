// What every fuzz target asks of its reader: any bytes are either refused with an InputError, or give
// something that the writers put out and the readers take back unchanged.
#pragma once

#include "app/files/instances/foreign/foreign_file.h"
#include "app/files/instances/instance_file.h"
#include "app/files/text/text_input.h"

#include <cstdlib>
#include <optional>

/// libFuzzer calls it under the name in quotes.
int fuzzReader(const char* data, std::size_t size) __asm__("LLVMFuzzerTestOneInput");

namespace poppush {

inline void abortUnless(bool holds) {
    if (!holds) {
        std::abort();
    }
}

/// Nothing if `read` refuses its input, in a message that must be fit to show.
template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError& error) {
        const QByteArray message = error.what();
        abortUnless(!message.isEmpty() && message.size() < 1000 && message.isValidUtf8() &&
                    !message.contains('\n'));
        return std::nullopt;
    }
}

inline void checkReadsBack(std::optional<InstanceFile> file) {
    if (file) {
        validate(file->instance);
        abortUnless(parseInstanceFile(toJson(*file)) == file);
        file->plans.clear();
        QStringList notices;
        abortUnless(parseInstanceFile(toText(*file), &notices) == file && notices.isEmpty());
    }
}

/// For the readers that take decoded text.
inline void checkTextReader(const QByteArray& bytes,
                            InstanceFile (*parse)(QStringView, QStringList*, const KindOverrides&)) {
    QStringList notices;
    checkReadsBack(unlessRefused(
        [&] { return parse(QString::fromUtf8(decodeText(bytes, maxFileBytes, &notices)), &notices, {}); }));
}

/// For other people's forms. It reads once more, with the other answer to each question that the text raised.
inline void checkForeignReader(const QByteArray& bytes, foreign::FormReader reader) {
    InstanceReading reading;
    const auto check = [&](const KindOverrides& overrides) {
        checkReadsBack(unlessRefused([&] {
                           return parseForeignForm(QString::fromUtf8(decodeText(bytes, maxFileBytes)), {},
                                                   overrides, reading, {&reader, 1});
                       }).value_or(std::nullopt));
    };
    check({});
    KindOverrides others{.layout = reading.taken.layout};
    for (auto& [layout, answer] : others.layout) {
        answer = !answer;
    }
    check(others);
}

} // namespace poppush
