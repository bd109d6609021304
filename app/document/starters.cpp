#include "app/document/starters.h"

namespace poppush {

InstanceFile firstExample() {
    InstanceFile file;
    file.instance = makeInstance(3, Match::Exact, {{"A", "H", "E"}, {"G", "B"}, {"C", "I"}, {"F", "D"}},
                                 {{"A", "B", "C"}, {"D", "E", "F"}, {"G", "H", "I"}, {}});
    return file;
}

InstanceFile emptyBoards() {
    InstanceFile file;
    file.instance = makeInstance(3, Match::Exact, NamedStacks(4), NamedStacks(4));
    return file;
}

} // namespace poppush
