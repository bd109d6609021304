// The large boards on which a plan is played, under a caption and a reason for each move.
#pragma once

#include "app/render/plans/plan_slide.h"
#include "app/widgets/card.h"
#include "app/widgets/player.h"

#include <memory>

namespace poppush {

class BoardViewport;
class Document;
class StageBoards;
class PhaseBand;
class StageCanvas;
class TransportBar;
class ViewSwitch;

class Stage : public Card {
    Q_OBJECT

public:
    Stage(Player& player, const PlayerActions& actions, QWidget* parent = nullptr);

    /// Puts the document's start, to edit, in the canvas's place, and its goal beside that.
    void addEditors(Document& document);
    /// The player must be at the start. Takes the overlay away, which was made for another timeline.
    void setTimeline(std::shared_ptr<const Timeline> timeline);
    /// What to say while the timeline has no moves.
    void setMessage(const QString& caption, const QString& detail = {});
    /// Null for none.
    void setOverlay(std::shared_ptr<const SceneOverlay> overlay);
    /// A switch after those of the views. It shows the action's icon text.
    void addHeaderAction(QAction* action);
    /// Beside the boards. While hidden, it takes no room.
    void setSidePanel(QWidget* panel);

    [[nodiscard]] const std::shared_ptr<const Timeline>& timeline() const { return timeline_; }
    [[nodiscard]] const PlanLook& look() const;
    /// What is on screen.
    [[nodiscard]] Scene scene() const;
    [[nodiscard]] Figure slide() const;
    [[nodiscard]] StageCanvas& canvas() const { return *canvas_; }
    [[nodiscard]] BoardViewport& viewport() const;
    /// The views and the zoom.
    [[nodiscard]] QList<QAction*> viewActions() const;
    /// The steps by phase.
    [[nodiscard]] QList<QAction*> playActions() const { return {previousPhase_, nextPhase_}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOut();
    void followPlayer();
    void describeCanvas();

    Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    QLabel* caption_;
    QLabel* reason_;
    QLabel* detail_;
    QLabel* summary_;
    QLabel* phase_;
    ViewSwitch* switch_;
    StageCanvas* canvas_;
    StageBoards* boards_ = nullptr;
    PhaseBand* band_;
    TransportBar* transport_;
    QBoxLayout* header_;
    QBoxLayout* boardRow_;
    QAction* previousPhase_;
    QAction* nextPhase_;
    QList<QAction*> zoomActions_;
};

} // namespace poppush
