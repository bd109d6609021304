// Help texts, made from the commands' declarations.
#pragma once

#include "app/cli/command.h"

#include <span>
#include <utility>

namespace poppush {

using TableRows = std::vector<std::pair<std::string, std::string>>;

/// Two indented columns. The first holds ASCII only, so that bytes are columns.
std::string table(const TableRows& rows);

/// "HELP. Default: VALUE."
std::string withDefault(const std::string& help, const std::string& value);
std::string withDefault(const std::string& help, double value);

std::string programHelp(std::span<const Command> commands);
std::string commandHelp(const Command& command);

} // namespace poppush
