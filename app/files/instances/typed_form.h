// The form that people type, and that Copy and Paste use. Its writer is toText() in instance_file.h.
#pragma once

#include "app/files/instances/instance_file.h"

namespace poppush {

/// `text` is decoded, with "\n" line ends. Throws LineError.
InstanceFile parseTypedForm(QStringView text, QStringList* notices = nullptr,
                            const KindOverrides& overrides = {});

} // namespace poppush
