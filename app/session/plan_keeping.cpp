#include "app/session/plan_keeping.h"

#include "core/model/rules.h"

#include <QCoreApplication>

#include <algorithm>

namespace poppush {
namespace {

struct PlanKeeping {
    Q_DECLARE_TR_FUNCTIONS(PlanKeeping)
};

/// It marks the plan in files, so it is not translated.
constexpr QStringView bestPlanMark = u"Best known · ";

/// Labels tell apart just those objects that the goal or the rule does, and rise with turns and numbers.
QByteArray structureByLabels(const Instance& instance, const Rules& rules) {
    QByteArray structure;
    const auto add = [&structure](char mark, qsizetype number) {
        structure.append(mark).append(QByteArray::number(number));
    };
    add('m', static_cast<int>(instance.match));
    add('r', static_cast<int>(instance.rule));
    add('e', instance.exit ? std::ssize(*instance.exit) : -1);
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        add(rules.isOpen(stack) ? '(' : '|', rules.capacity(stack));
        for (const ObjectId object : instance.start[stack]) {
            add(' ', rules.labelOf(object));
            add(':', instance.rule == Rule::Smaller ? rules.sizeOf(rules.labelOf(object)) : 0);
        }
        for (const Label label : rules.wanted(stack)) {
            add('g', label);
        }
    }
    return structure;
}

} // namespace

QByteArray structureOf(const Instance& instance) {
    const Rules rules(instance);
    if (!isPapersKind(instance)) {
        return structureByLabels(instance, rules);
    }
    // Release 0.1.0 kept practice attempts under this form.
    std::string structure = std::to_string(static_cast<int>(instance.match));
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        structure.append("|").append(std::to_string(rules.capacity(stack)));
        for (const ObjectId object : instance.start[stack]) {
            const Position goal = rules.goalOf(object);
            structure.append(" ").append(std::to_string(goal.stack));
            structure.append(":").append(std::to_string(rules.orderMatters() ? goal.height : 0));
        }
    }
    return QByteArray::fromStdString(structure);
}

std::vector<KeptPlan> plansThatSolve(const Instance& instance, const std::vector<KeptPlan>& plans) {
    std::vector<KeptPlan> solving;
    std::ranges::copy_if(plans, std::back_inserter(solving), [&instance](const KeptPlan& kept) {
        return kept.status == Status::Solved && kept.plan.reachesGoal(instance);
    });
    return solving;
}

QString lossOfPlans(const std::vector<KeptPlan>& before, const std::vector<KeptPlan>& after) {
    constexpr int longestLabel = 40;
    QStringList lost;
    for (const KeptPlan& kept : before) {
        const auto isIt = [&kept](const KeptPlan& other) {
            return other.label == kept.label && other.plan == kept.plan;
        };
        if (!kept.plan.empty() && std::ranges::none_of(after, isIt)) {
            lost << u'“' + kept.label.simplified().left(longestLabel) + u'”';
        }
    }
    if (lost.size() <= 1) {
        return lost.isEmpty() ? QString()
                              : PlanKeeping::tr("The plan %1 went with this change. Undo brings it back.")
                                    .arg(lost.front());
    }
    constexpr int mostNamed = 4;
    const QString names = lost.mid(0, mostNamed).join(", ") + (lost.size() > mostNamed ? ", …" : "");
    return PlanKeeping::tr("%1 plans went with this change: %2. Undo brings them back.")
        .arg(QString::number(lost.size()), names);
}

void addBestPlan(InstanceFile& file, const KeptPlan& best) {
    std::vector<KeptPlan>& plans = file.plans;
    // The Solve page shows the first plan that is not compared, so that one stays.
    const auto shown = std::ranges::find(plans, false, &KeptPlan::isCompared);
    const auto isOutdated = [&best](const KeptPlan& kept) {
        return !kept.isCompared && kept.label.startsWith(bestPlanMark) && kept.plan.size() > best.plan.size();
    };
    plans.erase(std::remove_if(shown == plans.end() ? shown : shown + 1, plans.end(), isOutdated),
                plans.end());

    const auto isAsShort = [&best](const KeptPlan& kept) {
        return kept.status == Status::Solved &&
               (kept.options ? kept.plan.size() <= best.plan.size() : kept.plan == best.plan);
    };
    if (std::ranges::none_of(plans, isAsShort)) {
        KeptPlan& added = plans.emplace_back(best);
        added.isCompared = false;
        if (!added.label.startsWith(bestPlanMark)) {
            added.label.prepend(bestPlanMark);
        }
    }
}

} // namespace poppush
