// Blocks-world course files: a header, then the start and the goal between lines of ">". A line is a stack,
// a letter is a block, and a blank line is an empty stack. They are only read.
#pragma once

#include "app/files/instances/instance_file.h"

namespace poppush {

/// `line` comes from TextLines.
bool isBwpDivider(QStringView line);

/// `text` is decoded, with "\n" line ends. Throws LineError.
InstanceFile parseBwpForm(QStringView text, QStringList* notices = nullptr,
                          const KindOverrides& overrides = {});

} // namespace poppush
