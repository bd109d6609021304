#include "app/files/text/json_writer.h"

#include "core/experiments/experiment_names.h"

#include <algorithm>
#include <cmath>

namespace poppush {

std::string jsonText(std::string_view utf8) {
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string json = "\"";
    for (const char character : utf8) {
        const auto byte = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\') {
            json += {'\\', character};
        } else if (character == '\n') {
            json += "\\n";
        } else if (byte < ' ') {
            json += {'\\', 'u', '0', '0', hexDigits[byte / 16], hexDigits[byte % 16]};
        } else {
            json += character;
        }
    }
    return json + '"';
}

std::string jsonNumber(double value) {
    return std::isfinite(value) ? shortestDigits(value) : "null";
}

std::string jsonList(const std::vector<std::string>& items) {
    std::string json = "[";
    for (const std::string& item : items) {
        json.append(json.size() > 1 ? ", " : "").append(item);
    }
    return json + ']';
}

std::string jsonTextList(const std::vector<std::string>& texts) {
    std::vector<std::string> items(texts.size());
    std::ranges::transform(texts, items.begin(), jsonText);
    return jsonList(items);
}

std::string jsonObject(const JsonMembers& members) {
    std::string json = "{";
    for (const auto& [key, value] : members) {
        json.append(json.size() > 1 ? ", " : "").append(jsonText(key)).append(": ").append(value);
    }
    return json + '}';
}

} // namespace poppush
