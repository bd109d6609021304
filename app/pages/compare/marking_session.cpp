#include "app/pages/compare/marking_session.h"

#include "app/render/comparison/reason_words.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"

#include <QHash>

#include <algorithm>

namespace poppush {
namespace {

QString folderSharedBy(const QStringList& files) {
    QString shared = files.value(0);
    for (const QString& file : files) {
        shared.truncate(std::ranges::mismatch(std::as_const(shared), file).in2 - file.begin());
    }
    return shared.left(shared.lastIndexOf('/') + 1);
}

} // namespace

/// Made on the work's thread, so that the window copies and replays no plan.
struct MarkingSession::Findings {
    Findings(Marks marks, const Instance& instance)
        : lowerBound(marks.lowerBound), isImpossible(marks.isImpossible) {
        const Plan* fewest = marks.foundPlan ? &*marks.foundPlan : nullptr;
        for (const MarkedPlan& mark : marks.plans) {
            if (mark.isValid && (fewest == nullptr || mark.file->plan.size() < fewest->size())) {
                fewest = &mark.file->plan;
            }
        }
        if (fewest != nullptr) {
            KeptPlan kept;
            kept.label = tr("Best plan found");
            kept.plan = *fewest;
            best = kept.plan.reachesGoal(instance) ? std::optional(kept) : std::nullopt;
        }
        plans.reserve(marks.plans.size());
        for (MarkedPlan& mark : marks.plans) {
            plans.push_back(std::make_shared<const MarkedPlan>(std::move(mark)));
        }
    }

    int lowerBound;
    bool isImpossible;
    std::optional<KeptPlan> best;
    std::vector<std::shared_ptr<const MarkedPlan>> plans;
};

MarkingSession::MarkingSession(Knowledge& knowledge) : knowledge_(knowledge) {
    changeTimer_.setSingleShot(true);
    changeTimer_.setInterval(0);
    connect(&changeTimer_, &QTimer::timeout, this, &MarkingSession::changed);
    connect(&knowledge, &Knowledge::outdated, this, &MarkingSession::followInstance);
    connect(&knowledge, &Knowledge::changed, this, &MarkingSession::changeSoon);
    connect(&task_, &Task::runningChanged, this, &MarkingSession::runningChanged);
    connect(&task_, &Task::runningChanged, this, &MarkingSession::changeSoon);
}

void MarkingSession::changeSoon() {
    if (!paths_.isEmpty()) {
        changeTimer_.start();
    }
}

void MarkingSession::followInstance() {
    if (paths_.isEmpty()) {
        return;
    }
    isStale_ = knowledge_.instance() != instance_;
    if (isStale_) {
        wasStopped_ = wasStopped_ || isRunning();
        task_.abandon();
    } else {
        // Later, since the document is still changing.
        QTimer::singleShot(0, this, &MarkingSession::tellKnowledge);
    }
    emit changed();
}

PlanSource MarkingSession::sourceOf(int row) const {
    const auto own = readings_.find(rows_[row].path);
    return {rows_[row].path, {}, own != readings_.end() ? own->second : PlanReading()};
}

std::optional<int> MarkingSession::excessOf(const MarkedPlan& mark) const {
    const LengthBounds& known = knowledge_.bounds();
    return mark.isValid && known.isProven() ? std::optional(*mark.length() - known.lower) : std::nullopt;
}

bool MarkingSession::hasAllMarks() const {
    return !isStale_ && !rows_.empty() &&
           std::ranges::all_of(rows_, [](const Row& row) { return row.mark != nullptr; });
}

QString MarkingSession::summary() const {
    if (isStale_) {
        return tr("The instance has changed, so the marks no longer hold.");
    }
    if (!failure_.isEmpty()) {
        return tr("Marking failed: %1.").arg(failure_);
    }
    if (rows_.empty()) {
        return isRunning()   ? tr("Looking for files…")
               : wasStopped_ ? tr("Stopped.")
                             : tr("There are no files in that folder.");
    }
    int read = 0;
    int valid = 0;
    int shortest = 0;
    int unreadable = 0;
    for (const Row& row : rows_) {
        if (row.mark) {
            ++read;
            valid += row.mark->isValid ? 1 : 0;
            shortest += excessOf(*row.mark) == 0 ? 1 : 0;
            unreadable += row.mark->file ? 0 : 1;
        }
    }
    const LengthBounds& known = knowledge_.bounds();
    QStringList parts{tr("%1 of %2 valid").arg(Quantities::number(valid), Quantities::number(count()))};
    if (known.isProven()) {
        parts << tr("%1 shortest (%2)").arg(Quantities::number(shortest), Quantities::moves(known.lower));
    }
    if (unreadable > 0) {
        parts << tr("%1 unreadable").arg(Quantities::number(unreadable));
    }
    if (read < count()) {
        parts << tr("%1 not read yet").arg(Quantities::number(count() - read));
    }
    QString text = parts.join(", ") + '.';
    if (!knowledge_.feasibility().feasible) {
        text += tr(" No plan reaches this goal.");
    } else if (!known.isProven() && !isRunning()) {
        text += tr(" The shortest is not proven: at least %1.").arg(Quantities::moves(known.lower));
    }
    return wasStopped_ && !isRunning() ? tr("Stopped. %1").arg(text) : text;
}

std::string MarkingSession::toCsv() const {
    Marks marks;
    marks.plans.reserve(rows_.size());
    for (int row = 0; row < count(); ++row) {
        MarkedPlan& mark = marks.plans.emplace_back(*rows_[row].mark);
        mark.path = nameOf(row);
        mark.excess = excessOf(mark);
    }
    return marksToCsv(marks);
}

void MarkingSession::mark(const QStringList& paths) {
    paths_ = paths;
    readings_.clear();
    setFiles({});
    markAgain();
}

void MarkingSession::add(const QStringList& paths) {
    for (const QString& path : paths) {
        if (std::ranges::count(rows_, path, &Row::path) == 0) {
            paths_ << path;
        }
    }
    for (Row& row : rows_) {
        row = paths.contains(row.path) ? Row{row.path} : row;
    }
    isStale_ ? markAgain() : list();
}

void MarkingSession::markAgain() {
    instance_ = knowledge_.instance();
    styles_ = objectStyles(instance_, screenTheme());
    isStale_ = false;
    lowerBound_ = 0;
    isImpossible_ = false;
    bestPlan_.reset();
    for (Row& row : rows_) {
        row = {row.path};
    }
    list();
    emit changed();
}

void MarkingSession::setReading(const PlanSource& source) {
    readings_[source.path] = *source.choices;
    add({source.path});
}

void MarkingSession::stop() {
    if (isRunning()) {
        wasStopped_ = true;
        isListing_ ? task_.abandon() : task_.stop();
    }
}

void MarkingSession::list() {
    wasStopped_ = false;
    isListing_ = true;
    failure_.clear();
    share_ = 0;
    task_.start(
        [paths = paths_](Task::Control&) {
            QStringList files = planFilesIn(paths);
            files.removeDuplicates();
            return files;
        },
        [this](const QStringList& files) {
            isListing_ = false;
            setFiles(files);
            markWhatIsLeft();
        },
        std::bind_front(&MarkingSession::fail, this));
}

void MarkingSession::setFiles(const QStringList& files) {
    if (std::ranges::equal(rows_, files, {}, &Row::path)) {
        return;
    }
    emit rowsAboutToChange();
    QHash<QString, Row> earlier;
    for (const Row& row : std::exchange(rows_, {})) {
        earlier.insert(row.path, row);
    }
    rows_.reserve(files.size());
    for (const QString& file : files) {
        rows_.push_back(earlier.value(file, {file}));
    }
    folder_ = folderSharedBy(files);
    emit rowsChanged();
}

void MarkingSession::markWhatIsLeft() {
    std::vector<int> left;
    QStringList files;
    for (int row = 0; row < count(); ++row) {
        if (!rows_[row].isDone) {
            left.push_back(row);
            files << rows_[row].path;
        }
    }
    if (left.empty()) {
        return;
    }
    const auto work = [this, left, files, instance = instance_, readings = readings_,
                       lower = knowledge_.bounds().lower,
                       best = knowledge_.bestPlan()](Task::Control& control) {
        MarkOptions options{.search = {.lowerBound = lower, .bestPlan = best ? best->plan.moves() : Plan()},
                            .ownReadings = readings,
                            .takesPipes = false};
        options.onRead = [this, &control, next = left.begin()](const MarkedPlan& mark) mutable {
            control.post([this, row = *next++, copy = std::make_shared<const MarkedPlan>(mark)] {
                rows_[row].mark = copy;
                changeSoon();
            });
        };
        const auto tell = [this, &control](double share) {
            control.report([this, share] {
                share_ = share;
                changeSoon();
            });
        };
        return Findings(markPlans(instance, files, options, control.stopToken(), tell), instance);
    };
    task_.start(
        work, [this, left](const Findings& findings) { takeFindings(left, findings); },
        std::bind_front(&MarkingSession::fail, this));
}

void MarkingSession::takeFindings(const std::vector<int>& rows, const Findings& findings) {
    for (std::size_t index = 0; index < findings.plans.size(); ++index) {
        rows_[rows[index]].mark = findings.plans[index];
        rows_[rows[index]].isDone = !wasStopped_;
    }
    lowerBound_ = std::max(lowerBound_, findings.lowerBound);
    isImpossible_ = isImpossible_ || findings.isImpossible;
    if (findings.best && (!bestPlan_ || findings.best->plan.size() < bestPlan_->plan.size())) {
        bestPlan_ = findings.best;
    }
    tellKnowledge();
    emit changed();
}

void MarkingSession::tellKnowledge() {
    if (isStale_) {
        return;
    }
    const Knowledge::Revision revision = knowledge_.revision();
    if (isImpossible_) {
        knowledge_.learnImpossible(revision, ReasonWords::whyImpossible(instance_).toStdString());
    }
    if (bestPlan_) {
        knowledge_.learn(revision, *bestPlan_);
    }
    if (lowerBound_ > knowledge_.bounds().lower) { // Or it would take the credit for a solver's proof.
        knowledge_.learn(revision, LengthBounds{lowerBound_}, tr("the marking"));
    }
}

void MarkingSession::fail(const QString& reason) {
    failure_ = reason;
    changeSoon();
}

} // namespace poppush
