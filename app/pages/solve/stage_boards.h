// The two large boards of the Solve page. One is the start, which is edited in place and plays the plan; the
// goal stands beside it or under it, whichever makes the objects larger.
//
// The start's editor lies exactly over the stage's canvas, with the same zoom, and steps aside as soon as the
// canvas has something else to show: a move, or another view.
#pragma once

#include "app/render/plans/timeline.h"

#include <QWidget>

#include <memory>

namespace poppush {

class BoardEditor;
class BoardPane;
class Document;
class Player;
class StageCanvas;

class StageBoards : public QWidget {
    Q_OBJECT

public:
    StageBoards(Document& document, Player& player, StageCanvas& canvas);

    [[nodiscard]] QWidget* lastBoard() const;
    /// It shares the goal's room while it is shown.
    void setSidePanel(QWidget* panel);
    /// Call it when the canvas has another timeline or overlay.
    void followCanvas();
    /// Call it when the canvas has another timeline. The editors then show as much of the board as it does.
    void setTimeline(std::shared_ptr<const Timeline> timeline);
    /// Call it when the user has chosen a view.
    void followView();

    [[nodiscard]] QSize minimumSizeHint() const override { return {320, 260}; }

signals:
    /// The player should have the keys.
    void keysReleased();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { placePanes(); }

private:
    void connectKeys(Document& document);
    void showEditor();
    void followPlayer();
    void placePanes();
    void tickOffLeavers();
    [[nodiscard]] bool isEditorShown() const;

    const Document& document_;
    Player& player_;
    StageCanvas& canvas_;
    BoardEditor* start_ = nullptr;
    BoardEditor* goal_ = nullptr;
    BoardPane* startPane_ = nullptr;
    BoardPane* goalPane_ = nullptr;
    QWidget* panel_ = nullptr;
    std::shared_ptr<const Timeline> timeline_ = std::make_shared<Timeline>();
    bool prefersEditor_ = true; ///< To a view in which nothing can be edited.
};

} // namespace poppush
