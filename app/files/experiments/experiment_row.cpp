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

/// For the user's files these two come first, and the columns on random instances go.
constexpr auto fileColumnNames = std::to_array<std::string_view>({"file", "checksum"});
constexpr std::string_view skippedId = "skipped";

bool isOnlyForRandom(std::string_view column) {
    return column == "instance" || column == "seed" || column == "experiment_seed";
}

/// `cells` has one for each of columnNames.
template <class Cell, class Cells>
std::vector<Cell> forFiles(std::vector<Cell> first, const Cells& cells) {
    for (std::size_t column = 0; column < columnNames.size(); ++column) {
        if (!isOnlyForRandom(columnNames[column])) {
            first.push_back(cells[column]);
        }
    }
    return first;
}

std::vector<std::string_view> columnNamesForFiles() {
    return forFiles<std::string_view>({fileColumnNames.begin(), fileColumnNames.end()}, columnNames);
}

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

    [[nodiscard]] const std::string& asWritten(std::string_view column) const {
        const std::size_t place = places.at(column);
        if (place >= cells.size()) {
            throw InputError("the row ends before its " + std::string(column));
        }
        return cells[place];
    }

    [[nodiscard]] std::string word(std::string_view column) const {
        return QByteArray::fromStdString(asWritten(column)).toLower().toStdString();
    }

    [[noreturn]] void fail(std::string_view column, const std::string& kind) const {
        throw InputError(std::string(column) + " must be " + kind + ", not " +
                         quotedExcerpt(cells[places.at(column)]));
    }

    /// The catalogues quote an unknown id as it is, so only what looks like one may reach them.
    [[nodiscard]] std::string id(std::string_view column) const {
        std::string text = ownNameIn(asWritten(column)) ? asWritten(column) : word(column);
        if (text.size() > std::max<std::size_t>(maxNameLength, ownIdOf("").size() + longestOwnName) ||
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
    const bool isOnFiles = cells.places.contains("file");
    return {.seed = isOnFiles ? ExperimentConditions().seed : cells.whole<std::uint64_t>("experiment_seed"),
            .kind = isOnFiles ? RandomKind() : kindIn(cells),
            .timeLimitSeconds = cells.real("time_limit"),
            .memoryLimitMegabytes = cells.whole("memory_limit"),
            .threads = cells.whole("threads"),
            .isOnFiles = isOnFiles};
}

ExperimentFile fileIn(const NamedCells& cells, ExperimentSize size) {
    std::string name = cells.asWritten("file");
    name.erase(0, name.starts_with('\'') ? 1 : 0); // It kept a spreadsheet from running the name.
    if (name.empty() || std::ranges::any_of(name, [](unsigned char byte) { return byte < ' '; })) {
        cells.fail("file", "a file's name");
    }
    if (size.stacks < 1) {
        cells.fail("stacks", "at least 1");
    }
    return {name, cells.whole<std::uint32_t>("checksum"), size, parseMatch(cells.word("match"), "match")};
}

ExperimentRun runIn(const NamedCells& cells, const ExperimentConditions& conditions) {
    ExperimentRun run;
    run.size = {cells.whole("stacks"), cells.whole("depth"), cells.whole("objects")};
    if (!conditions.isOnFiles) {
        validate(conditions.kind, run.size);
    }
    run.setting =
        settingOf(optionsFor(conditions, {cells.id("solver"), cells.id("heuristic"), cells.real("weight")}));
    if (conditions.isOnFiles) {
        run.file = fileIn(cells, run.size);
        return run;
    }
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
    for (const Status status :
         {Status::Solved, Status::Infeasible, Status::TimeLimit, Status::MemoryLimit, Status::Failed}) {
        if (cells.word("status") == statusId(status)) {
            return status;
        }
    }
    cells.fail("status", "solved, infeasible, time-limit, memory-limit or failed");
}

} // namespace

std::string experimentHeader(const ExperimentConditions& conditions) {
    if (conditions.isOnFiles) {
        return joined(columnNamesForFiles());
    }
    const RandomKind& kind = conditions.kind;
    return needsKindColumns(kind) ? continued(joined(columnNames), joined(kindColumnNames))
                                  : joined(columnNames);
}

std::string experimentRow(const ExperimentConditions& conditions, const RunRecord& record) {
    using std::to_string;
    const auto& [size, setting, instance, file] = record.run;
    const Statistics& statistics = record.statistics;
    const RandomKind& kind = conditions.kind;
    const std::array<std::string, columnNames.size()> cells{
        to_string(size.stacks), to_string(size.depth), to_string(size.objects), to_string(instance + 1),
        to_string(instanceSeed(conditions.seed, size, instance)), setting.solver, setting.heuristic,
        shortestDigits(setting.weight), std::string(record.isSkipped ? skippedId : statusId(record.status)),
        record.status == Status::Solved ? to_string(record.length) : "",
        // Not "true", which a spreadsheet would save in its user's language.
        record.optimal ? "1" : "0", to_string(record.lowerBound), to_string(statistics.expanded),
        to_string(statistics.generated), QByteArray::number(statistics.seconds, 'f', 6).toStdString(),
        to_string(statistics.memoryBytes), shortestDigits(conditions.timeLimitSeconds),
        to_string(conditions.memoryLimitMegabytes), to_string(conditions.threads), to_string(conditions.seed),
        std::string(matchId(conditions.isOnFiles ? file.match : kind.match))};
    if (conditions.isOnFiles) {
        return joined(forFiles<std::string>({csvTextCell(file.name), to_string(file.checksum)}, cells));
    }
    std::string row = joined(cells);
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
    const auto isThere = [&](std::string_view name) { return std::ranges::any_of(header, isNamed(name)); };
    if (std::ranges::any_of(fileColumnNames, isThere) && !isThere("experiment_seed")) {
        names = columnNamesForFiles();
    } else if (std::ranges::any_of(kindColumnNames, isThere)) {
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
    record.isSkipped = conditions.isOnFiles && named.word("status") == skippedId;
    record.status = record.isSkipped ? Status::Failed : statusIn(named);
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
    if (found.isOnFiles != wanted.isOnFiles) {
        throw InputError(found.isOnFiles ? "it was run on a folder's files, not on random instances"
                                         : "it was run on random instances, not on a folder's files");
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
