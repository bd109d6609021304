#include "app/pages/practice/practice_page.h"

#include "app/pages/practice/practice_desk.h"
#include "app/session/document.h"

#include <QEvent>
#include <QVBoxLayout>

namespace poppush {

PracticePage::PracticePage(Document& document) : document_(document) {}

PracticePage::~PracticePage() {
    delete std::exchange(desk_, nullptr); // Before the undo stack, which signals as it clears itself.
}

QList<QAction*> PracticePage::solveActions() const {
    return desk_ != nullptr ? desk_->commands().forSolveMenu() : QList<QAction*>();
}

QList<QAction*> PracticePage::playActions() const {
    return desk_ != nullptr ? desk_->commands().forPlayMenu() : QList<QAction*>();
}

QList<QAction*> PracticePage::viewActions() const {
    return desk_ != nullptr ? desk_->zoomActions() : QList<QAction*>();
}

std::optional<Figure> PracticePage::slide() const {
    return desk_ != nullptr ? std::optional(desk_->slide()) : std::nullopt;
}

void PracticePage::stopWork() {
    if (desk_ != nullptr) {
        desk_->setActive(false);
    }
}

bool PracticePage::event(QEvent* event) {
    // Not Show and Hide: the page in front must go on working while a presentation hides the window.
    if (event->type() == QEvent::ShowToParent) {
        if (desk_ == nullptr) {
            buildDesk();
        }
        desk_->setActive(true);
    } else if (event->type() == QEvent::HideToParent) {
        stopWork();
    }
    return Page::event(event);
}

void PracticePage::buildDesk() {
    desk_ = new PracticeDesk(document_, moves_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(desk_);
    desk_->lower(); // Under the notices.
    desk_->show();
    setFocusProxy(desk_);
    // Queued, because the session is in the middle of a step, and leaving the page interrupts it.
    connect(&desk_->session(), &PracticeSession::compareReady, this, &PracticePage::openCompare,
            Qt::QueuedConnection);
}

void PracticePage::openCompare() {
    const PracticeSession& session = desk_->session();
    if (isHidden() || !session.isOver()) {
        return;
    }
    KeptPlan own;
    own.label = tr("Your plan");
    own.plan = session.wholePlan();
    if (const int made = session.log().length(); session.hasEnding()) {
        own.phases = {{tr("Your moves").toStdString(), 0, made},
                      {tr("Finished for you").toStdString(), made, session.timeline()->length() - made}};
        std::erase_if(own.phases, [](const Phase& phase) { return phase.moveCount == 0; });
    }
    KeptPlan best;
    best.label = tr("Best plan found");
    best.plan = session.log().route(0)->plan();
    emit compareWanted({std::move(own), std::move(best)});
}

} // namespace poppush
