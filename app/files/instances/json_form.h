// The saved form of an instance. Its writer is toJson() in instance_file.h.
#pragma once

#include "app/files/instances/instance_file.h"

#include <optional>
#include <string_view>

namespace poppush {

/// "exact" or "stack".
std::string_view matchId(Match match);
/// In capitals or not.
std::optional<Match> matchNamed(std::string_view id);

/// `text` comes from decodeText(). Throws InputError.
InstanceFile parseJsonForm(const QByteArray& text, QStringList* notices = nullptr);

} // namespace poppush
