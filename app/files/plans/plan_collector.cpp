#include "app/files/plans/plan_collector.h"

#include "app/files/text/csv_cells.h"
#include "app/files/text/text_lines.h"
#include "core/model/wording.h"

namespace poppush {
namespace {

/// What is left of a name whatever an editor or a spreadsheet has made of its case, blanks, accents and
/// quotes.
QString looseSpelling(std::string_view name) {
    QString text = withoutSeparators(textOf(normalizedName(name))).toString().toCaseFolded();
    text.removeIf([](QChar letter) { return isBlank(letter) || QStringView(u"\"'“”„‘’").contains(letter); });
    return text.replace(';', ',');
}

/// A spreadsheet saves 007 as 7, and 7 as 7.00.
bool isSameNumber(std::string_view written, std::string_view name) {
    const std::optional<double> value = realInCell(name);
    const std::optional<std::uint64_t> whole = wholeInCell(written);
    return value && (value == realInCell(written) || (whole && *value == static_cast<double>(*whole)));
}

} // namespace

PlanCollector::PlanCollector(PlanFile& file, const Instance* instance, int firstStack)
    : file_(file), instance_(instance), shift_(1 - firstStack) {
    if (instance != nullptr) {
        arrangement_ = instance->start;
        rules_.emplace(*instance).letLeave(arrangement_);
        for (const std::string& name : instance->names) {
            spellings_.emplace_back(*names_.insert(withoutBlanks(name)).first);
        }
    }
}

void PlanCollector::checkName(std::string_view name, Naming naming, qint64 line) {
    if (instance_ == nullptr || name.empty() || (naming == Naming::Possible && !names_.contains(name))) {
        return;
    }
    if (!makeNewMoves()) {
        instance_ = nullptr;
        return;
    }
    const ObjectId object = lastMoved_;
    if (name == spellings_[object]) {
        return;
    }
    if (!contradicts(name, naming, object)) {
        spellings_[object] = name;
        return;
    }
    file_.misnamed = {static_cast<int>(movesMade_) - 1, "move " + std::to_string(movesMade_) + ", on line " +
                                                            std::to_string(line) + ", names " +
                                                            quotedExcerpt(name) + ", but the top of " +
                                                            stackName(file_.plan.back().from) + " is " +
                                                            quotedExcerpt(instance_->names[object])};
    instance_ = nullptr;
}

void PlanCollector::skipLine(std::string_view text, qint64 line) {
    skippedBytes_ += std::ssize(text) + 1;
    if (skippedBytes_ > maxPlanRemarkBytes) {
        throw LineError(line, "the lines without a move are past the limit of " +
                                  std::to_string(maxPlanRemarkBytes / mebibyte) + " MiB");
    }
}

void PlanCollector::addNotice(const std::string& sentence) {
    file_.notices << QString::fromStdString(sentence);
}

bool PlanCollector::makeNewMoves() {
    for (; movesMade_ < file_.plan.size(); ++movesMade_) {
        if (rules_->whyIllegal(arrangement_, file_.plan[movesMade_])) {
            return false;
        }
        lastMoved_ = rules_->apply(arrangement_, file_.plan[movesMade_]);
    }
    return true;
}

bool PlanCollector::contradicts(std::string_view name, Naming naming, ObjectId object) const {
    const std::string_view right = withoutBlanks(instance_->names[object]);
    // The apostrophe is the one that keeps a spreadsheet from running a name as a formula.
    if (name == right || (name.starts_with('\'') && withoutBlanks(name.substr(1)) == right)) {
        return false;
    }
    if (names_.contains(normalizedName(name))) {
        return normalizedName(name) != right;
    }
    if (naming == Naming::Likely && name.find(' ') != std::string_view::npos) {
        return false;
    }
    return looseSpelling(name) != looseSpelling(right) && !isSameNumber(name, right);
}

} // namespace poppush
