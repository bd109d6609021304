#include "app/files/instances/json_form.h"

#include "app/files/instances/instance_draft.h"
#include "app/files/instances/kept_plans.h"
#include "app/files/text/json_reader.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"
#include "core/model/kinds.h"
#include "core/model/validation.h"

namespace poppush {
namespace {

constexpr int formatVersion = 1;

/// A pass of its own: in a newer file, any key before "version" may have a shape that is unknown here.
void checkSyntaxAndVersion(const QByteArray& text) {
    JsonReader reader(text);
    reader.readObject("an instance", [&reader](const std::string& key) {
        if (!sameWord(key, "version")) {
            reader.skipValue();
            return;
        }
        const int version = reader.readInteger("\"version\"");
        if (version > formatVersion) {
            reader.fail("this file is version " + std::to_string(version) +
                        ", from a newer PopPush; this one reads version " + std::to_string(formatVersion));
        }
        if (version < 1) {
            reader.fail("\"version\" must be at least 1, not " + std::to_string(version));
        }
    });
    reader.requireEnd();
}

DraftSide readStacks(JsonReader& reader, const std::string& key) {
    DraftSide side;
    reader.readList(key, [&] {
        const int stack = side.stackCount();
        if (stack == maxStacks) {
            reader.fail(key + " is past the limit of " + std::to_string(maxStacks) + " stacks");
        }
        side.growTo(stack + 1);
        const std::string what = "stack " + std::to_string(stack + 1) + " of " + key;
        const std::string name = "a name in " + what;
        reader.readList(what, [&] {
            const std::string text = reader.readTextOrNumber(name);
            side.add(stack, text, reader.line());
        });
    });
    return side;
}

int readDepth(JsonReader& reader) {
    const int depth = reader.readInteger("\"depth\"");
    atLine(reader.line(), [depth] { validateSize(1, depth, 0); });
    return depth;
}

Match readMatch(JsonReader& reader) {
    const std::string id = reader.readText("\"match\"");
    const std::optional<Match> match = matchNamed(id);
    if (!match) {
        reader.fail(R"("match" must be "exact" or "stack", not )" + quotedExcerpt(id));
    }
    return *match;
}

QString readOptionalText(JsonReader& reader, const std::string& key) {
    return reader.readNull() ? QString() : textOf(reader.readText(key));
}

template <class Value>
Value& required(std::optional<Value>& value, std::string_view key) {
    if (!value) {
        throw InputError("the key " + quotedExcerpt(key) + " is missing");
    }
    return *value;
}

/// A stack a line, so that a change to one stack is a change to one line.
std::string stacksToJson(const NamedStacks& stacks) {
    std::string json = "[";
    for (const auto& stack : stacks) {
        json.append(json.size() > 1 ? ",\n    " : "\n    ").append(jsonTextList(stack));
    }
    return json + "\n  ]";
}

} // namespace

std::string_view matchId(Match match) {
    return traitsOf(match).id;
}

std::optional<Match> matchNamed(std::string_view id) {
    for (const Match match : {Match::Exact, Match::ByStack}) {
        if (sameWord(id, matchId(match))) {
            return match;
        }
    }
    return std::nullopt;
}

InstanceFile parseJsonForm(const QByteArray& text, QStringList* notices) {
    checkSyntaxAndVersion(text);

    InstanceFile file;
    std::optional<int> depth;
    Match match = Match::Exact;
    std::optional<DraftSide> start;
    std::optional<DraftSide> goal;
    JsonReader reader(text);
    reader.readObject("an instance", [&](const std::string& key) {
        const std::string what = quotedExcerpt(key);
        if (sameWord(key, "version")) {
            reader.skipValue();
        } else if (sameWord(key, "depth")) {
            depth = readDepth(reader);
        } else if (sameWord(key, "match")) {
            match = readMatch(reader);
        } else if (sameWord(key, "start")) {
            start = readStacks(reader, what);
        } else if (sameWord(key, "goal")) {
            goal = readStacks(reader, what);
        } else if (sameWord(key, "title")) {
            file.title = readOptionalText(reader, what);
        } else if (sameWord(key, "notes")) {
            file.notes = readOptionalText(reader, what);
        } else if (sameWord(key, "plans")) {
            file.plans = readKeptPlans(reader);
        } else {
            // Passing over it would hide a misspelt "match", and the next save would drop it.
            reader.fail("unknown key " + what +
                        "; the keys are version, title, notes, depth, match, start, goal and plans");
        }
    });
    required(depth, "depth");
    const int startStacks = required(start, "start").stackCount();
    const int stacks = std::max(startStacks, required(goal, "goal").stackCount());
    start->assumeEmptyUpTo(stacks, "start", notices);
    goal->assumeEmptyUpTo(stacks, "goal", notices);
    file.instance = makeInstance(*depth, match, *start, *goal);
    dropUnsoundPlans(file, notices);
    return file;
}

QByteArray toJson(const InstanceFile& file, QStringList* notices) {
    const Instance& instance = file.instance;
    std::string json = "{\n  \"version\": " + std::to_string(formatVersion);
    const auto add = [&json](std::string_view key, const std::string& value) {
        json.append(",\n  ").append(jsonText(key)).append(": ").append(value);
    };
    if (!file.title.isEmpty()) {
        add("title", jsonText(file.title.toStdString()));
    }
    if (!file.notes.isEmpty()) {
        add("notes", jsonText(file.notes.toStdString()));
    }
    add("depth", std::to_string(instance.depth));
    add("match", jsonText(matchId(instance.match)));
    add("start", stacksToJson(namesOf(instance, instance.start)));
    add("goal", stacksToJson(namesOf(instance, instance.goal)));
    constexpr qint64 roomForKeyAndBrackets = 32;
    const qint64 room = maxFileBytes - std::ssize(json) - roomForKeyAndBrackets;
    if (const std::string plans = keptPlansToJson(file.plans, room, notices); !plans.empty()) {
        add("plans", plans);
    }
    return QByteArray::fromStdString(json + "\n}\n");
}

} // namespace poppush
