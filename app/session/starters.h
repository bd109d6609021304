// What a document holds before anything is opened: a starting point, or one of the examples, which are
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

/// A small instance of one kind, to edit into one's own.
struct StartingPoint {
    QString name;
    QString summary;
    InstanceFile contents;
};

/// The first has empty boards.
std::vector<StartingPoint> startingPoints();

} // namespace poppush
