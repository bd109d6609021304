#include "app/files/plan_file.h"

#include "app/files/json_reader.h"
#include "app/files/text_input.h"

#include <algorithm>
#include <charconv>

namespace poppush {
namespace {

Plan readJsonMoves(JsonReader& reader) {
    Plan plan;
    std::vector<int> stacks;
    reader.readList("\"moves\"", [&] {
        stacks.clear();
        const auto failShape = [&] {
            reader.fail("move " + std::to_string(plan.size() + 1) +
                        " must be two stack numbers, such as [1, 3]");
        };
        reader.readList("a move", [&] {
            stacks.push_back(reader.readInteger("a stack"));
            if (stacks.size() > 2 || stacks.back() < 0) {
                failShape();
            }
        });
        if (stacks.size() < 2) {
            failShape();
        }
        plan.push_back({stacks[0] - 1, stacks[1] - 1});
    });
    return plan;
}

Plan parseJsonPlan(const QByteArray& text, bool isBareList) {
    JsonReader reader(text);
    std::optional<Plan> plan;
    if (isBareList) {
        plan = readJsonMoves(reader);
    } else {
        reader.readObject("a plan", [&](const std::string& key) {
            if (key == "moves") {
                plan = readJsonMoves(reader);
            } else {
                reader.skipValue();
            }
        });
    }
    reader.requireEnd();
    if (!plan) {
        throw InputError("the key \"moves\" is missing");
    }
    return std::move(*plan);
}

/// Drops the blanks after the word too.
bool dropWord(std::string_view& text, std::string_view word) {
    if (!text.starts_with(word)) {
        return false;
    }
    text.remove_prefix(std::min(text.find_first_not_of(" \t", word.size()), text.size()));
    return true;
}

std::optional<int> takeStack(std::string_view& text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || number < 0) {
        return std::nullopt;
    }
    dropWord(text, {text.data(), end});
    return number - 1;
}

std::optional<Move> parseMove(std::string_view text) {
    const std::optional<int> from = takeStack(text);
    for (const std::string_view separator : {"->", "→", ","}) {
        if (dropWord(text, separator)) {
            break;
        }
    }
    const std::optional<int> to = takeStack(text);
    return from && to && text.empty() ? std::optional(Move{*from, *to}) : std::nullopt;
}

Plan parseTextPlan(std::string_view text) {
    Plan plan;
    for (qint64 number = 1; !text.empty(); ++number) {
        std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        line = line.substr(0, line.find('#'));
        dropWord(line, "");
        if (line.empty()) {
            continue;
        }
        const std::optional<Move> move = parseMove(line);
        if (!move) {
            throwAtLine(number, "expected a move such as \"1 -> 3\", but found " + quotedExcerpt(line));
        }
        plan.push_back(*move);
    }
    return plan;
}

} // namespace

Plan parsePlanFile(const QByteArray& bytes) {
    const QByteArray text = decodeText(bytes, maxPlanFileBytes);
    const QByteArrayView content = QByteArrayView(text).trimmed();
    if (content.startsWith('{') || content.startsWith('[')) {
        return parseJsonPlan(text, content.startsWith('['));
    }
    return parseTextPlan({text.constData(), static_cast<std::size_t>(text.size())});
}

} // namespace poppush
