// The parts of an experiment in words short enough for a legend or a table.
#pragma once

#include "core/experiments/experiment.h"

#include <QCoreApplication>

namespace poppush {

class ExperimentWords {
    Q_DECLARE_TR_FUNCTIONS(ExperimentWords)

public:
    /// "6×5×10"
    static QString size(ExperimentSize size);
    /// "BHPA(2) · CBH"
    static QString setting(const ExperimentSetting& setting);
    static QString match(Match match);
    static QString rule(Rule rule);
    /// "Anywhere, onto same only, 3 of each name"
    static QString kind(const RandomKind& kind);
    /// "Proven shortest"
    static QString outcome(const RunRecord& record);
    /// "6×5×10, instance 3", or the file's name.
    static QString instance(const ExperimentRun& run);
    /// Why it was skipped, what the user's program did wrong, or how its plan was read. May be empty.
    static QString reason(const RunRecord& record);
    /// "about 3 min left"
    static QString timeLeft(double seconds);
};

} // namespace poppush
