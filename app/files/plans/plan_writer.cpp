#include "app/files/plans/plan_writer.h"

#include "app/files/text/csv_cells.h"

#include <QString>

namespace poppush {

void writePlanText(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                   const LineSink& sink) {
    Arrangement arrangement = instance.start;
    auto phase = phases.begin();
    for (int index = 0; index < std::ssize(plan); ++index) {
        for (; phase != phases.end() && phase->firstMove == index; ++phase) {
            sink("# " + QString::fromStdString(phase->name).simplified().toStdString() + "\n");
        }
        const Move move = plan[index];
        sink(std::to_string(move.from + 1) + " -> " + std::to_string(move.to + 1) + "  # move " +
             std::to_string(index + 1) + ": " + instance.names[applyMove(arrangement, move)] + "\n");
    }
}

void writePlanCsv(const Instance& instance, const Plan& plan, std::span<const Phase> phases,
                  const LineSink& sink) {
    sink("move,object,from,to,phase\n");
    Arrangement arrangement = instance.start;
    auto phase = phases.begin();
    std::string phaseCell;
    for (int index = 0; index < std::ssize(plan); ++index) {
        for (; phase != phases.end() && phase->firstMove == index; ++phase) {
            phaseCell = csvTextCell(phase->name);
        }
        const Move move = plan[index];
        sink(std::to_string(index + 1) + "," + csvTextCell(instance.names[applyMove(arrangement, move)]) +
             "," + std::to_string(move.from + 1) + "," + std::to_string(move.to + 1) + "," + phaseCell +
             "\n");
    }
}

} // namespace poppush
