#include "app/pages/compare/plan_source.h"

namespace poppush {

QString PlanSource::name() const {
    return path.isEmpty() ? tr("Pasted plan") : QFileInfo(path).fileName();
}

qint64 PlanSource::size() const {
    return path.isEmpty() ? text.size() : QFileInfo(path).size();
}

Effort PlanSource::effort() const {
    // Less than for other files, since a text of no fixed form is read in many ways.
    constexpr qint64 mostBytes = qint64{8} * 1024;
    return size() <= mostBytes ? Effort::Slight : Effort::Great;
}

PlanFile PlanSource::read(const Instance& instance, const ProgressSink& onProgress) const {
    const PlanReading stated = choices.value_or(PlanReading());
    return path.isEmpty() ? readPlanBytes(text, instance, onProgress, stated)
                          : readPlanFile(path, instance, onProgress, stated);
}

QString ReadingWords::brief(const PlanReading& reading) {
    QStringList parts{reading.form == PlanForm::Arrangements ? tr("Arrangements") : tr("Moves")};
    if (reading.stackOrder == StackOrder::TopFirst) {
        parts << tr("top first");
    }
    if (reading.firstStack == 0) {
        parts << tr("stacks from 0");
    }
    if (reading.direction == PlanDirection::GoalFirst) {
        parts << tr("goal first");
    }
    return parts.join(", ");
}

QStringList ReadingWords::notices(const PlanFile& file) {
    return QStringList(file.notices).replaceInStrings(" as with --first-stack 0,", "");
}

QString ReadingWords::sentence(const std::string& clause) {
    const QString text = QString::fromStdString(clause);
    return text.left(1).toUpper() + text.mid(1) + (text.endsWith('.') || text.endsWith('?') ? "" : ".");
}

} // namespace poppush
