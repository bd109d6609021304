// Other people's files and pasted text, told apart by content. They are only read.
#pragma once

#include "app/files/instances/foreign/forms.h"

#include <span>

namespace poppush {

/// `text` is decoded, with "\n" line ends. Nothing if it is of none of the forms. Throws InputError, which is
/// AmbiguousLayout if the user must choose.
std::optional<InstanceFile>
parseForeignForm(QStringView text, const QString& fileName, const KindOverrides& overrides,
                 InstanceReading& reading,
                 std::span<const foreign::FormReader> readers = foreign::allFormReaders);

} // namespace poppush
