#include "app/files/plans/finding/found_plan.h"

#include "app/files/plans/finding/found_arrangements.h"
#include "app/files/plans/finding/found_moves.h"

namespace poppush::finding {
namespace {

/// Whether the text tells one plan twice, move by move.
bool areInterleaved(const Candidate& arrangements, const Candidate& moves) {
    return arrangements.isCertain && moves.isCertain && moves.firstLine <= arrangements.lastLine &&
           arrangements.firstLine <= moves.lastLine &&
           moves.file.plan.size() == arrangements.file.plan.size();
}

Candidate chooseForm(Candidate arrangements, Candidate moves) {
    if (areInterleaved(arrangements, moves) && arrangements.isValid != moves.isValid) {
        Candidate& wrong = arrangements.isValid ? moves : arrangements;
        wrong.file.notices
            << "The text gives each step as a move and as an arrangement, and the two disagree.";
        return std::move(wrong);
    }
    // The start and the goal alone are an echo, and a few numbers between drawings are a chance likeness.
    if (!arrangements.isCertain && (moves.isCertain || moves.isValid)) {
        return moves;
    }
    if (arrangements.isCertain && !moves.isCertain && (arrangements.isValid || !moves.isValid) &&
        arrangements.evidence >= moves.evidence) {
        return arrangements;
    }
    BestCandidate best;
    best.offer(std::move(arrangements));
    best.offer(std::move(moves));
    return *best.take();
}

std::optional<Candidate> findInWords(const PlanWords& words, const PlanReading& choices) {
    FoundArrangements arrangements;
    try {
        arrangements = findArrangements(words, choices);
    } catch (const AmbiguousPlan&) {
        if (choices.form != PlanForm::Moves) {
            throw;
        }
    }
    if (choices.form == PlanForm::Arrangements) {
        return std::move(arrangements.best);
    }
    std::optional<Candidate> moves = findMoves(words, arrangements.isDrawing, choices);
    // Where names are numbers, a list of moves can hold an arrangement by chance.
    if (!arrangements.isDrawing.empty() && words.names().hasNumbers() && (!moves || !moves->isValid) &&
        (!arrangements.best->isValid || !arrangements.best->isCertain)) {
        if (std::optional<Candidate> all = findMoves(words, {}, choices); all && all->isValid) {
            moves = std::move(all);
        }
    }
    if (choices.form == PlanForm::Moves || !arrangements.best) {
        return moves;
    }
    return moves ? chooseForm(std::move(*arrangements.best), std::move(*moves))
                 : std::move(arrangements.best);
}

} // namespace

std::optional<PlanFile> findPlan(std::string_view text, const Instance& instance, const PlanReading& choices,
                                 const Heartbeat& heartbeat) {
    std::optional<Candidate> best =
        findInWords(PlanWords(text, instance, LetterCase::Matters, heartbeat), choices);
    // Where the names fit as they are written, a second look must not get round a fault.
    constexpr int enoughEvidence = 4;
    if (!best || (!best->isValid && best->evidence < enoughEvidence)) {
        std::optional<Candidate> folded =
            findInWords(PlanWords(text, instance, LetterCase::Ignored, heartbeat), choices);
        if (folded && (!best || folded->isValid || folded->evidence > best->evidence)) {
            folded->file.notices << "Names were matched in any letter case.";
            best = std::move(folded);
        }
    }
    return best ? std::optional(std::move(best->file)) : std::nullopt;
}

} // namespace poppush::finding
