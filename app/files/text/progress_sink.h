// How long work tells how far it is, and how it is cancelled.
#pragma once

#include <functional>

namespace poppush {

/// Gets the share that is done, from 0 to 1, many times a second. It cancels the work by throwing. It may be
/// empty.
using ProgressSink = std::function<void(double share)>;

inline void reportShare(const ProgressSink& sink, double share) {
    if (sink) {
        sink(share);
    }
}

/// For a step that takes the whole work from one share to another. `whole` must outlive it.
inline ProgressSink partOf(const ProgressSink& whole, double from, double to) {
    return [&whole, from, to](double share) { reportShare(whole, from + share * (to - from)); };
}

} // namespace poppush
