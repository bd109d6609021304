// Where a text names all of the instance's objects in one go. Nothing is known yet of stacks.
#pragma once

#include "app/files/plans/finding/plan_words.h"

namespace poppush::finding {

struct Mention {
    ObjectId object = 0;
    int line = 0;
    int word = 0; ///< In its line. Names that are run together share one.
    int column = 0;
    int width = 1;
    int label = -1; ///< The number of the stack, if one stands before it in its line.
    bool hasLetterLabel = false;

    bool operator==(const Mention&) const = default;
};

/// Each object once, in the order of the text. Those that have left are missing.
using Sighting = std::vector<Mention>;

/// Where a drawing of several lines may have words that are not in the vocabulary.
enum class Strangers { Nowhere, InNumberedLines, InLabels, Anywhere };

/// What decides whether a name is part of a drawing, or only happens to stand near one.
struct SightingRules {
    Strangers strangers = Strangers::Nowhere;
    bool linesBeginWithLabel = false; ///< As in "1 | 3 2", where names are numbers.
    bool stacksAreNumbered = false;   ///< By a line "1 2 3", where names are numbers.
};

std::vector<Sighting> findSightings(const PlanWords& words, SightingRules rules);

/// Whether the word can stand in a drawing without being an object.
bool isScenery(const PlanWord& word);

} // namespace poppush::finding
