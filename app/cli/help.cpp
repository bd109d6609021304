#include "app/cli/help.h"

#include "core/experiments/experiment_names.h"

#include <algorithm>

namespace poppush {

std::string table(const TableRows& rows) {
    std::size_t width = 0;
    for (const auto& row : rows) {
        width = std::max(width, row.first.size());
    }
    std::string text;
    for (const auto& [left, right] : rows) {
        text.append("  ").append(left).append(width - left.size() + 2, ' ').append(right).append("\n");
    }
    return text;
}

std::string withDefault(const std::string& help, const std::string& value) {
    return help + ". Default: " + value + ".";
}

std::string withDefault(const std::string& help, double value) {
    return withDefault(help, shortestDigits(value));
}

std::string programHelp(std::span<const Command> commands) {
    TableRows rows;
    for (const Command& command : commands) {
        rows.emplace_back(command.name, command.summary);
    }
    return "Usage: poppush-cli COMMAND [ARGUMENTS]\n\n"
           "Plans the moves that turn one arrangement of stacks into another.\n\nCommands:\n" +
           table(rows) + "\nOptions:\n" +
           table({{"-h, --help", "Show this help, or after a command its own."},
                  {"--version", "Show the version."}}) +
           "\nExit status: 0 done; 1 no plan, or a plan that fails; 2 bad input or usage.\n\n"
           "Example:\n  poppush-cli generate --stacks 4 --depth 3 --objects 8 --seed 1 | poppush-cli solve "
           "-\n";
}

std::string commandHelp(const Command& command) {
    std::string usage = "Usage: " + command.invocation();
    for (const std::string& operand : command.operands) {
        usage += " " + operand;
    }
    TableRows rows;
    for (const Option& option : command.options) {
        rows.emplace_back("--" + option.name + " " + option.valueName, option.help);
    }
    rows.emplace_back("-h, --help", "Show this help.");
    return usage + " [OPTIONS]\n\n" + command.summary +
           (command.operands.empty() ? "" : " A file may be -, for standard input.") + "\n\nOptions:\n" +
           table(rows) + "\n" + command.details;
}

} // namespace poppush
