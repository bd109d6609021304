// `poppush FILE --export OUT`: solves, and writes one export, with no display.
#pragma once

#include "app/cli/command.h"

namespace poppush {

Command exportCommand();

/// All that main() has to do for it. Returns the exit status.
int runExportProgram(int argc, char** argv);

} // namespace poppush
