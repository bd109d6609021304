#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/kind_options.h"
#include "app/cli/plan_options.h"
#include "app/cli/terminal.h"
#include "app/files/plans/marking.h"
#include "core/model/wording.h"

#include <algorithm>

namespace poppush {
namespace {

/// A file's name must not break the table, nor command the terminal.
QString printablePath(QString path) {
    std::ranges::replace_if(
        path, [](QChar letter) { return letter.category() == QChar::Other_Control; }, QChar('?'));
    return path;
}

QString remarkOn(const MarkedPlan& row) {
    if (!row.isValid) {
        return QString::fromStdString(row.reason);
    }
    if (row.firstCostlyMove) {
        return QString("move %1 is the first costly one").arg(*row.firstCostlyMove);
    }
    return row.excess == 0 ? "a shortest plan" : "";
}

std::string tableOfMarks(const Marks& marks) {
    qsizetype width = 4;
    for (const MarkedPlan& row : marks.plans) {
        width = std::max(width, row.path.size());
    }
    QString table;
    const auto addRow = [&](const QString& file, const QString& verdict, const QString& moves,
                            const QString& excess, const QString& remark) {
        QString line = QStringList{file.leftJustified(width), verdict.leftJustified(10),
                                   moves.rightJustified(5), excess.rightJustified(6), remark}
                           .join("  ");
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        table.append(line).append('\n');
    };
    const auto cellOf = [](std::optional<int> number) { return number ? QString::number(*number) : "-"; };
    addRow("File", "Verdict", "Moves", "Excess", "Remark");
    for (const MarkedPlan& row : marks.plans) {
        addRow(printablePath(row.path),
               row.isValid ? "valid"
               : row.file  ? "not valid"
                           : "unreadable",
               cellOf(row.length()), cellOf(row.excess), remarkOn(row));
    }
    const auto valid = std::ranges::count(marks.plans, true, &MarkedPlan::isValid);
    return table.toStdString() + "\nValid: " + std::to_string(valid) + " of " +
           std::to_string(marks.plans.size()) + ". " +
           (marks.isImpossible ? "The instance is impossible"
            : marks.shortest
                ? "The shortest plan has " + counted(*marks.shortest, "move")
                : "The shortest plan is not known, but has at least " + counted(marks.lowerBound, "move")) +
           ".\n";
}

Marks markWithProgress(const Instance& instance, const QStringList& files, const MarkOptions& options) {
    TerminalProgress progress;
    return markPlans(instance, files, options, progress.token(), [&progress](double share) {
        progress.update([share] { return "Marking: " + decimal(100 * share, 0) + "%"; });
    });
}

ExitStatus runMark(const Arguments& arguments) {
    if (arguments.has("csv") && arguments.has("json")) {
        throw InputError("choose one of --csv and --json");
    }
    MarkOptions options{readPlanChoices(arguments)};
    options.search.timeLimitSeconds =
        arguments.number("time-limit").value_or(options.search.timeLimitSeconds);
    options.search.threads = arguments.integer("threads").value_or(0);
    validate(
        SolveOptions{.timeLimitSeconds = options.search.timeLimitSeconds, .threads = options.search.threads});
    const Instance instance = loadInstance(arguments.operand(0), readOverrides(arguments)).instance;
    const QStringList files = planFilesIn(arguments.operands().mid(1));
    if (files.empty()) {
        throw InputError("there are no files to mark in " +
                         arguments.operands().mid(1).join(", ").toStdString());
    }
    const Marks marks = markWithProgress(instance, files, options);
    bool isAllProven = marks.shortest || marks.isImpossible;
    for (const MarkedPlan& row : marks.plans) {
        tellNotices(row.file ? row.file->notices : QStringList(),
                    printablePath(row.path).toStdString() + ": ");
        isAllProven = isAllProven && (row.excess.value_or(0) == 0 || row.firstCostlyMove);
    }
    print(arguments.has("json")  ? marksToJson(marks)
          : arguments.has("csv") ? marksToCsv(marks)
                                 : tableOfMarks(marks));
    if (std::ssize(marks.plans) < files.size()) {
        tell("stopped before all files were read");
        return ExitStatus::NoPlan;
    }
    if (!isAllProven) {
        tell("note: what is not proven is left blank; a longer --time-limit may prove more");
    }
    return ExitStatus::Done;
}

} // namespace

Command markCommand() {
    return {
        .name = "mark",
        .summary =
            "Mark many plans: valid or not, moves over the shortest, and the first bad or costly move.",
        .operands = {"FILE", "PLAN-OR-FOLDER..."},
        .options = withOverrideOptions(
            withPlanOptions({{"csv", "", "Print the table as CSV."},
                             {"json", "", "Print the table as JSON."},
                             {"time-limit", "SECONDS",
                              withDefault("Stop searching after this time, for all plans together",
                                          CostlyMoveOptions().timeLimitSeconds)},
                             {"threads", "N", withDefault("The most threads to use", "0, every core")}})),
        .details = "Plans are read as by verify. A folder stands for all files in it and below it. A file "
                   "that cannot\n"
                   "be read gets its row too. A move is costly if no shortest plan begins with the moves up "
                   "to it.\n",
        .run = runMark,
    };
}

} // namespace poppush
