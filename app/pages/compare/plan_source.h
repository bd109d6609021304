// A plan that comes from outside, as a file or as pasted text, and the window's words for how it was read.
#pragma once

#include "app/files/plans/plan_file.h"
#include "app/session/gauged_work.h"

#include <QCoreApplication>

namespace poppush {

struct PlanSource {
    QString path;      ///< Empty for pasted text.
    QByteArray text{}; ///< What was pasted.
    /// Set once the user has seen a preview.
    std::optional<PlanReading> choices{};

    [[nodiscard]] QString name() const;
    [[nodiscard]] qint64 size() const;
    [[nodiscard]] Effort effort() const;
    /// As readPlanFile().
    [[nodiscard]] PlanFile read(const Instance& instance, const ProgressSink& onProgress = {}) const;

    Q_DECLARE_TR_FUNCTIONS(PlanSource)
};

class ReadingWords {
    Q_DECLARE_TR_FUNCTIONS(ReadingWords)

public:
    /// "Arrangements, top first"
    static QString brief(const PlanReading& reading);
    /// The reader's notices, without the command line's options.
    static QStringList notices(const PlanFile& file);
    /// A reader's or a replay's clause, as a sentence.
    static QString sentence(const std::string& clause);
};

} // namespace poppush
