// A folder of the user's instances, in any of the forms that we read, for an experiment.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/files/text/progress_sink.h"
#include "core/experiments/experiment.h"

#include <map>

namespace poppush {

inline constexpr int maxFolderFiles = 20'000;

struct InstanceFolder {
    QString path;
    std::vector<FileInstance> instances;       ///< In the order of their names, with 2 before 10.
    std::map<std::string, InstanceFile> files; ///< By the same names, and without their plans.
    QStringList leftOut;                       ///< "NAME: why", for each file that is no instance.
    QStringList notices;                       ///< On guesses. Each names the files that it is about.

    /// Null unless the folder has it, and with the instance that the run had.
    [[nodiscard]] const InstanceFile* find(const ExperimentFile& file) const;
};

/// With its subfolders, but not what is hidden, and not experiments' CSV files. Throws InputError if the
/// folder cannot be read or is too large. It may have no instance.
InstanceFolder readInstanceFolder(const QString& path, const KindOverrides& overrides = {},
                                  const ProgressSink& onProgress = {});

} // namespace poppush
