// The Practice page as one picture: the evaluator's words, the stacks, the goal and the score.
#pragma once

#include "app/pages/practice/practice_picture.h"
#include "app/pages/practice/score_card.h"
#include "app/render/figure.h"
#include "app/render/verdict.h"

namespace poppush {

Figure practiceSlide(const PracticePicture& picture, const Verdict& feedback, const PracticeScore& score);

} // namespace poppush
