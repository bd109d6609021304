#include "app/cli/plan_options.h"

#include "app/files/text/text_input.h"

namespace poppush {
namespace {

/// The two words stand for the values 0 and 1.
template <class Choice>
std::optional<Choice> eitherOf(const Arguments& arguments, const std::string& option,
                               const std::string& first, const std::string& second) {
    const std::optional<std::string> word = arguments.text(option);
    if (word && word != first && word != second) {
        throw InputError("--" + option + " must be " + first + " or " + second + ", not " +
                         quotedExcerpt(*word));
    }
    return word ? std::optional(static_cast<Choice>(word == second ? 1 : 0)) : std::nullopt;
}

} // namespace

std::vector<Option> withPlanOptions(std::vector<Option> options) {
    options.push_back({"first-stack", "N", "The number that a plan gives to the first stack: 0 or 1."});
    options.push_back({"stack-order", "ORDER", "How a plan lists a stack: bottom-first or top-first."});
    options.push_back({"direction", "WAY", "Which way a plan runs: start-first or goal-first."});
    options.push_back({"read-as", "FORM", "What to look for in a plan: moves or arrangements."});
    return options;
}

PlanReading readPlanChoices(const Arguments& arguments) {
    return {eitherOf<PlanForm>(arguments, "read-as", "moves", "arrangements"),
            eitherOf<int>(arguments, "first-stack", "0", "1"),
            eitherOf<StackOrder>(arguments, "stack-order", "bottom-first", "top-first"),
            eitherOf<PlanDirection>(arguments, "direction", "start-first", "goal-first")};
}

} // namespace poppush
