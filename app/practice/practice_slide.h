// The Practice page as one picture: the coach's words, the stacks, the goal and the score.
#pragma once

#include "app/drawing/figure.h"
#include "app/practice/practice_picture.h"
#include "app/practice/score_card.h"
#include "app/solving/verdict.h"

namespace poppush {

Figure practiceSlide(const PracticePicture& picture, const Verdict& feedback, const PracticeScore& score);

} // namespace poppush
