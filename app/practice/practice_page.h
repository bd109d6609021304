// The student makes the moves. The page builds its desk when it first comes to the front, and works only
// while it is there.
#pragma once

#include "app/drawing/page.h"

#include <QUndoStack>

namespace poppush {

class Analysis;
class ComparePage;
class Document;
class PracticeDesk;

class PracticePage : public Page {
    Q_OBJECT

public:
    PracticePage(Document& document, Analysis& analysis, ComparePage& comparePage);
    ~PracticePage() override;

    [[nodiscard]] QList<QAction*> solveActions() const override;
    [[nodiscard]] QList<QAction*> playActions() const override;
    [[nodiscard]] QList<QAction*> viewActions() const override;
    [[nodiscard]] QUndoStack* undoStack() override { return &moves_; }
    [[nodiscard]] std::optional<Figure> slide() const override;

    void finishTyping() override { setFocus(); }
    void stopWork() override;

signals:
    /// The Compare page is to come to the front.
    void compareShown();

protected:
    bool event(QEvent* event) override;

private:
    void buildDesk();
    void openCompare();

    Document& document_;
    Analysis& analysis_;
    ComparePage& comparePage_;
    QUndoStack moves_;
    PracticeDesk* desk_ = nullptr;
};

} // namespace poppush
