#include "app/pages/compare/settings.h"

#include "app/widgets/applicability.h"
#include "app/widgets/own_programs.h"
#include "app/widgets/preferences.h"
#include "core/experiments/experiment_names.h"

#include <poppush/inspect.h>

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace poppush {
namespace {

std::vector<SolveOptions> rememberedSettings() {
    const QSettings kept = userSettings();
    std::vector<SolveOptions> settings;
    try {
        for (const ExperimentSetting& setting :
             parseSettings(kept.value("compare/solvers").toString().toStdString())) {
            SolveOptions options = optionsFor(setting);
            options.timeLimitSeconds = kept.value("compare/seconds").toDouble();
            settingOf(options); // Checks the limits.
            settings.push_back(options);
        }
    } catch (const InputError&) {
        return {};
    }
    return withPresentPrograms(settings);
}

} // namespace

std::vector<SolveOptions> offeredSettings() {
    std::vector<SolveOptions> settings;
    bool hasAllHeuristics = false;
    for (const SolverInfo& solver : solvers()) {
        const SolveOptions plain{.solver = std::string(solver.id)};
        settings.push_back(plain);
        if (solver.takesWeight) {
            settings.push_back({.solver = plain.solver, .weight = 2});
        }
        if (solver.takesHeuristic && !std::exchange(hasAllHeuristics, true)) {
            for (const HeuristicInfo& heuristic : heuristics()) {
                if (heuristic.id != plain.heuristic) {
                    settings.push_back({.solver = plain.solver, .heuristic = std::string(heuristic.id)});
                }
            }
        }
    }
    return settings;
}

std::vector<SolveOptions> firstSettings() {
    if (std::vector<SolveOptions> kept = isRemembering() ? rememberedSettings() : std::vector<SolveOptions>();
        !kept.empty()) {
        return kept;
    }
    return {{.solver = "best"}, {.solver = "astar", .weight = 2}, {.solver = "poly-d"}};
}

std::vector<SolveOptions> applicableSettings(std::vector<SolveOptions> wanted, const Rules& rules) {
    const std::vector<SolveOptions> standIns{
        {.solver = "best"}, {.solver = "astar"}, {.solver = "astar", .weight = 2}};
    const std::size_t least = std::min(wanted.size(), standIns.size());
    std::erase_if(wanted,
                  [&](const SolveOptions& setting) { return !objectionToSetting(setting, rules).isEmpty(); });
    for (const SolveOptions& standIn : standIns) {
        if (wanted.size() < least && std::ranges::count(wanted, labelOf(standIn), labelOf) == 0) {
            wanted.push_back(standIn);
        }
    }
    return wanted;
}

std::vector<SolveOptions> withPresentPrograms(const std::vector<SolveOptions>& settings) {
    std::vector<SolveOptions> present;
    for (const SolveOptions& setting : settings) {
        if (const std::optional<SolveOptions> options = ownPrograms().withPresentCode(setting)) {
            present.push_back(*options);
        }
    }
    return present;
}

void rememberSettings(const std::vector<SolveOptions>& settings) {
    if (!isRemembering() || settings.empty()) {
        return;
    }
    QStringList ids;
    for (const SolveOptions& options : settings) {
        ids << QString::fromStdString(settingId(settingOf(options)));
    }
    QSettings kept = userSettings();
    kept.setValue("compare/solvers", ids.join(' '));
    kept.setValue("compare/seconds", settings.front().timeLimitSeconds);
}

} // namespace poppush
