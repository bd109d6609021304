// How far the experiment on show has come, and the file that its runs are in.
#pragma once

#include "app/widgets/card.h"

class QProgressBar;

namespace poppush {

class ProgressPanel : public Card {
    Q_OBJECT

public:
    explicit ProgressPanel(QWidget* parent = nullptr);

    void showCount(qint64 done, qint64 total);
    /// Of opening or saving the file. It stands in for the count until the next showCount().
    void showShare(double share);
    /// A few words beside the count, and a line under the bar.
    void showState(const QString& state, const QString& detail = {});
    void speakState();
    void showPath(const QString& path);
    void setRunning(bool isRunning);

signals:
    void openWanted();
    void saveWanted();

private:
    QLabel* count_;
    QLabel* state_;
    QProgressBar* bar_;
    QLabel* detail_;
    QLabel* path_;
};

} // namespace poppush
