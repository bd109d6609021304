#include "app/pages/compare/difference_bar.h"

#include "app/pages/compare/step_button.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/quantities.h"
#include "app/widgets/card.h"

#include <QAction>
#include <QComboBox>

namespace poppush {

DifferenceBar::DifferenceBar(PlanSet& plans)
    : previous(new QAction(tr("Previous Difference"), this)), next(new QAction(tr("Next Difference"), this)),
      plans_(plans), alignment_(new QComboBox(this)), reference_(new QComboBox(this)),
      caption_(new ElidedLabel(TextRole::Note)) {
    alignment_->setObjectName("alignment");
    alignment_->setAccessibleName(tr("Alignment"));
    for (const auto& [name, help] :
         {std::pair(tr("Align by move number"), tr("A race: every plan makes one move at a time.")),
          std::pair(tr("Align by share of plan"), tr("All plans begin and end together.")),
          std::pair(tr("Align where plans meet"),
                    tr("Plans wait for each other, and make shared moves together."))}) {
        alignment_->addItem(name);
        alignment_->setItemData(alignment_->count() - 1, help, Qt::ToolTipRole);
    }
    reference_->setObjectName("reference");
    reference_->setAccessibleName(tr("Reference plan"));
    reference_->setToolTip(tr("The plan from which differences are marked"));
    reference_->setPlaceholderText(tr("Against"));
    reference_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    caption_->setObjectName("differenceCaption");
    layOut();

    connect(alignment_, &QComboBox::activated, this,
            [this](int index) { plans_.setAlignment(static_cast<Alignment>(index)); });
    connect(reference_, &QComboBox::activated, this,
            [this] { plans_.setReference(reference_->currentData().toInt()); });
    connect(previous, &QAction::triggered, this, [this] { jumpTo(previousStop()); });
    connect(next, &QAction::triggered, this, [this] { jumpTo(nextStop()); });
    connect(&plans, &PlanSet::plansChanged, this, &DifferenceBar::followPlans);
    connect(&plans, &PlanSet::clockChanged, this, &DifferenceBar::followClock);
    connect(&plans.player(), &Player::positionChanged, this, &DifferenceBar::followPlayer);
    connect(&plans, &PlanSet::comparingEnded, this, &DifferenceBar::followPlayer);
    connect(&plans, &PlanSet::comparingProgressed, this, [this](double share) {
        caption_->setText(tr("Comparing the plans… %1%").arg(qRound(share * 100)));
    });
    followPlans();
    followClock();
}

void DifferenceBar::layOut() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    row->addWidget(caption_, 1);
    row->addWidget(makeStepButton("previousDifference", previous, "‹", Qt::SHIFT | Qt::Key_F8));
    row->addWidget(makeStepButton("nextDifference", next, tr("Difference ›"), Qt::Key_F8));
}

QList<QWidget*> DifferenceBar::choosers() const {
    return {alignment_, reference_};
}

void DifferenceBar::followPlans() {
    reference_->clear();
    for (const int lane : plans_.lanesWithPlans()) {
        reference_->addItem(tr("Against %1").arg(plans_.snapshot()->glyph(lane)), lane);
    }
    reference_->setCurrentIndex(reference_->findData(plans_.reference()));
    reference_->setEnabled(reference_->count() > 1);
}

DifferenceBar::Stop DifferenceBar::stopFor(int lane, const Difference& difference) const {
    const PlanClock& clock = plans_.clock();
    const double time = plans_.alignment() == Alignment::Meetings
                            ? std::min(clock.departure(lane, difference.own.from),
                                       clock.departure(plans_.reference(), difference.reference.from))
                            : clock.arrival(lane, difference.own.from);
    return {time, lane, difference};
}

void DifferenceBar::followClock() {
    alignment_->setCurrentIndex(static_cast<int>(plans_.alignment()));
    stops_.clear();
    for (const int lane : plans_.lanesWithPlans()) {
        for (const Difference& difference : plans_.differences(lane)) {
            stops_.push_back(stopFor(lane, difference));
        }
    }
    std::ranges::stable_sort(stops_, {}, &Stop::time);
    chosen_ = -1;
    followPlayer();
}

bool DifferenceBar::isAtChosenStop() const {
    return chosen_ >= 0 && stops_[chosen_].time == plans_.player().position();
}

int DifferenceBar::nextStop() const {
    const auto ahead = std::ranges::lower_bound(stops_, plans_.player().position(), {}, &Stop::time);
    return isAtChosenStop() ? chosen_ + 1 : static_cast<int>(ahead - stops_.begin());
}

int DifferenceBar::previousStop() const {
    return nextStop() - (isAtChosenStop() ? 2 : 1);
}

/// Plans that part after different numbers of moves can be seen to part only if they wait for each other.
void DifferenceBar::jumpTo(int index) {
    const Stop stop = stops_[index];
    const auto seek = [this, stop] {
        const auto found = std::ranges::find_if(stops_, [&stop](const Stop& other) {
            return other.lane == stop.lane && other.difference == stop.difference;
        });
        if (found != stops_.end()) {
            chosen_ = static_cast<int>(found - stops_.begin());
            plans_.player().seek(found->time);
        }
    };
    if (plans_.clock().positionAt(plans_.reference(), stop.time) != stop.difference.reference.from) {
        plans_.setAlignment(Alignment::Meetings, seek);
    } else {
        seek();
    }
}

void DifferenceBar::followPlayer() {
    previous->setEnabled(previousStop() >= 0);
    next->setEnabled(nextStop() < std::ssize(stops_));
    if (plans_.isComparing()) {
        return; // The caption tells how far that is.
    }
    const auto isUnderWay = [this](int index) {
        return index >= 0 && plans_.player().position() >= stops_[index].time &&
               plans_.position(stops_[index].lane) <= stops_[index].difference.own.to;
    };
    const int told = isUnderWay(chosen_) ? chosen_ : previousStop();
    if (isUnderWay(told)) {
        caption_->setText(
            tr("%1 of %2: %3")
                .arg(Quantities::number(told + 1), Quantities::number(std::ssize(stops_)),
                     PlanWords::difference(*plans_.snapshot(), stops_[told].lane, stops_[told].difference)));
    } else if (!stops_.empty()) {
        caption_->setText(
            tr("%1 from %2. Plans part at ○ and meet again at ●, with the extra moves in between.")
                .arg(PlanWords::differenceCount(std::ssize(stops_)),
                     plans_.snapshot()->glyph(plans_.reference())));
    } else {
        caption_->setText(reference_->count() > 1 ? PlanWords::noDifference(*plans_.snapshot())
                                                  : tr("Differences show once there are two plans."));
    }
    setPlainToolTip(caption_, caption_->text());
}

} // namespace poppush
