#include "app/files/json_form.h"

#include "app/files/json_reader.h"
#include "app/files/json_writer.h"
#include "app/files/text_input.h"

namespace poppush {
namespace {

constexpr int formatVersion = 1;

/// A pass of its own: in a newer file, any key before "version" may have a shape that is unknown here.
void checkSyntaxAndVersion(const QByteArray& text) {
    JsonReader reader(text);
    reader.readObject("an instance", [&reader](const std::string& key) {
        if (key != "version") {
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

NamedStacks readStacks(JsonReader& reader, const std::string& key) {
    NamedStacks stacks;
    int objects = 0;
    reader.readList(key, [&] {
        if (std::ssize(stacks) == maxStacks) {
            reader.fail(key + " is past the limit of " + std::to_string(maxStacks) + " stacks");
        }
        stacks.emplace_back();
        const std::string stack = "stack " + std::to_string(stacks.size()) + " of " + key;
        const std::string name = "a name in " + stack;
        reader.readList(stack, [&] {
            if (++objects > maxObjects) {
                reader.fail(key + " is past the limit of " + std::to_string(maxObjects) + " objects");
            }
            stacks.back().push_back(normalizedName(reader.readTextOrNumber(name)));
        });
    });
    return stacks;
}

Match readMatch(JsonReader& reader) {
    const std::string id = reader.readText("\"match\"");
    const std::optional<Match> match = matchWithId(id);
    if (!match) {
        reader.fail(R"("match" must be "exact" or "stack", not )" + quotedExcerpt(id));
    }
    return *match;
}

QString readOptionalText(JsonReader& reader, const std::string& key) {
    return reader.readNull() ? QString() : QString::fromStdString(reader.readText(key));
}

template <class Value>
const Value& required(const std::optional<Value>& value, std::string_view key) {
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
    return match == Match::Exact ? "exact" : "stack";
}

std::optional<Match> matchWithId(std::string_view id) {
    for (const Match match : {Match::Exact, Match::ByStack}) {
        if (id == matchId(match)) {
            return match;
        }
    }
    return std::nullopt;
}

InstanceFile parseJsonForm(const QByteArray& text) {
    checkSyntaxAndVersion(text);

    InstanceFile file;
    std::optional<int> depth;
    Match match = Match::Exact;
    std::optional<NamedStacks> start;
    std::optional<NamedStacks> goal;
    JsonReader reader(text);
    reader.readObject("an instance", [&](const std::string& key) {
        const std::string what = quotedExcerpt(key);
        if (key == "version") {
            reader.skipValue();
        } else if (key == "depth") {
            depth = reader.readInteger(what);
        } else if (key == "match") {
            match = readMatch(reader);
        } else if (key == "start") {
            start = readStacks(reader, what);
        } else if (key == "goal") {
            goal = readStacks(reader, what);
        } else if (key == "title") {
            file.title = readOptionalText(reader, what);
        } else if (key == "notes") {
            file.notes = readOptionalText(reader, what);
        } else {
            // Passing over it would hide a misspelt "match", and the next save would drop it.
            reader.fail("unknown key " + what +
                        "; the keys are version, title, notes, depth, match, start and goal");
        }
    });
    file.instance =
        makeInstance(required(depth, "depth"), match, required(start, "start"), required(goal, "goal"));
    return file;
}

QByteArray toJson(const InstanceFile& file) {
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
    return QByteArray::fromStdString(json + "\n}\n");
}

} // namespace poppush
