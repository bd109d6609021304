#include "app/pages/solve/stage.h"

#include "app/pages/solve/phase_band.h"
#include "app/pages/solve/stage_boards.h"
#include "app/render/plans/move_words.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"
#include "app/widgets/transport_bar.h"
#include "app/widgets/view_switch.h"
#include "app/widgets/viewport_controls.h"

namespace poppush {
namespace {

QLabel* makeLine(const char* name, TextRole role, const QFont& font) {
    auto* label = new ElidedLabel(role);
    label->setObjectName(name);
    label->setFont(font);
    return label;
}

/// The tooltip has the whole of a line that is cut short.
void showLine(QLabel* label, const QString& text) {
    if (text != label->text()) {
        label->setText(text);
        setPlainToolTip(label, text);
    }
}

QAction* makePhaseAction(const QString& text, Qt::Key key, QObject* parent) {
    auto* action = new QAction(text, parent);
    action->setShortcut(key);
    action->setToolTip(Stage::tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
    return action;
}

} // namespace

Stage::Stage(Player& player, const PlayerActions& actions, QWidget* parent)
    : Card(parent), player_(player),
      caption_(makeLine("caption", TextRole::Title, themeFont(17, QFont::DemiBold))),
      reason_(new TwoLineLabel), detail_(new TwoLineLabel),
      summary_(makeLine("overlaySummary", TextRole::Value, themeFont(14, QFont::Medium))),
      phase_(makeLine("phase", TextRole::Value, themeFont(13, QFont::Medium))), switch_(new ViewSwitch),
      canvas_(new StageCanvas(player)), band_(new PhaseBand(player)),
      transport_(new TransportBar(player, actions)), header_(new QHBoxLayout), boardRow_(new QHBoxLayout),
      previousPhase_(makePhaseAction(tr("Previous Phase"), Qt::Key_BracketLeft, this)),
      nextPhase_(makePhaseAction(tr("Next Phase"), Qt::Key_BracketRight, this)),
      zoomActions_(makeZoomActions(canvas_->viewport())) {
    layOut();
    connect(switch_, &ViewSwitch::chosen, canvas_, &StageCanvas::setView);
    connect(previousPhase_, &QAction::triggered, this,
            [this] { player_.seek(timeline_->phaseBorderBefore(player_.position())); });
    connect(nextPhase_, &QAction::triggered, this,
            [this] { player_.seek(timeline_->phaseBorderAfter(player_.position())); });
    connect(&player, &Player::positionChanged, this, &Stage::followPlayer);
    connect(&player, &Player::stateChanged, this, &Stage::followPlayer);
    setTimeline(std::make_shared<Timeline>());
    switch_->rememberView();
}

void Stage::layOut() {
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(canvas_);
    canvas_->setObjectName("stageCanvas");
    canvas_->setShowsPhases(true);
    detail_->setObjectName("detail");
    reason_->setObjectName("moveReason");
    transport_->addPhaseControls(band_, previousPhase_, nextPhase_);
    header_->addWidget(caption_, 1);
    header_->addWidget(switch_, 0, Qt::AlignLeft);
    boardRow_->setSpacing(10);
    boardRow_->addWidget(canvas_, 1);
    column()->setContentsMargins(14, 10, 14, 6);
    column()->setSpacing(2);
    column()->addLayout(header_);
    column()->addWidget(reason_);
    column()->addWidget(detail_);
    column()->addWidget(summary_);
    column()->addSpacing(4);
    column()->addLayout(boardRow_, 1);
    column()->addWidget(phase_);
    column()->addWidget(transport_);
}

void Stage::addEditors(Document& document) {
    boardRow_->removeWidget(canvas_);
    boards_ = new StageBoards(document, player_, *canvas_);
    boardRow_->addWidget(boards_, 1);
    connect(switch_, &ViewSwitch::chosen, boards_, &StageBoards::followView);
    connect(boards_, &StageBoards::keysReleased, this, qOverload<>(&QWidget::setFocus));
    // A widget that is added anew goes to the end of the Tab order, where the player's controls belong.
    transport_->setParent(nullptr);
    column()->addWidget(transport_);
}

void Stage::setTimeline(std::shared_ptr<const Timeline> timeline) {
    timeline_ = std::move(timeline);
    canvas_->setTimeline(timeline_);
    band_->setTimeline(timeline_);
    if (boards_ != nullptr) {
        boards_->setTimeline(timeline_);
    }
    const bool hasPhases = timeline_->hasPhases();
    phase_->setVisible(hasPhases);
    transport_->showPhaseControls(hasPhases);
    previousPhase_->setEnabled(hasPhases);
    nextPhase_->setEnabled(hasPhases);
    reason_->setVisible(timeline_->length() > 0);
    detail_->clear();
    detail_->setVisible(timeline_->length() == 0); // In its place, so that the boards hold still.
    setOverlay(nullptr);
}

void Stage::setMessage(const QString& caption, const QString& detail) {
    showLine(caption_, caption);
    showLine(detail_, detail);
    canvas_->setAccessibleDescription(caption);
}

void Stage::setOverlay(std::shared_ptr<const SceneOverlay> overlay) {
    summary_->setVisible(overlay != nullptr);
    canvas_->setOverlay(std::move(overlay));
    if (boards_ != nullptr) {
        boards_->followCanvas();
    }
    followPlayer();
}

void Stage::addHeaderAction(QAction* action) {
    switch_->addSwitch(action);
}

void Stage::setSidePanel(QWidget* panel) {
    boards_ != nullptr ? boards_->setSidePanel(panel) : boardRow_->addWidget(panel);
    QWidget* last = boards_ != nullptr ? boards_->lastBoard() : canvas_;
    for (QWidget* control : panel->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if ((control->focusPolicy() & Qt::TabFocus) != 0) {
            setTabOrder(std::exchange(last, control), control);
        }
    }
}

const PlanLook& Stage::look() const {
    return canvas_->look();
}

Scene Stage::scene() const {
    return canvas_->scene();
}

Figure Stage::slide() const {
    return timeline_->length() == 0 ? messageSlide(timeline_, caption_->text(), detail_->text(), look())
                                    : planSlide(timeline_, canvas_->position(), look());
}

BoardViewport& Stage::viewport() const {
    return canvas_->viewport();
}

QList<QAction*> Stage::viewActions() const {
    return switch_->viewActions() + zoomActions_;
}

/// On a narrow stage the caption needs its whole line.
void Stage::resizeEvent(QResizeEvent* /*event*/) {
    const int captionRoom = width() - switch_->sizeHint().width();
    const bool sharesLine = captionRoom >= 350;
    header_->setDirection(sharesLine ? QBoxLayout::LeftToRight : QBoxLayout::BottomToTop);
    header_->setStretch(0, sharesLine ? 1 : 0);
    caption_->setFont(themeFont(captionRoom >= 450 ? 17 : 15, QFont::DemiBold));
    followPlayer();
}

void Stage::followPlayer() {
    if (look().overlay) {
        showLine(summary_, look().overlay->summary(scene()));
    }
    if (timeline_->length() == 0) {
        return;
    }
    const MoveWords words(*timeline_);
    const double position = std::min<double>(player_.position(), timeline_->length());
    // A long name must leave room for the stacks.
    for (const int longestName : {maxNameLength, 40, 24, 16, 10}) {
        const QString caption = words.captionAt(position, longestName);
        if (longestName == 10 || caption_->fontMetrics().horizontalAdvance(caption) <= caption_->width()) {
            showLine(caption_, caption);
            break;
        }
    }
    showLine(reason_, words.reasonAt(position));
    showLine(phase_, words.phaseAt(position));
    describeCanvas();
}

/// Speech cannot keep up with a plan that plays.
void Stage::describeCanvas() {
    QString told = tr("%1. %2").arg(caption_->text(), reason_->text());
    if (player_.isPlaying()) {
        told = tr("The plan is playing. Space pauses, and Left and Right step.");
    } else if (look().overlay) {
        told += ' ' + summary_->text();
    }
    if (told != canvas_->accessibleDescription()) {
        canvas_->setAccessibleDescription(told);
        speak(canvas_, {player_.isPlaying() ? QString() : told});
    }
}

} // namespace poppush
