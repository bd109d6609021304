// How a long export reports, and how it is stopped.
#pragma once

#include <exception>
#include <functional>

namespace poppush {

class ExportCancelled : public std::exception {};

/// Told the share that is done, from 0 to 1, many times a second. It cancels by throwing ExportCancelled.
using ExportProgress = std::function<void(double share)>;

} // namespace poppush
