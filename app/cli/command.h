// A command is declared once, and that feeds both its parsing and its help. To add one, write its file,
// and list it here and in main.cpp.
#pragma once

#include <string>
#include <vector>

namespace poppush {

class Arguments;

enum class ExitStatus { Done = 0, NoPlan = 1, BadInput = 2 };

struct Option {
    std::string name;      ///< Without the dashes.
    std::string valueName; ///< Empty for a switch.
    std::string help;
};

struct Command {
    std::string name;
    std::string summary;
    std::vector<std::string> operands; ///< All are required. The last may repeat if it ends in "...".
    std::vector<Option> options;
    std::string details; ///< The end of its help.
    /// Throws InputError for bad input.
    ExitStatus (*run)(const Arguments&) = nullptr;
    bool isProgram = false; ///< Stands alone, and not after "poppush-cli".

    [[nodiscard]] std::string invocation() const { return isProgram ? name : "poppush-cli " + name; }
};

Command solveCommand();
Command inspectCommand();
Command verifyCommand();
Command markCommand();
Command generateCommand();
Command convertCommand();
Command experimentCommand();
Command summaryCommand();
Command checkHeuristicCommand();

} // namespace poppush
