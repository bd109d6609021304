// One run as a row of CSV. A cell is a number without a sign, an id, or a file's name made safe, so none can
// be a spreadsheet's formula. A program has only its name there. The last cell is a word, so that a row cut
// short never reads as whole.
#pragma once

#include "core/experiments/experiment.h"

#include <map>

namespace poppush {

/// These two end in "\n". Where the match tells the whole kind, they lack the kind's other columns, and are
/// as release 0.1.0 wrote them.
std::string experimentHeader(const ExperimentConditions& conditions);
std::string experimentRow(const ExperimentConditions& conditions, const RunRecord& record);

struct ExperimentRow {
    ExperimentConditions conditions;
    RunRecord record;
};

/// Finds columns by name, so a user may move them and add others.
class ExperimentColumns {
public:
    /// Whether the cells are most of a header.
    static bool isHeader(const std::vector<std::string>& cells);

    /// Throws InputError for a column that is missing or repeated.
    explicit ExperimentColumns(const std::vector<std::string>& header);

    /// Whether the row has nothing in any of our columns.
    [[nodiscard]] bool isEmpty(const std::vector<std::string>& cells) const;
    /// Throws InputError with the column and the cause.
    [[nodiscard]] ExperimentRow read(const std::vector<std::string>& cells) const;

private:
    std::map<std::string_view, std::size_t> places_;
};

/// Throws InputError if they differ, as in "it was run with a time limit of 5 s, not 2 s".
void requireConditions(const ExperimentConditions& found, const ExperimentConditions& wanted);

} // namespace poppush
