#include "app/render/comparison/shown_review.h"

#include "app/render/comparison/reason_words.h"
#include "app/render/plans/move_words.h"
#include "app/render/quantities.h"

#include <QStringList>

#include <algorithm>

namespace poppush {
namespace {

QString countedAs(qint64 count, const QString& one, const QString& many) {
    return count == 1 ? one : many.arg(Quantities::number(count));
}

} // namespace

ShownReview::ShownReview(PlanReview review, bool isFinal) : review_(std::move(review)), isFinal_(isFinal) {
    for (const CostlyMove& move : review_.costly) {
        marked_.push_back(move.index);
    }
    if (isFinal_ && review_.unproven > 0) {
        for (const SpareMove& move : review_.shortcut->spared) {
            if (costly(move.index) == nullptr) {
                marked_.push_back(move.index);
            }
        }
        std::ranges::inplace_merge(marked_, marked_.begin() + std::ssize(review_.costly));
    }
}

const CostlyMove* ShownReview::costly(int index) const {
    const auto found = std::ranges::lower_bound(review_.costly, index, {}, &CostlyMove::index);
    return found != review_.costly.end() && found->index == index ? &*found : nullptr;
}

QString ShownReview::remark(int index, const ObjectStyles& styles) const {
    const QString number = Quantities::number(index + 1);
    const CostlyMove* move = costly(index);
    if (move == nullptr) {
        const auto spare = std::ranges::lower_bound(review_.shortcut->spared, index, {}, &SpareMove::index);
        return tr("Move %1 is spare: shortening joins it with another move of %2.")
            .arg(number, nameInSentence(styles[spare->object].name));
    }
    const QString why = ReasonWords::fault(move->fault, styles);
    const QString loss =
        move->cost.isDeadEnd()
            ? tr("Move %1 leads to a dead end: %2.").arg(number, why)
            : (move->cost.isExact() ? tr("Move %1 costs %2: %3.") : tr("Move %1 costs at least %2: %3."))
                  .arg(number, QString::number(move->cost.least), why);
    if (!move->fault.better) {
        return tr("%1 The goal was already reached.").arg(loss);
    }
    const QString advice = move->isShortestOverall    ? tr("Stack %1 → %2 keeps to a shortest plan.")
                           : move->isShortestFromHere ? tr("Stack %1 → %2 is a shortest way on.")
                                                      : tr("Stack %1 → %2 is better.");
    return loss + ' ' + advice.arg(move->fault.better->from + 1).arg(move->fault.better->to + 1);
}

QString ShownReview::standing() const {
    if (review_.deadEndAfter > 0) {
        return tr("dead end");
    }
    if (marked_.size() > review_.costly.size() && !review_.costly.empty()) {
        return tr("%1 costly, %2 spare")
            .arg(Quantities::number(std::ssize(review_.costly)),
                 Quantities::number(std::ssize(review_.shortcut->spared)));
    }
    if (marked_.size() > review_.costly.size()) {
        return countedAs(std::ssize(review_.shortcut->spared), tr("1 spare move"), tr("%1 spare moves"));
    }
    return marked_.empty() ? QString()
                           : countedAs(std::ssize(marked_), tr("1 costly move"), tr("%1 costly moves"));
}

QString ShownReview::summary() const {
    if (review_.deadEndAfter == 0) {
        return tr("no plan reaches this goal, so its moves are not rated.");
    }
    QStringList findings;
    int lost = 0;
    int losing = 0;
    for (const CostlyMove& move : review_.costly) {
        lost += move.cost.isDeadEnd() ? 0 : move.cost.least;
        losing += move.cost.isDeadEnd() ? 0 : 1;
    }
    if (lost > 0) {
        findings << (review_.unproven == 0 ? tr("%1 %2") : tr("%1 at least %2"))
                        .arg(countedAs(losing, tr("1 costly move loses"), tr("%1 costly moves lose")),
                             Quantities::number(lost));
    } else if (review_.unproven == 0 && !review_.deadEndAfter) {
        findings << tr("no move loses anything");
    }
    if (review_.deadEndAfter) {
        findings << tr("after move %1 it is at a dead end").arg(Quantities::number(*review_.deadEndAfter));
    }
    if (review_.unproven > 0) {
        findings << (isFinal_ ? tr("no proof for %1") : tr("still reviewing %1"))
                        .arg(Quantities::moves(review_.unproven));
        if (const auto spared = std::ssize(review_.shortcut->spared); spared > 0) {
            findings << tr("shortening removes %1").arg(Quantities::number(spared));
        }
    }
    const MoveTally& tally = review_.tally;
    return tr("%1. It makes %2, %3 and %4.")
        .arg(findings.join("; "),
             countedAs(tally.finalPlacements, tr("1 final placement"), tr("%1 final placements")),
             countedAs(tally.forcedSeconds, tr("1 forced second move"), tr("%1 forced second moves")),
             countedAs(tally.others, tr("1 other"), tr("%1 others")));
}

} // namespace poppush
