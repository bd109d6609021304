#include "app/files/plans/plan_writer.h"

#include "app/files/text/csv_cells.h"
#include "core/model/rules.h"

#include <QString>

namespace poppush {

namespace {

void letLeaveAndTell(const Instance& instance, const Rules& rules, Arrangement& arrangement,
                     const LineSink& sink) {
    if (rules.hasExits()) {
        for (const Departure& departure : rules.letLeave(arrangement)) {
            sink("# " + instance.names[departure.object] + " leaves\n");
        }
    }
}

} // namespace

void writePlanText(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                   const LineSink& sink) {
    const Rules rules(instance);
    Arrangement arrangement = instance.start;
    letLeaveAndTell(instance, rules, arrangement, sink);
    auto phase = phases.begin();
    for (int index = 0; index < std::ssize(plan); ++index) {
        for (; phase != phases.end() && phase->firstMove == index; ++phase) {
            sink("# " + QString::fromStdString(phase->name).simplified().toStdString() + "\n");
        }
        const Move move = plan[index];
        sink(std::to_string(move.from + 1) + " -> " + std::to_string(move.to + 1) + "  # move " +
             std::to_string(index + 1) + ": " + instance.names[Rules::carry(arrangement, move)] + "\n");
        letLeaveAndTell(instance, rules, arrangement, sink);
    }
}

void writePlanCsv(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                  const LineSink& sink) {
    sink("move,object,from,to,phase\n");
    const Rules rules(instance);
    Arrangement arrangement = openingOf(instance);
    auto phase = phases.begin();
    std::string phaseCell;
    for (int index = 0; index < std::ssize(plan); ++index) {
        for (; phase != phases.end() && phase->firstMove == index; ++phase) {
            phaseCell = csvTextCell(phase->name);
        }
        const Move move = plan[index];
        sink(std::to_string(index + 1) + "," + csvTextCell(instance.names[rules.apply(arrangement, move)]) +
             "," + std::to_string(move.from + 1) + "," + std::to_string(move.to + 1) + "," + phaseCell +
             "\n");
    }
}

} // namespace poppush
