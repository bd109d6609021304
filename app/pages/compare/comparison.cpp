#include "app/pages/compare/comparison.h"

#include "app/files/plans/plan_file.h"
#include "app/files/text/text_input.h"
#include "app/pages/compare/settings.h"
#include "app/session/document.h"

#include <QFileInfo>

#include <algorithm>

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
        cancel(running(), tr("The solver failed: %1").arg(reason));
        runNext();
    });
}

Verdict Comparison::verdictOf(const ComparedRun& entry) const {
    return entry.verdict(document_.knowledge().bounds());
}

std::optional<int> Comparison::fewestMoves() const {
    std::optional<int> fewest;
    for (const ComparedRun& entry : entries_) {
        if (entry.state == ComparedRun::State::Done && entry.moves && (!fewest || *entry.moves < *fewest)) {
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
        if (kept.options ? std::ssize(entries_) - files < maxComparedSettings : files < maxComparedFiles) {
            entries_.push_back(ComparedRun::done(std::move(kept), *instance_));
        } else {
            emit document_.notice(tr("This file compares more plans than fit, so only the first are shown."));
        }
    }
    emit entriesChanged();
    emit loaded();
}

void Comparison::unload() {
    runner_.abandon();
    entries_.clear();
    instance_.reset();
    setRunning(false);
    emit entriesChanged();
}

void Comparison::followDocument() {
    // A new title changes no plan.
    if (instance_ &&
        (revision_ != document_.knowledge().revision() || donePlans() != comparedPlans(document_))) {
        unload();
        emit outdated();
    }
}

void Comparison::run(const std::vector<SolveOptions>& settings) {
    load();
    runner_.abandon();
    std::erase_if(entries_, [](const ComparedRun& entry) { return !entry.isFromFile(); });
    for (int index = 0; index < std::min<qsizetype>(std::ssize(settings), maxComparedSettings); ++index) {
        entries_.insert(entries_.begin() + index, ComparedRun::waiting(settings[index]));
    }
    wasStopped_ = false;
    setRunning(true);
    runNext();
}

void Comparison::runNext() {
    const auto next = std::ranges::find(entries_, ComparedRun::State::Waiting, &ComparedRun::state);
    if (next != entries_.end()) {
        next->state = ComparedRun::State::Running;
        publish(); // First, so that preparing the view takes no time from the run.
        runner_.start(next->kept.label, *next->kept.options);
        return;
    }
    publish();
    setRunning(false);
    if (!wasStopped_) {
        emit completed();
    }
}

void Comparison::followRun() {
    running().kept.statistics = runner_.record().latest.statistics;
    running().moves = runner_.record().latest.bestLength;
    emit progressed();
}

void Comparison::finishRun(const SolveResult& result, KeptPlan kept) {
    kept.isCompared = true;
    ComparedRun& entry = running();
    entry = ComparedRun::done(std::move(kept), *instance_);
    if (result.stoppedBy) {
        entry.remark = Verdict::stopReason(*result.stoppedBy);
    }
    runNext();
}

void Comparison::cancel(ComparedRun& entry, const QString& remark) {
    entry = ComparedRun::done(std::move(entry.kept), *instance_);
    entry.remark = remark;
}

void Comparison::stop(int index) {
    if (entries_[index].state == ComparedRun::State::Running) {
        runner_.stop();
    } else if (entries_[index].state == ComparedRun::State::Waiting) {
        cancel(entries_[index], tr("Stopped before its turn"));
        publish();
    }
}

void Comparison::stopAll() {
    wasStopped_ = true;
    for (int index = 0; index < std::ssize(entries_); ++index) {
        stop(index);
    }
}

void Comparison::addFile(const QString& path) {
    load();
    if (std::ranges::count_if(entries_, &ComparedRun::isFromFile) >= maxComparedFiles) {
        throw InputError(tr("A comparison holds at most %1 plans from files. Remove one first.")
                             .arg(maxComparedFiles)
                             .toStdString());
    }
    QStringList notices;
    KeptPlan kept;
    kept.label = QFileInfo(path).fileName();
    kept.plan = parsePlanFile(readBytes(path, maxPlanFileBytes), &notices);
    kept.isCompared = true;
    entries_.push_back(ComparedRun::done(std::move(kept), *instance_));
    publish();
    if (!notices.isEmpty()) {
        emit document_.notice(notices.join(' '));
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
    std::erase_if(entries_, isReplaced);
    for (KeptPlan& kept : plans) {
        kept.isCompared = true;
        entries_.push_back(ComparedRun::done(std::move(kept), *instance_));
    }
    publish();
}

void Comparison::remove(int index) {
    if (entries_[index].state == ComparedRun::State::Done) {
        entries_.erase(entries_.begin() + index);
        publish();
    }
}

void Comparison::setRunning(bool isRunning) {
    if (std::exchange(isRunning_, isRunning) != isRunning) {
        emit runningChanged(isRunning);
    }
}

void Comparison::publish() {
    document_.keepComparison(donePlans());
    emit entriesChanged();
}

ComparedRun& Comparison::running() {
    return *std::ranges::find(entries_, ComparedRun::State::Running, &ComparedRun::state);
}

std::vector<KeptPlan> Comparison::donePlans() const {
    std::vector<KeptPlan> plans;
    for (const ComparedRun& entry : entries_) {
        if (entry.state == ComparedRun::State::Done) {
            plans.push_back(entry.kept);
        }
    }
    return plans;
}

} // namespace poppush
