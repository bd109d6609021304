// Sizes and settings as they are typed and shown.
#pragma once

#include "core/experiments/experiment.h"
#include "core/model/wording.h"

namespace poppush {

/// "6x5x10": stacks, depth, objects.
std::string sizeId(ExperimentSize size);

/// "best", "astar:cbh", "astar:cbh:2", "own=mine.py", "astar:own=guess.py".
std::string settingId(const ExperimentSetting& setting);

/// A list parted by commas or spaces. Any number may be a range, as in "6x5x2-8", or "6x5x2-24/2" for steps
/// of 2. Throws InputError.
std::vector<ExperimentSize> parseSizes(std::string_view text);

/// SOLVER[:HEURISTIC][:WEIGHT]. Throws InputError.
ExperimentSetting parseSetting(std::string_view text);

/// A list parted by commas or spaces. Throws InputError.
std::vector<ExperimentSetting> parseSettings(std::string_view text);

} // namespace poppush
