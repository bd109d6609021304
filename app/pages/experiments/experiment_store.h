// Where experiments are kept from one start of the program to the next. A CSV file holds only the runs that
// have ended, so what was asked for is remembered in the program's settings.
#pragma once

#include "core/experiments/experiment.h"

#include <QString>

#include <set>

namespace poppush {

/// In the program's data folder. The folder may not exist yet.
QString defaultExperimentPath();

/// `path` if there is no such file, or else the first free one of "NAME-2.csv", "NAME-3.csv", ...
QString unusedExperimentPath(const QString& path);

/// As its fields have it. An empty override keeps what the files say.
struct FolderChoice {
    QString path;
    QString depths;
    QString match;
    QString rule;
};

struct RememberedExperiment {
    Experiment experiment;
    bool isMemoryChosen = false; ///< By the user. Otherwise the limit is some machine's default.
    FolderChoice folder{};       ///< Of an experiment on files, which comes back without them.
};

void rememberExperiment(const QString& path, const RememberedExperiment& remembered);
/// The path that was remembered last, or an empty one.
QString lastExperimentPath();
std::optional<RememberedExperiment> rememberedExperiment(const QString& path);

/// The sizes, files, settings and instances that some runs cover.
class RunExtent {
public:
    void add(const ExperimentRun& run);
    /// Whether all those runs, made under `conditions`, are also runs of `experiment`.
    [[nodiscard]] bool isContinuedBy(const Experiment& experiment,
                                     const ExperimentConditions& conditions) const;

private:
    std::set<ExperimentFile> files_;
    std::set<ExperimentSize> sizes_;
    std::set<ExperimentSetting> settings_;
    int instances_ = 0;
};

} // namespace poppush
