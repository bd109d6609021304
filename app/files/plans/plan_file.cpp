#include "app/files/plans/plan_file.h"

#include "app/files/plans/plan_csv.h"
#include "app/files/plans/plan_json.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <algorithm>
#include <charconv>

namespace poppush {
namespace {

Plan parseJsonPlan(const QByteArray& text, bool isBareList) {
    JsonReader reader(text);
    std::optional<Plan> plan;
    if (isBareList) {
        plan = readJsonMoves(reader);
    } else {
        reader.readObject("a plan", [&](const std::string& key) {
            if (sameWord(key, "moves")) {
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

void dropBlanks(std::string_view& text) {
    while (const std::size_t size = blankSize(text)) {
        text.remove_prefix(size);
    }
}

/// Drops the blanks after the word too.
bool dropWord(std::string_view& text, std::string_view word) {
    if (!sameWord(text.substr(0, word.size()), word)) {
        return false;
    }
    text.remove_prefix(word.size());
    dropBlanks(text);
    return true;
}

void dropPunctuation(std::string_view& text) {
    dropBlanks(text);
    while (dropWord(text, ",") || dropWord(text, ";")) {
    }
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
    for (const std::string_view separator : {"->", "-->", "–>", "=>", "→", "to", ",", ";"}) {
        if (dropWord(text, separator)) {
            break;
        }
    }
    const std::optional<int> to = takeStack(text);
    dropPunctuation(text);
    return from && to && text.empty() ? std::optional(Move{*from, *to}) : std::nullopt;
}

Plan parseTextPlan(std::string_view text, QStringList* notices) {
    Plan plan;
    std::optional<LineError> unlessTitle;
    for (qint64 number = 1; !text.empty(); ++number) {
        std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        line = line.substr(0, line.find('#'));
        dropPunctuation(line);
        if (line.empty()) {
            continue;
        }
        if (const std::optional<Move> move = parseMove(line)) {
            plan.push_back(*move);
            continue;
        }
        const std::string cause = "expected a move such as \"1 -> 3\", but found " + quotedExcerpt(line);
        if (!plan.empty() || unlessTitle || !textOf(line.substr(0, 4)).front().isLetter()) {
            throw LineError(number, cause);
        }
        unlessTitle.emplace(number, cause);
        addNotice(notices,
                  "Line " + std::to_string(number) + ", " + quotedExcerpt(line) + ", was taken for a title.");
    }
    if (unlessTitle && plan.empty()) {
        throw LineError(*unlessTitle);
    }
    return plan;
}

} // namespace

Plan parsePlanFile(const QByteArray& bytes, QStringList* notices) {
    const QByteArray text = decodeText(bytes, maxPlanFileBytes, notices);
    const std::string_view whole(text.constData(), text.size());
    std::string_view content = whole;
    dropBlanks(content);
    if (content.starts_with('{') || content.starts_with('[')) {
        return parseJsonPlan(text, content.starts_with('['));
    }
    if (std::optional<Plan> plan = parseCsvPlan(whole, notices)) {
        return std::move(*plan);
    }
    return parseTextPlan(whole, notices);
}

} // namespace poppush
