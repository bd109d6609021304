// Brings plans from outside into the comparison: after a preview where something was guessed, and with one
// message for all that are refused.
#pragma once

#include "app/pages/compare/plan_source.h"

#include <QMap>

class QWidget;

namespace poppush {

class Comparison;
class Document;

class PlanIntake : public QObject {
    Q_OBJECT

public:
    PlanIntake(const Document& document, Comparison& comparison, QWidget* page);

    void add(const std::vector<PlanSource>& sources);

private:
    /// Waits until no file is being read.
    void settle();
    void showRefusals();

    const Document& document_;
    Comparison& comparison_;
    QWidget* page_;
    QList<PlanSource> unsure_;
    QMap<QString, QStringList> refusedFiles_; ///< By reason.
    bool isAsking_ = false;
};

} // namespace poppush
