#include "app/pages/compare/comparison.h"

#include "app/pages/compare/settings.h"
#include "app/render/solver_names.h"
#include "app/session/document.h"
#include "app/session/gauged_work.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

std::vector<KeptPlan> comparedPlans(const Document& document) {
    std::vector<KeptPlan> plans;
    std::ranges::copy_if(document.contents().plans, std::back_inserter(plans), &KeptPlan::isCompared);
    return plans;
}

} // namespace

Comparison::Comparison(Document& document) : document_(document), runner_(document.knowledge(), this) {
    connect(&document, &Document::contentsChanged, this, &Comparison::followDocument);
    connect(&document.knowledge(), &Knowledge::changed, this, &Comparison::progressed);
    connect(&runner_, &SolveRunner::progressed, this, &Comparison::followRun);
    connect(&runner_, &SolveRunner::finished, this, &Comparison::finishRun);
    connect(&runner_, &SolveRunner::failed, this, [this](const QString& reason) {
        preparer_.abandon();
        running() = ComparedRun::replaying(running().kept, tr("The solver failed: %1").arg(reason));
        publish();
    });
}

bool Comparison::isReading() const {
    return std::ranges::count(entries_, ComparedRun::State::Reading, &ComparedRun::state) > 0;
}

QString Comparison::basis() const {
    return Verdict::basis(document_.knowledge().bounds(), document_.knowledge().prover());
}

Verdict Comparison::verdictOf(const ComparedRun& entry) const {
    return entry.verdict(document_.knowledge().bounds());
}

QString Comparison::programReports() const {
    QStringList faults;
    QStringList readings;
    for (const ComparedRun& entry : entries_) {
        if (!entry.report.isEmpty() && isShown(entry)) {
            (entry.kept.status == Status::Solved ? readings : faults)
                << (entry.report.section('\n', 0, 0).contains(entry.kept.label)
                        ? entry.report
                        : tr("%1: %2").arg(entry.kept.label, entry.report));
        }
    }
    return (faults + readings).join('\n');
}

std::vector<int> Comparison::marks() const {
    std::vector<int> wanted(entries_.size());
    std::ranges::transform(entries_, wanted.begin(), wantedMarkOf, &ComparedRun::kept);
    return distinctMarks(wanted);
}

bool Comparison::isShown(const ComparedRun& entry) const {
    return shownAlone_.isEmpty() || (entry.isFromFile() && shownAlone_.contains(entry.kept.label));
}

int Comparison::hiddenCount() const {
    return static_cast<int>(
        std::ranges::count_if(entries_, [this](const ComparedRun& entry) { return !isShown(entry); }));
}

void Comparison::showOnly(const QStringList& labels) {
    shownAlone_ = labels;
    emit entriesChanged();
}

std::optional<int> Comparison::fewestMoves() const {
    std::optional<int> fewest;
    for (const ComparedRun& entry : entries_) {
        if (isShown(entry) && entry.state == ComparedRun::State::Done && entry.moves &&
            (!fewest || *entry.moves < *fewest)) {
            fewest = entry.moves;
        }
    }
    return fewest;
}

void Comparison::load() {
    if (instance_) {
        return;
    }
    instance_ = document_.instance();
    revision_ = document_.knowledge().revision();
    for (KeptPlan& kept : comparedPlans(document_)) {
        const auto files = std::ranges::count_if(entries_, &ComparedRun::isFromFile);
        // The plans of programs were saved with no options, so those from outside may take solvers' places.
        if (std::ssize(entries_) < maxComparedSettings + maxComparedFiles &&
            (!kept.options || std::ssize(entries_) - files < maxComparedSettings)) {
            entries_.push_back(ComparedRun::replaying(std::move(kept)));
        } else {
            emit document_.notice(tr("This file compares more plans than fit, so only the first are shown."));
        }
    }
    advance();
    emit loaded();
}

void Comparison::unload() {
    runner_.abandon();
    preparer_.abandon();
    entries_.clear();
    shownAlone_.clear();
    instance_.reset();
    setRunning(false);
    emit entriesChanged();
}

void Comparison::followDocument() {
    // A new title changes no plan.
    if (instance_ &&
        (revision_ != document_.knowledge().revision() || keptPlans() != comparedPlans(document_))) {
        unload();
        emit outdated();
    }
}

void Comparison::run(const std::vector<SolveOptions>& settings) {
    load();
    runner_.abandon();
    preparer_.abandon();
    // A program's plan comes back from a saved file as one from outside, and gives way to its next.
    std::erase_if(entries_, [&settings](const ComparedRun& entry) {
        return !entry.isFromFile() || std::ranges::any_of(settings, [&entry](const SolveOptions& setting) {
            return hasOwnCode(setting) && labelOf(setting) == entry.kept.label;
        });
    });
    for (int index = 0; index < std::min<qsizetype>(std::ssize(settings), maxComparedSettings); ++index) {
        entries_.insert(entries_.begin() + index, ComparedRun::waiting(settings[index]));
    }
    shownAlone_.clear();
    wasStopped_ = false;
    setRunning(true);
    publish();
}

void Comparison::advance() {
    if (const auto next = inPreparation(); next != entries_.end() && !preparer_.isRunning()) {
        prepare(*next);
        if (!preparer_.isRunning()) {
            return; // It was quick, and has advanced by itself.
        }
    }
    emit entriesChanged(); // Before a run, so that preparing the view takes no time from it.
    if (!isRunning_ || isHeld_ || runner_.isRunning() || preparer_.isRunning()) {
        return;
    }
    if (const auto next = std::ranges::find(entries_, ComparedRun::State::Waiting, &ComparedRun::state);
        next != entries_.end()) {
        next->state = ComparedRun::State::Running;
        emit entriesChanged();
        run_ = ProgramRun(*next->kept.options, originOf(document_));
        runner_.start(next->kept.label, run_.options());
        return;
    }
    setRunning(false);
    if (!wasStopped_) {
        emit completed();
    }
}

void Comparison::setHeld(bool isHeld) {
    if (std::exchange(isHeld_, isHeld) && !isHeld && isRunning_) {
        advance();
    }
}

std::vector<ComparedRun>::iterator Comparison::inPreparation() {
    return std::ranges::find_if(entries_, &ComparedRun::isInPreparation);
}

void Comparison::prepare(const ComparedRun& entry) {
    using Prepared = std::pair<ComparedRun, QStringList>;
    const auto work = [entry, instance = *instance_](const ProgressSink& onProgress) {
        QStringList notices;
        ComparedRun done = entry.prepared(instance, notices, onProgress);
        return Prepared(std::move(done), notices);
    };
    const auto showShare = [this](double share) {
        inPreparation()->share = share;
        emit progressed();
    };
    startGauged(
        preparer_,
        entry.state == ComparedRun::State::Reading ? entry.source.effort()
                                                   : effortToReplay(*instance_, entry.kept.plan.size()),
        work, showShare, [this](Prepared done) { takePrepared(std::move(done.first), done.second); },
        std::bind_front(&Comparison::failPreparing, this));
}

void Comparison::takePrepared(ComparedRun entry, const QStringList& notices) {
    if (entry.state == ComparedRun::State::Reading) {
        entries_.erase(inPreparation());
        emit previewWanted(entry.source);
        advance();
        return;
    }
    const bool wasKept = std::exchange(*inPreparation(), std::move(entry)).isKept();
    wasKept ? advance() : publish();
    if (!notices.isEmpty()) {
        emit document_.notice(notices.join(' '));
    }
}

void Comparison::failPreparing(const QString& reason) {
    const auto entry = inPreparation();
    if (entry->isKept()) {
        entry->state = ComparedRun::State::Done;
        entry->remark = tr("Cannot be shown: %1").arg(reason);
        advance();
        return;
    }
    const QString name = entry->kept.label;
    entries_.erase(entry);
    advance();
    emit fileRefused(name, reason);
}

void Comparison::followRun() {
    running().kept.statistics = runner_.record().latest.statistics;
    running().moves = runner_.record().latest.bestLength;
    emit progressed();
}

void Comparison::finishRun(const SolveResult& result, KeptPlan kept) {
    preparer_.abandon(); // This entry goes before a file that is being read.
    ComparedRun& entry = running();
    entry = ComparedRun::replaying(std::move(kept),
                                   result.stoppedBy ? Verdict::stopReason(*result.stoppedBy) : QString());
    entry.report = run_.report(result);
    publish();
}

void Comparison::stop(int index) {
    if (entries_[index].state == ComparedRun::State::Running) {
        runner_.stop();
    } else if (entries_[index].state == ComparedRun::State::Waiting) {
        entries_[index].state = ComparedRun::State::Done;
        entries_[index].remark = tr("Stopped before its turn");
        publish();
    }
}

void Comparison::stopAll() {
    wasStopped_ = true;
    for (auto index = static_cast<int>(entries_.size()) - 1; index >= 0; --index) {
        entries_[index].state == ComparedRun::State::Reading ? remove(index) : stop(index);
    }
}

void Comparison::addFile(const PlanSource& source) {
    load();
    if (const QFileInfo file(source.path);
        std::ranges::count_if(entries_, &ComparedRun::isFromFile) >= maxComparedFiles) {
        emit fileRefused(
            source.name(),
            tr("A comparison holds at most %1 plans from files. Remove one first.").arg(maxComparedFiles));
    } else if (file.exists() && !file.isFile()) { // Waiting for a pipe cannot be cancelled.
        emit fileRefused(source.name(), tr("This is not an ordinary file."));
    } else {
        shownAlone_.clear();
        entries_.push_back(ComparedRun::reading(source));
        advance();
    }
}

void Comparison::addPlans(std::vector<KeptPlan> plans) {
    load();
    const auto isReplaced = [&plans](const ComparedRun& entry) {
        return entry.isFromFile() && std::ranges::count(plans, entry.kept.label, &KeptPlan::label) > 0;
    };
    const auto staying = std::ranges::count_if(entries_, &ComparedRun::isFromFile) -
                         std::ranges::count_if(entries_, isReplaced);
    if (staying + std::ssize(plans) > maxComparedFiles) {
        throw InputError(
            tr("Compare holds at most %1 plans from files and from practice. Remove %2 there first.")
                .arg(maxComparedFiles)
                .arg(staying + std::ssize(plans) - maxComparedFiles)
                .toStdString());
    }
    preparer_.abandon();
    std::erase_if(entries_, isReplaced);
    for (KeptPlan& kept : plans) {
        entries_.push_back(ComparedRun::replaying(std::move(kept)));
    }
    publish();
}

void Comparison::remove(int index) {
    const auto entry = entries_.begin() + index;
    if (entry == inPreparation()) {
        preparer_.abandon();
    }
    const bool wasKept = entry->isKept();
    entries_.erase(entry);
    if (hiddenCount() == std::ssize(entries_)) {
        shownAlone_.clear();
    }
    wasKept ? publish() : advance();
}

void Comparison::setRunning(bool isRunning) {
    if (std::exchange(isRunning_, isRunning) != isRunning) {
        emit runningChanged(isRunning);
    }
}

void Comparison::publish() {
    document_.keepComparison(keptPlans());
    advance();
}

ComparedRun& Comparison::running() {
    return *std::ranges::find(entries_, ComparedRun::State::Running, &ComparedRun::state);
}

std::vector<KeptPlan> Comparison::keptPlans() const {
    std::vector<KeptPlan> plans;
    for (const ComparedRun& entry : entries_) {
        if (entry.isKept()) {
            plans.push_back(entry.kept);
        }
    }
    return plans;
}

} // namespace poppush
