// What a document holds before anything is opened: empty boards, or one of the examples, which are
// compiled in from resources/examples.
#pragma once

#include "app/files/instances/instance_file.h"

#include <QStringList>

namespace poppush {

/// Their file names without the extension, in the order of teaching.
QStringList exampleIds();

/// The first line of its notes says what it teaches, and the rest what to try.
InstanceFile example(const QString& id);

/// Small enough for every solver, and tangled enough to be worth watching.
InstanceFile firstExample();

InstanceFile emptyBoards();

} // namespace poppush
