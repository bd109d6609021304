// Reads text that is to take the place of an open document, whether typed or pasted.
#pragma once

#include "app/files/instances/instance_file.h"

#include <QStringList>

namespace poppush {

/// As parseInstanceFile(). If the text gives the same stacks as `current`, the instance and its plans stay
/// as they are, so that a mere change of spacing is no edit. Throws InputError.
InstanceFile readInPlaceOf(const InstanceFile& current, const QString& text, QStringList& notices);

} // namespace poppush
