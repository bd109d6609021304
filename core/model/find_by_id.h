#pragma once

#include <poppush/instance.h>

#include <string>
#include <string_view>
#include <vector>

namespace poppush {

/// The catalogue entry with this id. Throws InputError with the ids that there are.
template <class Entries>
const auto& findById(const Entries& entries, std::string_view id, const std::string& kind) {
    std::string known;
    for (const auto& entry : entries) {
        if (entry.info.id == id) {
            return entry;
        }
        known += (known.empty() ? "" : ", ") + std::string(entry.info.id);
    }
    throw InputError("there is no " + kind + " \"" + std::string(id) + "\"; choose from " + known);
}

/// The public part of each catalogue entry.
template <class Entries>
auto infosOf(const Entries& entries) {
    std::vector<decltype(entries.front().info)> infos;
    infos.reserve(entries.size());
    for (const auto& entry : entries) {
        infos.push_back(entry.info);
    }
    return infos;
}

} // namespace poppush
