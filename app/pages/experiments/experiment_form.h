// The fields that say what an experiment is. The preset follows them: it reads "Your own" once they differ.
#pragma once

#include "app/pages/experiments/experiment_session.h"
#include "core/experiments/experiment.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QGridLayout;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace poppush {

class FolderField;
class KindField;
class SettingList;

class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentForm(QWidget* parent = nullptr);

    /// An experiment on files gets them from `folder`.
    void setExperiment(const Experiment& experiment, const FolderChoice& folder = {});
    /// Throws InputError with the cause.
    [[nodiscard]] Experiment experiment() const;

    /// Turns to the user's files, and reads them.
    void setFolder(const FolderChoice& choice);
    /// Empty for random instances.
    [[nodiscard]] ChosenFolder folder() const;

signals:
    void changed();

private:
    void addField(const QString& text, const char* name, QWidget* field, int row, int place, int span = 1);
    void setUpFields();
    void choosePreset(int index);
    void followFields();
    void setOnFiles(bool isOnFiles);
    void askForPrograms();
    /// With no settings, and unchecked. Throws InputError for what cannot be read.
    [[nodiscard]] Experiment instancesAndLimits() const;

    QGridLayout* grid_;
    QComboBox* preset_;
    QPlainTextEdit* sizes_;
    SettingList* settings_;
    QSpinBox* instances_;
    QLineEdit* seed_;
    QDoubleSpinBox* timeLimit_;
    QSpinBox* memoryLimit_;
    KindField* kind_;
    QSpinBox* threads_;
    FolderField* folder_;
    QList<QWidget*> onlyForRandom_;
    bool isOnFiles_ = false;
    bool isFilling_ = false;
};

} // namespace poppush
