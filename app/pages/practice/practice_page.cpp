#include "app/pages/practice/practice_page.h"

#include "app/pages/practice/practice_view.h"
#include "app/session/document.h"

#include <QEvent>
#include <QVBoxLayout>

namespace poppush {

PracticePage::PracticePage(Document& document) : document_(document) {}

PracticePage::~PracticePage() {
    delete std::exchange(view_, nullptr); // Before the undo stack, which signals as it clears itself.
}

QList<QAction*> PracticePage::solveActions() const {
    return view_ != nullptr ? view_->commands().forSolveMenu() : QList<QAction*>();
}

QList<QAction*> PracticePage::playActions() const {
    return view_ != nullptr ? view_->commands().forPlayMenu() : QList<QAction*>();
}

QList<QAction*> PracticePage::viewActions() const {
    return view_ != nullptr ? view_->zoomActions() : QList<QAction*>();
}

std::optional<Figure> PracticePage::slide() const {
    return view_ != nullptr ? std::optional(view_->slide()) : std::nullopt;
}

void PracticePage::stopWork() {
    if (view_ != nullptr) {
        view_->setActive(false);
    }
}

bool PracticePage::event(QEvent* event) {
    // Not Show and Hide: the page in front must go on working while a presentation hides the window.
    if (event->type() == QEvent::ShowToParent) {
        if (view_ == nullptr) {
            buildView();
        }
        view_->setActive(true);
    } else if (event->type() == QEvent::HideToParent) {
        stopWork();
    }
    return Page::event(event);
}

void PracticePage::buildView() {
    view_ = new PracticeView(document_, moves_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(view_);
    view_->lower(); // Under the notices.
    view_->show();
    setFocusProxy(view_);
    // Queued, because the session is in the middle of a step, and leaving the page interrupts it.
    connect(&view_->session(), &PracticeSession::compareReady, this, &PracticePage::openCompare,
            Qt::QueuedConnection);
}

void PracticePage::openCompare() {
    const PracticeSession& session = view_->session();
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
