// The words after a command's name, checked against its declaration.
#pragma once

#include "app/cli/command.h"

#include <poppush/instance.h>

#include <QCommandLineParser>

#include <cstdint>
#include <optional>

namespace poppush {

/// With the program's name first.
QStringList wordsOf(int argc, char** argv);

/// A getter returns nothing for an option that was not given, and throws InputError for a bad value.
class Arguments {
public:
    /// `words` begin with the command's name. Throws InputError, unless they ask for help.
    Arguments(const Command& command, const QStringList& words);

    [[nodiscard]] bool has(const std::string& option) const;
    [[nodiscard]] QString operand(int index) const;
    [[nodiscard]] QStringList operands() const { return parser_.positionalArguments(); }

    [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
    [[nodiscard]] std::optional<int> integer(const std::string& option) const;
    [[nodiscard]] std::optional<std::uint64_t> unsigned64(const std::string& option) const;
    [[nodiscard]] std::optional<double> number(const std::string& option) const;

    /// Every value of an option that may repeat, with commas between.
    [[nodiscard]] std::string list(const std::string& option) const;
    /// The same, each on its own.
    [[nodiscard]] QStringList values(const std::string& option) const;

private:
    QCommandLineParser parser_;
};

} // namespace poppush
