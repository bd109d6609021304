// What a document holds before anything is opened.
#pragma once

#include "app/files/instance_file.h"

namespace poppush {

/// Small enough for every solver, and tangled enough to be worth watching.
InstanceFile firstExample();

InstanceFile emptyBoards();

} // namespace poppush
