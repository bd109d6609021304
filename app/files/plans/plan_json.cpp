#include "app/files/plans/plan_json.h"

#include "app/files/plans/plan_limits.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"

namespace poppush {

Plan readJsonMoves(JsonReader& reader) {
    Plan plan;
    std::vector<int> stacks;
    const auto failShape = [&] {
        reader.fail("move " + std::to_string(plan.size() + 1) + " must be two stack numbers, such as [1, 3]");
    };
    // Made once, since making it allocates.
    const std::function<void()> readStack = [&] {
        stacks.push_back(reader.readInteger("a stack"));
        if (stacks.size() > 2 || stacks.back() < 0) {
            failShape();
        }
    };
    reader.readList("\"moves\"", [&] {
        requireRoomForMove(plan, reader.line());
        if (const auto pair = reader.readPlainPair()) {
            plan.push_back({pair->front() - 1, pair->back() - 1});
            return;
        }
        stacks.clear();
        reader.readList("a move", readStack);
        if (stacks.size() < 2) {
            failShape();
        }
        plan.push_back({stacks[0] - 1, stacks[1] - 1});
    });
    return plan;
}

std::vector<Phase> readJsonPhases(JsonReader& reader) {
    std::vector<Phase> phases;
    reader.readList("\"phases\"", [&] {
        Phase phase{{}, -1, -1};
        reader.readObject("a phase", [&](const std::string& key) {
            if (sameWord(key, "name")) {
                phase.name = reader.readText("\"name\"");
            } else if (sameWord(key, "firstMove")) {
                phase.firstMove = std::max(reader.readInteger("\"firstMove\""), 0) - 1;
            } else if (sameWord(key, "length")) {
                phase.moveCount = reader.readInteger("\"length\"");
            } else {
                reader.fail("unknown key " + quotedExcerpt(key) + " in a phase");
            }
        });
        if (phase.firstMove < 0 || phase.moveCount < 0) {
            reader.fail(R"(a phase needs a "firstMove" of at least 1 and a "length" of at least 0)");
        }
        phases.push_back(std::move(phase));
    });
    return phases;
}

// Not through jsonList(), which would hold a string for each of millions of moves.
std::string movesToJson(const Plan& plan, std::string_view comma) {
    std::string json = "[";
    for (const Move move : plan) {
        json.append(json.size() > 1 ? comma : "").append("[").append(std::to_string(move.from + 1));
        json.append(comma).append(std::to_string(move.to + 1)).append("]");
    }
    json += ']';
    return json;
}

std::string phasesToJson(const std::vector<Phase>& phases) {
    std::vector<std::string> items;
    items.reserve(phases.size());
    for (const Phase& phase : phases) {
        items.push_back(jsonObject({{"name", jsonText(phase.name)},
                                    {"firstMove", std::to_string(phase.firstMove + 1)},
                                    {"length", std::to_string(phase.moveCount)}}));
    }
    return jsonList(items);
}

} // namespace poppush
