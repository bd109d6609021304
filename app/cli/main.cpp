// There is no QCoreApplication: nothing here needs one, and numbers must not follow the locale.
#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/files/text/text_input.h"

#include <QCoreApplication>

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
    const std::vector<Command> commands{solveCommand(),      inspectCommand(),  verifyCommand(),
                                        markCommand(),       generateCommand(), convertCommand(),
                                        experimentCommand(), summaryCommand(),  checkHeuristicCommand()};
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
    QCoreApplication::setApplicationName("poppush-cli");
    return exitStatusOf([=] { return dispatch(wordsOf(argc, argv).mid(1)); });
}
