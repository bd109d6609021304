// JSON text with its keys in the order given and a layout that the caller chooses, unlike QJsonDocument's.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace poppush {

/// Keys, each with a value that is already JSON.
using JsonMembers = std::vector<std::pair<std::string_view, std::string>>;

std::string jsonText(std::string_view utf8);

/// The fewest digits that read back the same; null for what is not finite.
std::string jsonNumber(double value);

/// On one line. The items are already JSON.
std::string jsonList(const std::vector<std::string>& items);
std::string jsonTextList(const std::vector<std::string>& texts);

/// On one line.
std::string jsonObject(const JsonMembers& members);

} // namespace poppush
