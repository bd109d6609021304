#include "app/files/experiments/experiment_row.h"

#include "app/files/instances/kind_words.h"
#include "app/files/text/csv_cells.h"
#include "app/files/text/text_input.h"
#include "core/experiments/experiment_names.h"

#include <algorithm>
#include <array>
#include <limits>

namespace poppush {
namespace {

constexpr auto columnNames = std::to_array<std::string_view>(
    {"stacks",  "depth",        "objects",    "instance",     "seed",        "solver",          "heuristic",
     "weight",  "status",       "length",     "optimal",      "lower_bound", "expanded",        "generated",
     "seconds", "memory_bytes", "time_limit", "memory_limit", "threads",     "experiment_seed", "match"});

constexpr auto kindColumnNames =
    std::to_array<std::string_view>({"depths", "copies", "free_objects", "rule"});

bool needsKindColumns(const RandomKind& kind) {
    return kind != RandomKind{.match = kind.match};
}

template <class Cells>
std::string joined(const Cells& cells) {
    std::string line;
    for (const auto& cell : cells) {
        line.append(cell).append(",");
    }
    line.back() = '\n';
    return line;
}

/// One line from two.
std::string continued(std::string line, const std::string& rest) {
    line.back() = ',';
    return line + rest;
}

auto isNamed(std::string_view name) {
    return [name](std::string cell) {
        std::ranges::replace(cell, ' ', '_');
        return sameWord(cell, name);
    };
}

/// A row's cells, by column.
struct NamedCells {
    const std::map<std::string_view, std::size_t>& places;
    const std::vector<std::string>& cells;

    [[nodiscard]] std::string word(std::string_view column) const {
        const std::size_t place = places.at(column);
        if (place >= cells.size()) {
            throw InputError("the row ends before its " + std::string(column));
        }
        return QByteArray::fromStdString(cells[place]).toLower().toStdString();
    }

    [[noreturn]] void fail(std::string_view column, const std::string& kind) const {
        throw InputError(std::string(column) + " must be " + kind + ", not " +
                         quotedExcerpt(cells[places.at(column)]));
    }

    /// The catalogues quote an unknown id as it is, so only what looks like one may reach them.
    [[nodiscard]] std::string id(std::string_view column) const {
        std::string text = word(column);
        if (text.size() > maxNameLength ||
            std::ranges::any_of(text, [](unsigned char byte) { return byte < ' '; })) {
            fail(column, "a short name");
        }
        return text;
    }

    template <class Number = int>
    [[nodiscard]] Number whole(std::string_view column) const {
        const auto value = wholeInCell(word(column));
        if (!value || *value > static_cast<std::uint64_t>(std::numeric_limits<Number>::max())) {
            fail(column, "a whole number with all its digits");
        }
        return static_cast<Number>(*value);
    }

    [[nodiscard]] double real(std::string_view column) const {
        const auto value = realInCell(word(column));
        if (!value) {
            fail(column, "a number");
        }
        return *value;
    }
};

RandomKind kindIn(const NamedCells& cells) {
    RandomKind kind{.match = parseMatch(cells.word("match"), "match")};
    if (cells.places.contains("rule")) {
        if (const std::string depths = cells.word("depths"); !depths.empty()) {
            kind.depths = parseDepths(textOf(depths), "depths");
        }
        kind.copies = cells.whole("copies");
        kind.freeObjects = cells.whole("free_objects");
        kind.rule = parseRule(cells.word("rule"), "rule");
    }
    return kind;
}

ExperimentConditions conditionsIn(const NamedCells& cells) {
    return {.seed = cells.whole<std::uint64_t>("experiment_seed"),
            .kind = kindIn(cells),
            .timeLimitSeconds = cells.real("time_limit"),
            .memoryLimitMegabytes = cells.whole("memory_limit"),
            .threads = cells.whole("threads")};
}

ExperimentRun runIn(const NamedCells& cells, const ExperimentConditions& conditions) {
    ExperimentRun run;
    run.size = {cells.whole("stacks"), cells.whole("depth"), cells.whole("objects")};
    validate(conditions.kind, run.size);
    run.setting =
        settingOf(optionsFor(conditions, {cells.id("solver"), cells.id("heuristic"), cells.real("weight")}));
    run.instance = cells.whole("instance") - 1;
    if (run.instance < 0 || run.instance >= maxExperimentRuns) {
        cells.fail("instance", "from 1 to " + std::to_string(maxExperimentRuns));
    }
    const std::uint32_t seed = instanceSeed(conditions.seed, run.size, run.instance);
    if (cells.whole<std::uint64_t>("seed") != seed) {
        cells.fail("seed", std::to_string(seed) + " for this size, instance and experiment_seed");
    }
    return run;
}

Status statusIn(const NamedCells& cells) {
    for (const Status status : {Status::Solved, Status::Infeasible, Status::TimeLimit, Status::MemoryLimit}) {
        if (cells.word("status") == statusId(status)) {
            return status;
        }
    }
    cells.fail("status", "solved, infeasible, time-limit or memory-limit");
}

} // namespace

std::string experimentHeader(const RandomKind& kind) {
    return needsKindColumns(kind) ? continued(joined(columnNames), joined(kindColumnNames))
                                  : joined(columnNames);
}

std::string experimentRow(const ExperimentConditions& conditions, const RunRecord& record) {
    using std::to_string;
    const auto& [size, setting, instance] = record.run;
    const Statistics& statistics = record.statistics;
    const RandomKind& kind = conditions.kind;
    std::string row = joined(std::array<std::string, columnNames.size()>{
        to_string(size.stacks), to_string(size.depth), to_string(size.objects), to_string(instance + 1),
        to_string(instanceSeed(conditions.seed, size, instance)), setting.solver, setting.heuristic,
        shortestDigits(setting.weight), std::string(statusId(record.status)),
        record.status == Status::Solved ? to_string(record.length) : "",
        // Not "true", which a spreadsheet would save in its user's language.
        record.optimal ? "1" : "0", to_string(record.lowerBound), to_string(statistics.expanded),
        to_string(statistics.generated), QByteArray::number(statistics.seconds, 'f', 6).toStdString(),
        to_string(statistics.memoryBytes), shortestDigits(conditions.timeLimitSeconds),
        to_string(conditions.memoryLimitMegabytes), to_string(conditions.threads), to_string(conditions.seed),
        std::string(matchId(kind.match))});
    if (!needsKindColumns(kind)) {
        return row;
    }
    return continued(std::move(row), joined(std::array<std::string, kindColumnNames.size()>{
                                         joinedNumbers(kind.depths, " "), to_string(kind.copies),
                                         to_string(kind.freeObjects), std::string(ruleId(kind.rule))}));
}

bool ExperimentColumns::isHeader(const std::vector<std::string>& cells) {
    const auto isThere = [&](std::string_view name) { return std::ranges::any_of(cells, isNamed(name)); };
    return 2 * std::ranges::count_if(columnNames, isThere) > std::ssize(columnNames);
}

ExperimentColumns::ExperimentColumns(const std::vector<std::string>& header) {
    std::vector<std::string_view> names(columnNames.begin(), columnNames.end());
    if (std::ranges::any_of(kindColumnNames, [&](std::string_view name) {
            return std::ranges::any_of(header, isNamed(name));
        })) {
        names.insert(names.end(), kindColumnNames.begin(), kindColumnNames.end());
    }
    for (const std::string_view name : names) {
        if (const auto count = std::ranges::count_if(header, isNamed(name)); count != 1) {
            throw InputError("the column " + quotedExcerpt(name) +
                             (count == 0 ? " is missing" : " is repeated"));
        }
        places_[name] = std::ranges::find_if(header, isNamed(name)) - header.begin();
    }
}

bool ExperimentColumns::isEmpty(const std::vector<std::string>& cells) const {
    return std::ranges::all_of(places_, [&](const auto& place) {
        return place.second >= cells.size() || cells[place.second].empty();
    });
}

ExperimentRow ExperimentColumns::read(const std::vector<std::string>& cells) const {
    const NamedCells named{places_, cells};
    const ExperimentConditions conditions = conditionsIn(named);
    RunRecord record;
    record.run = runIn(named, conditions);
    record.status = statusIn(named);
    record.lowerBound = named.whole("lower_bound");
    if (record.status == Status::Solved) {
        record.length = named.whole("length");
        record.optimal = named.whole<bool>("optimal");
        if (record.length < record.lowerBound || (record.optimal && record.length != record.lowerBound)) {
            throw InputError("length, optimal and lower_bound contradict one another");
        }
    }
    record.statistics.expanded = named.whole<std::int64_t>("expanded");
    record.statistics.generated = named.whole<std::int64_t>("generated");
    record.statistics.memoryBytes = named.whole<std::int64_t>("memory_bytes");
    record.statistics.seconds = named.real("seconds");
    return {conditions, record};
}

void requireConditions(const ExperimentConditions& found, const ExperimentConditions& wanted) {
    if (found == wanted) {
        return;
    }
    const auto valuesOf = [](const ExperimentConditions& conditions) {
        const RandomKind& kind = conditions.kind;
        return std::array{std::to_string(conditions.seed),
                          std::string(matchId(kind.match)),
                          std::string(ruleId(kind.rule)),
                          kind.depths.empty() ? "as in the sizes" : joinedNumbers(kind.depths, " "),
                          kind.copies == 0 ? "the default" : std::to_string(kind.copies),
                          std::to_string(kind.freeObjects),
                          shortestDigits(conditions.timeLimitSeconds) + " s",
                          std::to_string(conditions.memoryLimitMegabytes) + " MB",
                          std::to_string(conditions.threads)};
    };
    constexpr std::array names{"seed ",
                               "match ",
                               "rule ",
                               "depths ",
                               "copies set to ",
                               "free objects set to ",
                               "a time limit of ",
                               "a memory limit of ",
                               "threads set to "};
    const auto foundValues = valuesOf(found);
    const auto wantedValues = valuesOf(wanted);
    std::string causes;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (foundValues[index] != wantedValues[index]) {
            causes.append(causes.empty() ? "it was run with " : ", and with ").append(names[index]);
            causes.append(foundValues[index]).append(", not ").append(wantedValues[index]);
        }
    }
    throw InputError(causes);
}

} // namespace poppush
