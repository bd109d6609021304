// All that the Experiments page shows: it lays out the form, charts and table, and ties them to a session.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/pages/experiments/experiment_session.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace poppush {

class ChartsPanel;
class ExperimentForm;
class ProgressPanel;
class RunTable;

class ExperimentView : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentView(QWidget* parent = nullptr);

    void open(const QString& path);
    void saveAs(const QString& path);
    /// The experiment of the program's last start, if there is one.
    void openLast();
    void run();
    void stop() { session_.stop(); }
    [[nodiscard]] const ChartsPanel& charts() const { return *charts_; }

signals:
    void runningChanged(bool isRunning);
    /// Running, or opening or saving a large file: stop() has something to stop.
    void workingChanged(bool isWorking);
    void solveWanted(const poppush::InstanceFile& file, const poppush::SolveOptions& options);
    void compareWanted(const poppush::InstanceFile& file, const std::vector<poppush::SolveOptions>& settings);

protected:
    /// Takes a folder that is dropped on the window while this is in front. Files are left to the window.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void connectSession();
    void connectFiling();
    void followForm();
    void followRunning();
    void showStanding();
    void showMessage(const QString& text, bool isFault);
    void showFileFault(const QString& path, const QString& cause);
    /// Does nothing if the file was small, and so is done with.
    void showFiling(const QString& activity, const QString& path);
    void askToOpen();
    void askToSave();
    /// Nothing if the run's file or program is not at hand, which it tells.
    [[nodiscard]] std::optional<InstanceFile> fileOf(const ExperimentRun& run);
    void solve(const ExperimentRun& run);
    void compare(const ExperimentRun& run);

    ExperimentSession session_;
    std::optional<Experiment> wanted_; ///< What the form says, unless it has a fault.
    ExperimentForm* form_;
    QLabel* message_;
    QPushButton* button_;
    ProgressPanel* progress_;
    ChartsPanel* charts_;
    RunTable* table_;
};

} // namespace poppush
