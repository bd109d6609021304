#include "app/pages/compare/review_bar.h"

#include "app/pages/compare/step_button.h"
#include "app/widgets/card.h"
#include "app/widgets/screen_reader.h"

#include <QAction>

#include <algorithm>
#include <cmath>

namespace poppush {

ReviewBar::ReviewBar(PlanSet& plans)
    : previous(new QAction(tr("Previous Costly Move"), this)),
      next(new QAction(tr("Next Costly Move"), this)),
      better(new QAction(tr("Play the Better Way, or Go Back"), this)), plans_(plans),
      caption_(makeLabel(TextRole::Value)) {
    caption_->setObjectName("reviewCaption");
    caption_->setFont(themeFont(13));
    caption_->setWordWrap(true);
    // Always two lines, so that the boards keep still as the words change.
    caption_->setFixedHeight(2 * caption_->fontMetrics().lineSpacing() + 2);
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    row->addWidget(caption_, 1);
    row->addWidget(makeStepButton("playBetter", better, tr("Play better"), Qt::Key_B));
    row->addWidget(makeStepButton("previousCostly", previous, "‹", Qt::SHIFT | Qt::Key_F7));
    row->addWidget(makeStepButton("nextCostly", next, tr("Costly move ›"), Qt::Key_F7));

    connect(previous, &QAction::triggered, this, [this] { step(-1); });
    connect(next, &QAction::triggered, this, [this] { step(1); });
    connect(better, &QAction::triggered, this, &ReviewBar::toggleBetter);
    connect(&plans, &PlanSet::lanesChanged, this, &ReviewBar::follow);
    connect(&plans, &PlanSet::reviewChanged, this, &ReviewBar::follow);
    connect(&plans.player(), &Player::positionChanged, this, &ReviewBar::follow);
    connect(&plans.player(), &Player::stateChanged, this, &ReviewBar::follow);
    follow();
}

QString ReviewBar::remark() const {
    return better->isEnabled() ? caption_->text() : QString();
}

std::optional<ReviewBar::Stop> ReviewBar::presentStop() const {
    const int lane = plans_.chosenLane();
    if (lane < 0 || plans_.review(lane) == nullptr || plans_.player().isPlaying()) {
        return std::nullopt;
    }
    const int index = static_cast<int>(std::ceil(plans_.position(lane))) - 1;
    return std::ranges::binary_search(plans_.review(lane)->marked(), index) ? std::optional(Stop{lane, index})
                                                                            : std::nullopt;
}

std::optional<ReviewBar::Stop> ReviewBar::stopBeyond(int direction) const {
    const int count = plans_.laneCount();
    const int chosen = plans_.chosenLane();
    for (int turn = 0; chosen >= 0 && turn <= count; ++turn) {
        const int lane = (chosen + count + direction * turn) % count;
        if (plans_.review(lane) == nullptr) {
            continue;
        }
        std::span<const int> marked = plans_.review(lane)->marked();
        // Plans play by themselves, so where they have got to is no place that the user chose.
        const bool hasRunOn = plans_.player().isPlaying() ||
                              (plans_.player().position() == plans_.player().length() && !presentStop());
        if (turn == 0 && !hasRunOn) {
            const int shown = static_cast<int>(std::ceil(plans_.position(lane))) - 1;
            marked = direction > 0 ? std::span(std::ranges::upper_bound(marked, shown), marked.end())
                                   : std::span(marked.begin(), std::ranges::lower_bound(marked, shown));
        }
        if (!marked.empty()) {
            return Stop{lane, direction > 0 ? marked.front() : marked.back()};
        }
    }
    return std::nullopt;
}

void ReviewBar::step(int direction) {
    if (plans_.showsBetter()) {
        plans_.leaveBetter([this, direction] { step(direction); });
    } else if (const std::optional<Stop> stop = stopBeyond(direction)) {
        plans_.seekLane(stop->lane, stop->index + 1);
    }
}

void ReviewBar::toggleBetter() {
    if (plans_.showsBetter()) {
        plans_.leaveBetter();
    } else if (const std::optional<Stop> stop = presentStop()) {
        plans_.playBetter(stop->lane, stop->index);
    }
}

QString ReviewBar::words() const {
    const int lane = plans_.chosenLane();
    if (lane < 0) {
        return {};
    }
    const ComparedPlans& shown = *plans_.snapshot();
    if (plans_.showsBetter() && !plans_.isComparing() && shown.planned.size() == 2) {
        return tr("Plan %1 takes the better way, beside plan %2 as it is. Press B to go back.")
            .arg(shown.glyph(1), shown.glyph(0));
    }
    const ShownReview* review = plans_.review(lane);
    if (review == nullptr) {
        return tr("The plans are reviewed once all have come.");
    }
    if (const std::optional<Stop> stop = presentStop()) {
        return shown.glyph(lane) + ' ' + review->remark(stop->index, shown.lanes[lane].timeline->styles());
    }
    return tr("Plan %1: %2").arg(shown.glyph(lane), review->summary());
}

void ReviewBar::follow() {
    const bool canStep = plans_.showsBetter() || stopBeyond(1);
    previous->setEnabled(canStep);
    next->setEnabled(canStep);
    better->setEnabled(plans_.showsBetter() || presentStop());
    better->setIconText(plans_.showsBetter() ? tr("Back to all") : tr("Play better"));
    if (const QString text = words(); text != caption_->text()) {
        caption_->setText(text);
        setPlainToolTip(caption_, text);
        speak(this, better->isEnabled() ? QStringList(text) : QStringList());
    }
}

} // namespace poppush
