#include "core/best/yards/yard_methods.h"

namespace poppush {

std::vector<MethodKind> yardMethodsFor(const Problem& /*problem*/) {
    return {};
}

} // namespace poppush
