// The saved form of an instance. Its writer is toJson() in instance_file.h.
#pragma once

#include "app/files/instances/instance_file.h"

namespace poppush {

/// `text` comes from decodeText(). Throws InputError.
InstanceFile parseJsonForm(const QByteArray& text, QStringList* notices = nullptr,
                           const KindOverrides& overrides = {});

} // namespace poppush
