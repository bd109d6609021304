// The options that state a kind of instance: in place of a file's own, or for random instances.
#pragma once

#include "app/cli/arguments.h"
#include "app/files/instances/instance_file.h"

#include <poppush/random.h>

namespace poppush {

/// Adds --depth, --match, --rule and --layout, for a command that reads an instance.
std::vector<Option> withOverrideOptions(std::vector<Option> options);
/// Throws InputError.
KindOverrides readOverrides(const Arguments& arguments);

/// Adds --match, --rule, --copies and --free. The command declares --depth in its own words.
std::vector<Option> withRandomKindOptions(std::vector<Option> options);
/// Its depths are as --depth lists them, so there may be one for all stacks. Throws InputError.
RandomKind readRandomKind(const Arguments& arguments);

} // namespace poppush
