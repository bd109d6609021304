#include "app/files/instances/kept_plans.h"

#include "app/files/instances/kept_plan_json.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"
#include "core/model/wording.h"

#include <poppush/inspect.h>

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

bool phasesCoverPlan(const KeptPlan& kept) {
    qint64 next = 0;
    for (const Phase& phase : kept.phases) {
        if (phase.firstMove != std::exchange(next, next + phase.moveCount)) {
            return false;
        }
    }
    return kept.phases.empty() || next == std::ssize(kept.plan);
}

/// Empty if the plan is sound.
std::string whyUnsound(const Instance& instance, const KeptPlan& kept, bool isFeasible) {
    if (kept.status != Status::Solved && !kept.plan.empty()) {
        return "it has moves, but its status says that none were found";
    }
    if (kept.status == Status::Infeasible && isFeasible) {
        return "it calls the instance impossible, but a plan exists";
    }
    if (kept.options) {
        try {
            validate(*kept.options);
        } catch (const InputError& error) {
            return textOf(error.what()).left(200).simplified().toStdString();
        }
        if (kept.status == Status::Solved) {
            if (const Replay outcome = replay(instance, kept.plan); !outcome.reachesGoal) {
                return outcome.problem;
            }
        }
    }
    return phasesCoverPlan(kept) ? "" : "its phases do not cover its moves";
}

void noteLeftOut(QStringList* notices, const KeptPlan& kept, const std::string& reason) {
    addNotice(notices, (kept.label.isEmpty() ? "A plan" : "The plan " + excerptOf(kept.label)) +
                           " was left out: " + reason + ".");
}

} // namespace

std::vector<KeptPlan> readKeptPlans(JsonReader& reader) {
    std::vector<KeptPlan> plans;
    if (!reader.readNull()) {
        reader.readList("\"plans\"", [&] {
            if (std::ssize(plans) == maxKeptPlans) {
                reader.fail("\"plans\" is past the limit of " + counted(maxKeptPlans, "plan"));
            }
            plans.push_back(readKeptPlan(reader));
        });
    }
    return plans;
}

void dropUnsoundPlans(InstanceFile& file, QStringList* notices) {
    const bool isFeasible = file.plans.empty() || checkFeasibility(file.instance).feasible;
    std::erase_if(file.plans, [&](const KeptPlan& kept) {
        const std::string reason = whyUnsound(file.instance, kept, isFeasible);
        if (!reason.empty()) {
            noteLeftOut(notices, kept, reason);
        }
        return !reason.empty();
    });
}

std::string keptPlansToJson(const std::vector<KeptPlan>& plans, qint64 room, QStringList* notices) {
    std::vector<std::size_t> shortestFirst(plans.size());
    std::iota(shortestFirst.begin(), shortestFirst.end(), 0);
    std::ranges::stable_sort(shortestFirst, {},
                             [&plans](std::size_t index) { return plans[index].plan.size(); });

    constexpr qint64 leastBytesAMove = 6;
    std::vector<std::string> items(plans.size());
    int count = 0;
    for (const std::size_t index : shortestFirst) {
        const KeptPlan& kept = plans[index];
        std::string item = std::ssize(kept.plan) * leastBytesAMove < room ? keptPlanToJson(kept) : "";
        if (count == maxKeptPlans) {
            noteLeftOut(notices, kept, "a file keeps at most " + counted(maxKeptPlans, "plan"));
        } else if (item.empty() || std::ssize(item) > room) {
            noteLeftOut(notices, kept,
                        "with its " + counted(static_cast<int>(kept.plan.size()), "move") +
                            " the file would be past the limit of 16 MiB");
        } else {
            room -= std::ssize(item);
            items[index] = std::move(item);
            ++count;
        }
    }
    if (count == 0) {
        return {};
    }
    std::string json = "[";
    for (const std::string& item : items) {
        json += item;
    }
    json.pop_back();
    return json.append("\n  ]");
}

} // namespace poppush
