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
        if (outcome.reachesGoal && !file.plan.empty()) {
            return true;
        }
        if (likeness == InstanceLikeness::Guessed) {
            return expectsPlans && (outcome.legalMoves > 0 || !file.isGuessed);
        }
        // A mistyped instance can pass for a plan that fails at once.
        return expectsPlans || outcome.legalMoves > 1;
    } catch (const AmbiguousPlan&) {
        return true;
    } catch (const InputError&) {
        return expectsPlans && likeness == InstanceLikeness::None;
    }
}

} // namespace poppush
