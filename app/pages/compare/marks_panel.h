// The table of marks, with its summary and its commands.
#pragma once

#include "app/widgets/card.h"

class QProgressBar;
class QPushButton;
class QTreeView;

namespace poppush {

class MarkingSession;
class MarksModel;
class SortedMarks;

class MarksPanel : public Card {
    Q_OBJECT

public:
    explicit MarksPanel(MarkingSession& session);

    /// The session's; -1 if there is none.
    [[nodiscard]] int currentRow() const;

signals:
    void currentRowChanged();
    void closeWanted();

private:
    void addHeading();
    void addTable();
    void follow();
    void changeReading();
    void exportCsv();

    MarkingSession& session_;
    MarksModel* model_;
    SortedMarks* sorted_;
    QLabel* summary_;
    QProgressBar* progress_;
    QPushButton* run_ = nullptr;
    QPushButton* export_ = nullptr;
    QTreeView* table_;
    QLabel* detail_;
    QPushButton* reading_ = nullptr;
};

} // namespace poppush
