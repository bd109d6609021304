#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/kind_options.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QRandomGenerator>

namespace poppush {
namespace {

int requiredInteger(const Arguments& arguments, const std::string& option) {
    const std::optional<int> value = arguments.integer(option);
    if (!value) {
        throw InputError("generate needs --" + option + "; see poppush-cli generate --help");
    }
    return *value;
}

ExitStatus runGenerate(const Arguments& arguments) {
    const int stacks = requiredInteger(arguments, "stacks");
    RandomKind kind = readRandomKind(arguments);
    if (kind.depths.empty()) {
        throw InputError("generate needs --depth; see poppush-cli generate --help");
    }
    const int depth = kind.depths.front();
    if (kind.depths.size() == 1) {
        kind.depths.clear();
    }
    const int objects = requiredInteger(arguments, "objects");
    const std::uint64_t seed = arguments.unsigned64("seed").value_or(QRandomGenerator::system()->generate());

    InstanceFile file;
    file.instance = randomInstanceOf(kind, stacks, depth, objects, seed);
    file.title = "Random instance, seed " + QString::number(seed);
    print(toJson(file).toStdString());
    if (const Feasibility feasibility = checkFeasibility(file.instance); !feasibility.feasible) {
        tell("note: this instance is impossible: " + feasibility.reason);
    }
    return ExitStatus::Done;
}

} // namespace

Command generateCommand() {
    return {
        .name = "generate",
        .summary = "Print a random instance, of the paper's kind or any other.",
        .operands = {},
        .options = withRandomKindOptions(
            {{"stacks", "S", "The number of stacks, up to " + std::to_string(maxStacks) + ". Required."},
             {"depth", "D",
              "What a stack holds, up to " + std::to_string(maxDepth) +
                  ", or a list such as 3,2,4. Required."},
             {"objects", "N", "The number of objects, up to " + std::to_string(maxObjects) + ". Required."},
             {"seed", "K", "From 0 to 2^64 - 1. Default: a random one, kept in the title."}}),
        .details = "A seed gives the same instance on every platform. With three or more stacks and at most\n"
                   "(S - 1) * D objects, an instance of the paper's kind is always solvable.\n",
        .run = runGenerate,
    };
}

} // namespace poppush
