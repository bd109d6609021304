#include "app/editor/text_reading.h"

namespace poppush {
namespace {

/// Edits on the boards number the objects otherwise than a reader does.
bool looksTheSame(const Instance& first, const Instance& second) {
    return first.depth == second.depth && first.match == second.match &&
           namesOf(first, first.start) == namesOf(second, second.start) &&
           namesOf(first, first.goal) == namesOf(second, second.goal);
}

} // namespace

InstanceFile readInPlaceOf(const InstanceFile& current, const QString& text, QStringList& notices) {
    InstanceFile read = parseInstanceFile(text.toUtf8(), &notices);
    if (looksTheSame(read.instance, current.instance)) {
        read.instance = current.instance;
        if (read.plans.empty()) {
            read.plans = current.plans;
        }
    }
    return read;
}

} // namespace poppush
