#include "app/files/plans/plan_reading.h"

namespace poppush {
namespace {

std::string questionBetween(const PlanReading& one, const PlanReading& other) {
    const auto differ = [&](auto member) {
        return one.*member && other.*member && one.*member != other.*member;
    };
    if (differ(&PlanReading::form)) {
        return "as its moves and as its arrangements; choose with --read-as moves or --read-as arrangements";
    }
    if (differ(&PlanReading::firstStack)) {
        return "with stacks counted from 0 and from 1; choose with --first-stack 0 or --first-stack 1";
    }
    if (differ(&PlanReading::stackOrder)) {
        return "either way up; choose with --stack-order bottom-first or --stack-order top-first";
    }
    if (differ(&PlanReading::direction)) {
        return "in both directions; choose with --direction start-first or --direction goal-first";
    }
    return {};
}

} // namespace

AmbiguousPlan::AmbiguousPlan(const PlanReading& one, const PlanReading& other)
    : InputError("the text gives two different plans that reach the goal, read " +
                 questionBetween(one, other)),
      one_(one), other_(other) {}

bool AmbiguousPlan::canBeAsked(const PlanReading& one, const PlanReading& other) {
    return !questionBetween(one, other).empty();
}

} // namespace poppush
