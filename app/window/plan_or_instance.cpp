#include "app/window/plan_or_instance.h"

#include "app/editor/import_dialog.h"
#include "app/files/text/text_input.h"

namespace poppush {
namespace {

enum class InstanceLikeness { None, Guessed, Certain };

InstanceLikeness instanceLikenessOf(const PlanSource& source) {
    try {
        const Import import(source.path.isEmpty() ? source.text : readBytes(source.path, maxFileBytes),
                            source.path);
        return import.needsPreview() ? InstanceLikeness::Guessed
               : import.file         ? InstanceLikeness::Certain
                                     : InstanceLikeness::None;
    } catch (const InputError&) {
        return InstanceLikeness::None;
    }
}

} // namespace

bool holdsPlanFor(const Instance& instance, const PlanSource& source, bool expectsPlans) {
    const InstanceLikeness likeness = instanceLikenessOf(source);
    if (likeness == InstanceLikeness::Certain) {
        return false;
    }
    try {
        const PlanFile file = source.read(instance);
        const Replay outcome = replayPlanFile(instance, file);
        const bool showsOurBoards = file.reading.form == PlanForm::Arrangements && outcome.legalMoves > 0;
        if ((outcome.reachesGoal && !file.plan.empty()) || showsOurBoards) {
            return true;
        }
        // Any rows of numbers can be taken for moves, and some are legal by chance.
        if (likeness == InstanceLikeness::Guessed) {
            return expectsPlans && !file.isGuessed;
        }
        return expectsPlans || outcome.legalMoves > 1 || (!file.isGuessed && !file.plan.empty());
    } catch (const AmbiguousPlan&) {
        return true;
    } catch (const InputError&) {
        return expectsPlans && likeness == InstanceLikeness::None;
    }
}

} // namespace poppush
