// There is no QCoreApplication: nothing here needs one, and numbers must not follow the locale.
#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/files/text_input.h"

#include <new>

using namespace poppush;

namespace {

const Command& findCommand(std::span<const Command> commands, const QString& name) {
    std::string known;
    for (const Command& command : commands) {
        if (command.name == name.toStdString()) {
            return command;
        }
        known += (known.empty() ? "" : ", ") + command.name;
    }
    throw InputError("there is no command " + quotedExcerpt(name.toStdString()) + "; choose from " + known);
}

ExitStatus dispatch(const QStringList& words) {
    const std::vector<Command> commands{solveCommand(),    inspectCommand(), verifyCommand(),
                                        generateCommand(), convertCommand(), experimentCommand(),
                                        summaryCommand()};
    if (words.empty()) {
        throw InputError("a command is needed\n\n" + programHelp(commands));
    }
    const QString& first = words.front();
    if (first == "--version") {
        print("poppush-cli " POPPUSH_VERSION "\n");
    } else if (first == "--help" || first == "-h" || first == "help") {
        print(words.size() == 1 ? programHelp(commands) : commandHelp(findCommand(commands, words[1])));
    } else {
        const Command& command = findCommand(commands, first);
        const Arguments arguments(command, words);
        if (!arguments.has("help")) {
            return command.run(arguments);
        }
        print(commandHelp(command));
    }
    return ExitStatus::Done;
}

} // namespace

int main(int argc, char** argv) {
    try {
        QStringList words;
        for (int index = 1; index < argc; ++index) {
            words << QString::fromLocal8Bit(argv[index]);
        }
        const ExitStatus status = dispatch(words);
        finishPrinting();
        return static_cast<int>(status);
    } catch (const InputError& error) {
        tell(error.what());
        return static_cast<int>(ExitStatus::BadInput);
    } catch (const std::bad_alloc&) {
        tell("out of memory");
    } catch (const std::exception& error) {
        tell(std::string("internal error: ") + error.what());
    }
    return static_cast<int>(ExitStatus::NoPlan);
}
