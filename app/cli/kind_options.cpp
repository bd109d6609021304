#include "app/cli/kind_options.h"

#include "app/files/instances/kind_words.h"
#include "core/experiments/experiment.h"
#include "core/model/kinds.h"

namespace poppush {
namespace {

template <class Table>
std::string idsIn(const Table& table) {
    std::string ids;
    for (const auto& traits : table) {
        ids.append(ids.empty() ? "" : ", ").append(traits.id);
    }
    return ids;
}

} // namespace

std::vector<Option> withOverrideOptions(std::vector<Option> options) {
    options.push_back({"depth", "D", "In place of the file's: one for all stacks, or a list such as 3,2,4."});
    options.push_back({"match", "KIND", "In place of the file's: " + idsIn(allMatches) + "."});
    options.push_back({"rule", "RULE", "In place of the file's: " + idsIn(allRules) + "."});
    options.push_back(
        {"layout", "WORDS", "In place of guesses about pasted stacks, such as top-first,columns."});
    return options;
}

KindOverrides readOverrides(const Arguments& arguments) {
    KindOverrides overrides;
    if (const auto depths = arguments.text("depth")) {
        overrides.depths = parseDepths(QString::fromStdString(*depths), "--depth");
    }
    if (const auto match = arguments.text("match")) {
        overrides.match = parseMatch(*match, "--match");
    }
    if (const auto rule = arguments.text("rule")) {
        overrides.rule = parseRule(*rule, "--rule");
    }
    if (const auto layout = arguments.text("layout")) {
        overrides.layout = parseLayout(QString::fromStdString(*layout), "--layout");
    }
    return overrides;
}

std::vector<Option> withRandomKindOptions(std::vector<Option> options) {
    options.push_back({"match", "KIND", "One of " + idsIn(allMatches) + ". Default: exact."});
    options.push_back({"rule", "RULE", "One of " + idsIn(allRules) + ". Default: free."});
    options.push_back({"copies", "N", "Of each name. Default: 1, or with the rule same a stack's worth."});
    options.push_back({"free", "N", "Objects that may end in any open stack, or do not leave. Default: 0."});
    return options;
}

RandomKind readRandomKind(const Arguments& arguments) {
    const KindOverrides stated = readOverrides(arguments);
    if (arguments.integer("copies").value_or(1) < 1) {
        throw InputError("--copies must be at least 1");
    }
    RandomKind kind{stated.match.value_or(Match::Exact), stated.rule.value_or(Rule::Free), stated.depths,
                    arguments.integer("copies").value_or(0), arguments.integer("free").value_or(0)};
    return withoutStatedDefaults(std::move(kind));
}

} // namespace poppush
